import type { Origin } from '../../scene/scene.ts';
import { parseQuantity } from './numbers.ts';

/** A latitude and a longitude as maps give them: "47.39,8.54", "47,39; 8,54" or 47°23'N 8°32'E. */
export function readOrigin(text: string): Origin | undefined {
  const parts = [/;/, /,\s/, /(?<=[NS])\s/i, /\s+/, /,/]
    .map((separator) => text.trim().split(separator))
    .find(({ length }) => length === 2);
  const [lat, lon] = (parts ?? []).map((part) =>
    parseQuantity(part.trim(), part.includes(',') ? 'comma' : 'point'),
  );
  if (!lat || !lon || /[EW]/.test(lat.hemisphere ?? '') || /[NS]/.test(lon.hemisphere ?? ''))
    return undefined;
  const isInDegrees = [lat, lon].every(({ unit = 'deg' }) => unit === 'deg');
  return isInDegrees && Math.abs(lat.value) <= 90 && Math.abs(lon.value) <= 180
    ? { lat: lat.value, lon: lon.value }
    : undefined;
}
