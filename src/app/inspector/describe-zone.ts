import { countOf, formatLength } from '../../common/format-number.ts';
import type { Zone } from '../../zones/zone.ts';
import { cornersOf } from '../editing/zone-edits.ts';

export function describeZone(zone: Zone, unit?: string): string {
  if ('circle' in zone) return `radius ${formatLength(zone.circle.radius, unit)}`;
  const holes = zone.holes?.length ? `, ${countOf(zone.holes.length, 'hole')}` : '';
  return countOf(cornersOf(zone.polygon).length, 'corner') + holes;
}
