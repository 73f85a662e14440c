import { expect, it } from 'vitest';
import { carOf } from '../../../../cars/car-of.ts';
import { seededRandom } from '../../../../common/random.ts';
import { poseAt } from '../../../../geometry/path.ts';
import { costOfDrive, VEHICLES } from '../../../../testing/planted.ts';
import { PLANTINGS } from '../../../../testing/planted-suite.ts';
import { pick } from '../../../../testing/random-scene.ts';
import { FreeSpace } from '../../../../zones/free-space.ts';
import { finish } from '../../../model/steps.ts';
import { stopOf } from '../../../model/stop.ts';
import { Detours } from '../../route/detours.ts';
import { pointPiece } from '../cells/cell.ts';
import { CellBound } from '../cells/cell-bound.ts';
import { lineThrough } from '../cells/line.ts';
import { Ground } from './ground.ts';
import { LegBound } from './leg-bound.ts';

it.each(Object.entries(VEHICLES))(
  'stays below a planted path whichever divides cut it, with %s',
  (_, vehicle) => {
    const car = carOf(vehicle, 1);
    for (let seed = 100; seed < 136; seed++) {
      const random = seededRandom(seed);
      const {
        scene,
        paths: [path],
      } = Object.values(PLANTINGS)[seed % 2](seed, vehicle);
      const cost = costOfDrive(path.segments, vehicle);
      const { start, end } = path;
      const detours = new Detours(new FreeSpace(scene, 1), car, [start, end].map(stopOf));
      const cellAt = ({ x, y, theta }, { gear }) => {
        const [toStart, toEnd] = [0, 1].map((source) => detours.geodesicFrom(source).distanceTo({ x, y }));
        const piece = pointPiece({ x, y }, toStart, toEnd);
        return { piece, min: theta, max: theta, gear: car.gears === 2 && gear === 'reverse' ? 1 : 0 };
      };
      const ground = new Ground(detours, 0, 1, cost + 0.1);
      const leg = new LegBound(
        [cellAt(start, path.segments[0])],
        [cellAt(end, path.segments.at(-1))],
        ground,
        new CellBound(car, detours.space),
      );
      for (let cuts = 0; cuts < 3; cuts++) {
        const pose = poseAt(path, path.length * random());
        const divide =
          random() < 0.6
            ? {
                heading: pose.theta + pick(random, [0, Math.PI]),
                meeting: pick(random, [undefined, 'first', 'last']),
              }
            : lineThrough(pose, 7 * random());
        const table = pick(
          random,
          leg.network.tables.filter(({ size }) => size > 0),
        );
        leg.network.cut(table, divide, finish(ground.piecesOf(divide)));
      }
      finish(leg.refine({ contacts: [], gap: 0.1, leastTolerance: 1e-4, work: 400 }));
      expect(leg.table.costs[0], `seed ${seed}`).toBeLessThanOrEqual(cost + 1e-9);
    }
  },
);
