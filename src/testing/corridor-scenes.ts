import { readFileSync } from 'node:fs';
import { parseScene } from '../scene/parse-scene.ts';
import type { Scene, ValidScene } from '../scene/scene.ts';
import type { Ring } from '../zones/zone.ts';

const read = (name: string): string => readFileSync(`src/testing/reference/corridor/${name}`, 'utf8');

/** A scene with no room to turn. */
export function corridorScene(name: string, changes: Partial<ValidScene> = {}): ValidScene {
  return { ...parseScene(read(`${name}.json`)), ...changes };
}

/** The cheapest route of each such scene costs between two figures. */
export function corridorRows(): { name: string; atMost: number; atLeast: number }[] {
  return ['corridor-expected.csv', 'others-expected.csv'].flatMap((file) => {
    const [, ...lines] = read(file).trim().split(/\r?\n/);
    return lines.map((line) => {
      const [name, atMost, atLeast] = line.split(',');
      return { name, atMost: Number(atMost), atLeast: Number(atLeast) };
    });
  });
}

/** An oval track too narrow to turn in, with the goal behind the start. Its middle line is 143 long. */
export function circuitScene(): Scene {
  const oval = (radius: number): Ring =>
    Array.from({ length: 80 }, (_, corner) => {
      const angle = (Math.PI * (corner + 0.5)) / 40;
      return [Math.sign(Math.cos(angle)) * 20 + radius * Math.cos(angle), radius * Math.sin(angle)];
    });
  return {
    turningRadius: 1,
    clearance: 0.3,
    forwardOnly: true,
    boundary: oval(11),
    obstacles: [{ polygon: oval(9) }],
    waypoints: [3, -3].map((x) => ({ x, y: -10, headingDeg: 0 })),
  };
}
