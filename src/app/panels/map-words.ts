import { inMapWords } from '../../scene/zone-faults.ts';
import type { Ring, Site } from '../../zones/zone.ts';
import { type Picture, sharesOf } from '../state/backdrop-store.ts';

/** In cells. A map that was placed on the Earth is a little warped. */
const OFF_CORNER = 0.02;

/** A map's walls are the zones that run along its picture's cells. That holds through any edit, and needs no record. */
export function withMapWords(message: string, { obstacles = [], boundary }: Site, picture?: Picture): string {
  if (!picture?.isMap) return message;
  const isOnCorner = ([x, y]: Ring[number]): boolean => {
    const [u, v] = sharesOf(picture.frame, { x, y });
    return [u * picture.width, v * picture.height].every(
      (cells) => Math.abs(cells - Math.round(cells)) < OFF_CORNER,
    );
  };
  return inMapWords(message, (id) => {
    const zone = id === 'boundary' ? boundary && { polygon: boundary } : obstacles.at(id);
    return zone !== undefined && 'polygon' in zone && zone.polygon.every(isOnCorner);
  });
}
