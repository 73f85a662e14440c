/** In Nav2's warehouse. The sixth is deep in a dead end. */
export const WAREHOUSE_STOPS = [
  [-12.5, -22.1],
  [2.2, -15.7],
  [-5.6, -7.3],
  [10.6, -8.7],
  [0.7, 12.7],
  [-12.8, 9.3],
  [5, 22],
  [-2.1, 3.3],
].map(([x, y]) => ({ x, y }));
