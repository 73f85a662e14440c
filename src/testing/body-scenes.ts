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

const FOLDER = 'src/testing/reference/body';

export const bodyScene = (name: string, folder = FOLDER): ValidScene =>
  parseScene(readFileSync(join(folder, `${name}.json`), 'utf8'));

/** The scenes of a folder, as its table lists them. */
export function bodyRows(folder = FOLDER, table = 'body-expected.csv'): BodyRow[] {
  const [, ...lines] = readFileSync(join(folder, table), 'utf8').trim().split(/\r?\n/);
  return lines.map((line) => {
    const [name, bestKnown, provedAtLeast] = line.split(',');
    return {
      name,
      scene: bodyScene(name, folder),
      bestKnown: Number(bestKnown),
      provedAtLeast: Number(provedAtLeast),
    };
  });
}
