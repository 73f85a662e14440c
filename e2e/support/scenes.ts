import { readFileSync } from 'node:fs';
import { parseScene } from '../../src/scene/parse-scene.ts';
import type { Scene, ValidScene } from '../../src/scene/scene.ts';

export function referenceScene(name: string): ValidScene {
  return parseScene(
    readFileSync(new URL(`../../src/testing/reference/scenes/${name}.json`, import.meta.url), 'utf8'),
  );
}

/** Its first leg is a straight 40 long, and there is empty canvas around (10, 22). */
export const CORNER: Scene = {
  name: 'Corner',
  turningRadius: 5,
  waypoints: [
    { x: 0, y: 0, headingDeg: 0, fovDeg: 0 },
    { x: 40, y: 0, headingDeg: 0, fovDeg: 0 },
    { x: 60, y: 30, headingDeg: 20, fovDeg: 90 },
  ],
};

/** Two exact poses side by side, under names that a file must escape. */
export const PARKING: Scene = {
  name: 'Parking <b>&"',
  turningRadius: 4,
  waypoints: [
    { x: 0, y: 0, headingDeg: 0, name: '=Gate' },
    { x: 0, y: 2, headingDeg: 0 },
  ],
};

/** Listed out of order along a line, so the best order is plain to see and drives just 50. */
export const SHUFFLED_ROW: Scene = {
  name: 'Row',
  turningRadius: 2,
  waypoints: [0, 30, 10, 50, 20, 40].map((x) => ({ x, y: 0 })),
};

/** With a radius as large as the scene, the search over orders goes on until it is stopped. */
export const ENDLESS: Scene = {
  ...referenceScene('fifty'),
  turningRadius: 1000,
  order: 'best',
  solver: { gap: 1e-6 },
};
