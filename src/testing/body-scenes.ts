import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseScene } from '../scene/parse-scene.ts';
import type { ValidScene } from '../scene/scene.ts';

/** A scene whose cheapest route lies between two costs. Both are infinite where there is none. */
export interface BodyRow {
  name: string;
  scene: ValidScene;
  bestKnown: number;
  provedAtLeast: number;
}

/** The scenes of a folder, as its table lists them. */
export function bodyRows(folder = 'src/testing/reference/body', table = 'body-expected.csv'): BodyRow[] {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const [, ...lines] = read(table).trim().split(/\r?\n/);
  return lines.map((line) => {
    const [name, bestKnown, provedAtLeast] = line.split(',');
    return {
      name,
      scene: parseScene(read(`${name}.json`)),
      bestKnown: Number(bestKnown),
      provedAtLeast: Number(provedAtLeast),
    };
  });
}
