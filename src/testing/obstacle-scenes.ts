import { readFileSync } from 'node:fs';
import { parseScene } from '../scene/parse-scene.ts';
import type { ValidScene } from '../scene/scene.ts';

const read = (name: string): string => readFileSync(`src/testing/reference/obstacles/${name}`, 'utf8');

export function obstacleScene(name: string, changes: Partial<ValidScene> = {}): ValidScene {
  return { ...parseScene(read(`${name}.json`)), ...changes };
}

/** A scene whose shortest route lies between two lengths. Both are infinite where there is none. */
export interface ObstacleRow {
  name: string;
  title: string;
  scene: ValidScene;
  bestKnown: number;
  provedAtLeast: number;
}

export function obstacleRows(): ObstacleRow[] {
  const [, ...lines] = read('obstacles-expected.csv').trim().split(/\r?\n/);
  return lines.map((line) => {
    const [name, order, closed, bestKnown, provedAtLeast] = line.split(',');
    return {
      name,
      title: `${name}, ${order} order, ${closed === 'true' ? 'closed' : 'open'}`,
      scene: obstacleScene(name, { order: order === 'best' ? 'best' : 'given', closed: closed === 'true' }),
      bestKnown: Number(bestKnown),
      provedAtLeast: Number(provedAtLeast),
    };
  });
}
