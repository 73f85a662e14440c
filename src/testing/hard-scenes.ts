import { readFileSync } from 'node:fs';
import { parseScene } from '../scene/parse-scene.ts';
import type { ValidScene } from '../scene/scene.ts';
import type { Truth } from './solve-checked.ts';

const read = (name: string): string => readFileSync(`src/testing/reference/hard/${name}`, 'utf8');

/** A closed route in the best order, where turning costs as much as travelling. */
export const hardScene = (name: string): ValidScene => parseScene(read(`${name}.json`));

export function hardRows(): (Required<Truth> & { name: string; scene: ValidScene })[] {
  const [, ...lines] = read('hard-expected.csv').trim().split(/\r?\n/);
  return lines.map((line) => {
    const [name, , , atLeast, atMost] = line.split(',');
    return { name, scene: hardScene(name), atLeast: Number(atLeast), atMost: Number(atMost) };
  });
}
