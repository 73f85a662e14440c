import { countOf, formatLength, formatNumber } from '../../common/format-number.ts';
import type { Zone } from '../../zones/zone.ts';
import { rectangleOf } from './boxes.ts';
import { cornersOf } from './zone-edits.ts';

export function describeZone(zone: Zone, unit?: string): string {
  if ('circle' in zone) return `radius ${formatLength(zone.circle.radius, unit)}`;
  const box = rectangleOf(zone);
  if (box) {
    const size = `${formatNumber(box.width)} × ${formatLength(box.height, unit)}`;
    return box.angleDeg === 0 ? size : `${size} at ${formatNumber(box.angleDeg)}°`;
  }
  const holes = zone.holes?.length ? `, ${countOf(zone.holes.length, 'hole')}` : '';
  return countOf(cornersOf(zone.polygon).length, 'corner') + holes;
}
