import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import type { Scene } from './scene.ts';
import { validateScene } from './validate.ts';

/** The text of a scene file, with one zone or waypoint on each line so that it reads and compares well. */
export function sceneToText(scene: Scene): string {
  const { obstacles, waypoints, ...settings } = validateScene(scene);
  const lines = Object.entries(settings).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  if (obstacles) lines.push(`  "obstacles": ${listText(obstacles)},\n`);
  return `{\n${lines.join('')}  "waypoints": ${listText(waypoints)}\n}\n`;
}

function listText(items: object[]): string {
  const rows = items.map((item) => `\n    ${JSON.stringify(item)}`).join(',');
  return `[${rows}${rows && '\n  '}]`;
}

export function refuseLargeFile(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new InputError(`The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
}
