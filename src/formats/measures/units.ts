import type { Scene } from '../../scene/scene.ts';

const LENGTHS: Record<string, { metres: number; spelling: RegExp }> = {
  m: { metres: 1, spelling: /^(m|met(er|re)s?)$/i },
  km: { metres: 1000, spelling: /^(km|kilomet(er|re)s?)$/i },
  cm: { metres: 0.01, spelling: /^(cm|centimet(er|re)s?)$/i },
  mm: { metres: 0.001, spelling: /^(mm|millimet(er|re)s?)$/i },
  ft: { metres: 0.3048, spelling: /^(ft|feet|foot)$/i },
  in: { metres: 0.0254, spelling: /^(in|inch(es)?)$/i },
  yd: { metres: 0.9144, spelling: /^(yds?|yards?)$/i },
  mi: { metres: 1609.344, spelling: /^(mi|miles?)$/i },
};

/** Within this many metres of the origin, the plane's lengths are true to 0.001%. */
export const NEARBY = 50_000;

export const LENGTH_UNITS = Object.keys(LENGTHS);

/** The symbol of the unit that a word spells: `deg`, `rad`, or one of `LENGTH_UNITS`. */
export function unitNamed(word: string): string | undefined {
  if (/^(°|º|degs?|degrees?)$/i.test(word)) return 'deg';
  if (/^(rads?|radians?)$/i.test(word)) return 'rad';
  return LENGTH_UNITS.find((symbol) => LENGTHS[symbol].spelling.test(word));
}

/** Undefined for a label that is no known unit of length. */
export function metresIn(unit: string | undefined): number | undefined {
  return unit ? LENGTHS[unitNamed(unit.trim()) ?? '']?.metres : undefined;
}

/** For the formats that hold metres. A scene with an origin, or with no known unit, is in metres. */
export function metresPerUnit(scene: Pick<Scene, 'origin' | 'unit'>): number {
  return scene.origin ? 1 : (metresIn(scene.unit) ?? 1);
}

/** Read from text, since `**` need not be exact. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Drops the noise that a conversion leaves in the last digits. */
export function rounded(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals];
  const whole = Math.round(value * scale);
  // Text is ten times slower, and differs only near a tie, or where the product has lost its last digits.
  const isPlain = Math.abs(whole) < 2 ** 45 && Math.abs(value * scale - whole) < 0.49;
  return (isPlain ? whole / scale : Number(value.toFixed(decimals))) + 0;
}
