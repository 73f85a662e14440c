import { clamp } from '../../common/clamp.ts';

const MOST_DECIMALS = 20;

/** With no "-0.00". */
export const fixed = (value: number, decimals: number): string =>
  (Number(value.toFixed(decimals)) + 0).toFixed(decimals);

/** As many as the values need, up to `most`, so that a column of whole numbers stays so. */
export function decimalsFor(values: readonly number[], most: number): number {
  const needsMore = (decimals: number): boolean =>
    values.some((value) => Number(value.toFixed(decimals)) !== Number(value.toFixed(most)));
  let decimals = 0;
  while (decimals < most && needsMore(decimals)) decimals++;
  return decimals;
}

/** Enough to tell places apart in a scene of this size: four digits, and hundredths below a thousand. */
export function decimalsForSize(size: number): number {
  const forFourDigits = 3 - Math.floor(Math.log10(size));
  return clamp(size < 1e3 ? 2 : size < 1e4 ? 1 : 0, forFourDigits, MOST_DECIMALS);
}

/** The width of a number in tabular figures. Some systems round each letter up to whole pixels. */
export function pixelsOf(text: string, fontPx: number): number {
  let pixels = 0;
  for (const letter of text)
    pixels += Math.ceil(fontPx * (letter === '.' ? 0.3 : letter === '°' ? 0.47 : 0.65));
  return pixels;
}
