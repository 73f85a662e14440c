/** Routes planted at radii from 1e-12 to 1e6 of the site's size, where rounding is far from the usual. */
import { expect, it } from 'vitest';
import { seededRandom } from '../common/random.ts';
import type { Point } from '../geometry/path.ts';
import type { Scene } from '../scene/scene.ts';
import type { Zone } from '../zones/zone.ts';
import { distanceToZones } from './check-clear.ts';
import { VEHICLES } from './planted.ts';
import { pick } from './random-scene.ts';
import { box } from './random-zones.ts';
import { solveBriefly } from './solve-among-zones.ts';
import { costOfResult } from './solve-checked.ts';

const SIZE = 60;
/** The planted line keeps this far from every zone. */
const ROOM = SIZE / 200;

/**
 * A line with corners, and walls and posts wherever it leaves room. A tiny radius rounds each corner with a loop at
 * worst. A larger one gets a straight line, at its exact heading.
 */
function plantedAt(seed: number, share: number): { scene: Scene; atMost: number } {
  const random = seededRandom(seed);
  const turningRadius = share * SIZE;
  const hasCorners = 4 * turningRadius < ROOM;
  const line = Array.from({ length: hasCorners ? 3 : 2 }, () => ({ x: SIZE * random(), y: SIZE * random() }));
  const steps = line.slice(1).map((to, index) => ({ x: to.x - line[index].x, y: to.y - line[index].y }));
  const samples = steps.flatMap((step, index) =>
    Array.from({ length: 401 }, (_, part): Point => {
      const { x, y } = line[index];
      return { x: x + (step.x * part) / 400, y: y + (step.y * part) / 400 };
    }),
  );
  const obstacles = Array.from({ length: 24 }, (): Zone => {
    const [x, y, long] = [Math.round(SIZE * random()), Math.round(SIZE * random()), 3 + 30 * random()];
    const walls = [box(x - long / 2, y, long, 2), box(x, y - long / 2, 2, long)].map((polygon) => ({
      polygon,
    }));
    return pick(random, [...walls, { circle: { x, y, radius: long / 6 } }]);
  }).filter((zone) => samples.every((point) => distanceToZones({ obstacles: [zone] }, point) > 2 * ROOM));
  if (random() < 0.2) obstacles.push({ polygon: box(SIZE * pick(random, [1e2, 1e5, 1e9]), 0, SIZE, SIZE) });

  const vehicle = pick(random, Object.values(VEHICLES));
  const aim = hasCorners ? {} : { headingDeg: (Math.atan2(steps[0].y, steps[0].x) * 180) / Math.PI };
  const scene: Scene = {
    turningRadius,
    ...vehicle,
    cuspCost: (vehicle.cuspCost ?? 0) * turningRadius,
    clearance: pick(random, [0, 0, 0, share < 1e-5 ? 0 : ROOM]),
    order: pick(random, ['given', 'given', 'best'] as const),
    solver: { gap: 1e-3 },
    obstacles,
    waypoints: [line[0], line[line.length - 1]].map((point) => ({ ...point, ...aim })),
  };
  const length = steps.reduce((sum, { x, y }) => sum + Math.hypot(x, y), 0);
  // Two more stops on the line give the search over orders a choice.
  if (scene.order === 'best') scene.waypoints.push({ ...samples[300], ...aim }, { ...samples[100], ...aim });
  return { scene, atMost: length + (hasCorners ? 20 * turningRadius : 0) };
}

/**
 * A body and a steering length in step with the radius, and small enough for the planted line's room.
 * The checker of bodies forgives a millionth of the radius and steps by as little, so extreme radii get none.
 */
function equipped(scene: Scene, seed: number): Scene {
  const isCheckable = scene.turningRadius <= SIZE && scene.turningRadius > 1e-6 * SIZE;
  const size = Math.min(scene.turningRadius, ROOM / 4) / 2;
  return {
    ...scene,
    ...(seed % 4 >= 2 && isCheckable && { body: { front: size, rear: size / 4, width: size / 2 } }),
    ...(seed % 8 >= 5 && { steeringLength: 0.3 * scene.turningRadius }),
  };
}

export function radiiSuite(firstSeed: number, count: number, steps: number): void {
  it.each([1e-12, 1e-11, 1e-9, 1e-7, 1e-5, 1e-3, 1, 1e3, 1e6])(
    'keeps clear, with no bound above a planted route, at a radius of %d of the site',
    async (share) => {
      let tight = 0;
      for (let seed = firstSeed; seed < firstSeed + count; seed++) {
        const { scene, atMost } = plantedAt(seed, share);
        const result = await solveBriefly(equipped(scene, seed), steps, { atMost }).catch((cause) => {
          throw new Error(`Seed ${seed} failed`, { cause });
        });
        if (result.lowerBound > 0.98 * costOfResult(result)) tight++;
      }
      expect(tight).toBeGreaterThan(count / 2);
    },
  );
}
