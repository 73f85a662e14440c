import { readFileSync } from 'node:fs';
import { parseScene } from '../scene/parse-scene.ts';
import type { Scene, ValidScene } from '../scene/scene.ts';

/** Relative to the project's root, where the tests and the benchmark run. */
const read = (name: string): string => readFileSync(`src/testing/reference/${name}`, 'utf8');

export function referenceRows(name: string): Record<string, string>[] {
  const [header, ...rows] = read(`${name}.csv`)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}

export function referenceScene(name: string, changes: Partial<ValidScene> = {}): ValidScene {
  return { ...parseScene(read(`scenes/${name}.json`)), ...changes };
}

export const PAPER_SCENES = Array.from(
  { length: 25 },
  (_, index) => `paper-${String(index + 1).padStart(2, '0')}`,
);

/** Its routes tie over a whole range of headings, so no sector can be dropped. */
export const TURN_ON_THE_SPOT: Scene = {
  turningRadius: 1,
  waypoints: [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 0.05, y: 0.02 },
    { x: 0.01, y: 0.06 },
    { x: 0, y: 0, headingDeg: 170 },
  ],
};
