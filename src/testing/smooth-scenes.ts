import { seededRandom } from '../common/random.ts';
import { scaledBody } from '../geometry/body.ts';
import type { Scene, ValidScene } from '../scene/scene.ts';
import { obstacleScene } from './obstacle-scenes.ts';
import { BODIES } from './planted-curves.ts';
import { pick, randomScene, randomSite, withRandomVehicle } from './random-scene.ts';
import { randomZoneScene } from './random-zones.ts';
import { referenceRows, referenceScene } from './reference.ts';

/** A scene with a steering length, whose cheapest route without hitches lies between two costs. */
export interface SmoothRow {
  title: string;
  scene: ValidScene;
  provedAtLeast: number;
  bestKnown: number;
}

export const smoothRows = (): SmoothRow[] =>
  referenceRows('smooth-expected').map((row) => {
    const forwardOnly = row.forwardOnly === 'true';
    const vehicle = forwardOnly ? 'forward only' : row.reverseFactor === '1' ? 'plain' : 'priced';
    return {
      title: `${row.scene}, ${vehicle}, over ${row.steeringLength}`,
      scene: (row.folder === 'obstacles' ? obstacleScene : referenceScene)(row.scene, {
        order: 'given',
        closed: row.closed === 'true',
        reverseFactor: Number(row.reverseFactor),
        cuspCost: Number(row.cuspCost),
        forwardOnly,
        steeringLength: Number(row.steeringLength),
      }),
      provedAtLeast: Number(row.provedAtLeast),
      bestKnown: Number(row.bestKnown),
    };
  });

/**
 * A small scene full of ties, repeats and far outliers, for any vehicle, order and steering length. One in three has
 * zones, and half of those a body. One seed always gives one scene.
 */
export function awkwardScene(seed: number): Scene {
  const random = seededRandom(seed ^ 0x57ee);
  const plain = [randomScene, randomSite, randomZoneScene][seed % 3](seed);
  const scene = random() < 0.6 ? withRandomVehicle(plain, seed) : plain;
  const radius = scene.turningRadius;
  const steeringLength = radius * pick(random, [1e-9, 0.01, 0.1, 0.3, 0.3, 1, 1, 2, 5, 50]);
  const body = seed % 6 === 5 ? scaledBody(pick(random, BODIES), radius / 2) : undefined;
  return {
    order: seed % 4 === 0 ? 'best' : 'given',
    ...scene,
    steeringLength,
    ...(body && { body }),
    solver: pick(random, [{ gap: 1e-4 }, { gap: 0.02 }, { k: 4 }]),
  };
}
