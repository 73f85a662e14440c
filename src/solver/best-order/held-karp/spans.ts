/** The sweep's sectors, which it halves from level to level. */
import { FULL_TURN } from '../../../geometry/angles.ts';
import { addSectors, noSectors, type Sectors, sectorMax, sectorMin } from '../../../geometry/sectors.ts';
import type { SolverSetting } from '../../../scene/scene.ts';
import { equalSectors, type Stop, withoutOverlap } from '../../model/stop.ts';

export interface Span {
  min: number;
  max: number;
  /** How many of k's sectors it holds, and so the most parts that it may be cut into. To a gap, there is no limit. */
  parts: number;
}

export const widthOf = ({ min, max }: Span): number => max - min;

export function wedgesOf(stop: Stop, setting: SolverSetting): Span[] {
  const wedges = equalSectors('k' in setting ? stop : withoutOverlap(stop), 1);
  const parts = stop.width === 0 ? 1 : 'k' in setting ? setting.k : Number.POSITIVE_INFINITY;
  return wedges.starts.map((_, wedge) => ({
    min: sectorMin(wedges, wedge),
    max: sectorMax(wedges, wedge),
    parts,
  }));
}

/** Cuts a span into pieces of about `width` at most, as far as k's boundaries allow. */
export function cutToWidth(span: Span, width: number): Span[] {
  const { min, max, parts } = span;
  const count = Math.min(parts, Math.ceil(widthOf(span) / width - 1e-6));
  if (count <= 1) return [span];
  const units = Number.isFinite(parts) ? parts : count;
  const unitAt = (piece: number): number => Math.round((piece * units) / count);
  const angleAt = (piece: number): number =>
    piece === count ? max : min + ((max - min) * unitAt(piece)) / units;
  return Array.from({ length: count }, (_, piece) => ({
    min: angleAt(piece),
    max: angleAt(piece + 1),
    parts: Number.isFinite(parts) ? unitAt(piece + 1) - unitAt(piece) : parts,
  }));
}

/** One of each two opposite headings of a waypoint whose headings can all be flipped. */
export const halfOf = (wedges: Span[]): Span[] => [
  wedges.length === 2 ? wedges[0] : cutToWidth(wedges[0], FULL_TURN / 2)[0],
];

export const sectorsOf = (spans: Span[]): Sectors =>
  spans.reduce((sectors, { min, max }) => addSectors(sectors, min, max, 1), noSectors());
