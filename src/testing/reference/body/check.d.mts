import type { Leg } from '../../../result/result.ts';
import type { Scene } from '../../../scene/scene.ts';

export function collision(scene: Scene, legs: Pick<Leg, 'start' | 'segments'>[]): string | undefined;
