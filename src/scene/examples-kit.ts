import type { Scene, ValidScene } from './scene.ts';
import { validateScene } from './validate.ts';

export interface Example {
  /** What it shows, in a few words. */
  summary: string;
  scene: ValidScene;
}

export const example = (summary: string, scene: Scene): Example => ({
  summary,
  scene: validateScene({ unit: 'm', ...scene }),
});
