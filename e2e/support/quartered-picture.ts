import type { Point } from '../../src/geometry/path.ts';
import type { Scene } from '../../src/scene/scene.ts';
import type { App } from './app.ts';
import { type Colour, coloursAt, drop, png, textFile } from './ground.ts';
import { expect } from './test.ts';

const QUARTERS: Colour[] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];
export const PLAN = {
  name: '<i>plan.png',
  bytes: png(200, 100, (x, y) => QUARTERS[Math.floor(x / 100) + 2 * Math.floor(y / 50)]),
};
export const YARD: Scene = {
  name: 'Yard',
  unit: 'm',
  turningRadius: 2,
  waypoints: [
    { x: 0, y: 0 },
    { x: 40, y: 0 },
  ],
};
/** With pixels of 0.1, this puts the picture's middle at (20, 8). */
export const WORLD = textFile('plan.pgw', '0.1\r\n0\r\n0\r\n-0.1\r\n10.05\r\n12.95\r\n');

/** Which quarter of the picture shows at each point, at any opacity. */
export function quartersAt(app: App, points: Point[]) {
  const hue = (colour: Colour) => String(colour.map((value) => value > 200));
  return expect.poll(async () =>
    (await coloursAt(app, points)).map((colour) =>
      QUARTERS.findIndex((quarter) => hue(quarter) === hue(colour)),
    ),
  );
}

/** Top left, top right, bottom left, bottom right. */
export const around = (x: number, y: number, reach = 0.3): Point[] =>
  [reach, -reach].flatMap((up) => [-reach, reach].map((right) => ({ x: x + right, y: y + up })));

export async function placeByWorldFile(app: App): Promise<void> {
  await drop(app, PLAN, WORLD);
  await app.button('Place the picture').click();
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);
}
