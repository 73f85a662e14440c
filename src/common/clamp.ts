/** The nearest number from `low` to `high`. Where those cross, `high` wins. */
export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);
