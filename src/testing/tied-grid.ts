import type { Scene } from '../scene/scene.ts';

/** A grid of 36 points, out of order. It is too large for the sweep over sets, and its tours tie, so it takes HiGHS. */
export const TIED_GRID: Scene = {
  turningRadius: 0.001,
  order: 'best',
  closed: true,
  solver: { k: 1 },
  waypoints: Array.from({ length: 36 }, (_, index) => {
    const cell = (7 * index) % 36;
    return { x: 10 * (cell % 6), y: 10 * Math.floor(cell / 6), headingDeg: 40 * index };
  }),
};
