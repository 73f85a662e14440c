/** Writes examples/store.pgm as Nav2's map saver would: a walled store of 12 by 8 m, with two racks. */
import { writeFileSync } from 'node:fs';

// As examples/store.yaml says, in metres.
const RESOLUTION = 0.05;
const ORIGIN = -1.5;
const [COLUMNS, ROWS] = [240, 160];
const [WALL, FREE] = [0, 254];

type Box = [left: number, bottom: number, right: number, top: number];
const FLOOR: Box = [-1.3, -1.3, 10.3, 6.3];
const RACKS: Box[] = [
  [1.5, 1, 7.5, 1.8],
  [1.5, 3.4, 7.5, 4.2],
];

const cells = Uint8Array.from({ length: COLUMNS * ROWS }, (_, index) => {
  const x = ORIGIN + ((index % COLUMNS) + 0.5) * RESOLUTION;
  const y = ORIGIN + (ROWS - Math.floor(index / COLUMNS) - 0.5) * RESOLUTION;
  const holds = ([left, bottom, right, top]: Box): boolean => x > left && x < right && y > bottom && y < top;
  return holds(FLOOR) && !RACKS.some(holds) ? FREE : WALL;
});
const header = Buffer.from(`P5\n${COLUMNS} ${ROWS}\n255\n`);
writeFileSync(new URL('../examples/store.pgm', import.meta.url), Buffer.concat([header, cells]));
