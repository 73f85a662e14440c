import { expect, it } from 'vitest';
import { carOf } from '../../../cars/car-of.ts';
import { GEARS } from '../../../cars/seam/car.ts';
import { seededRandom } from '../../../common/random.ts';
import { sectorMax, sectorMin } from '../../../geometry/sectors.ts';
import { headingError } from '../../../testing/drive.ts';
import { boundByGates } from '../../../testing/gates-alone.ts';
import { costOfDrive, plantedScene, VEHICLES } from '../../../testing/planted.ts';
import { box } from '../../../testing/random-zones.ts';
import { FreeSpace } from '../../../zones/free-space.ts';
import { finish } from '../../model/steps.ts';
import { equalSectors, stopOf } from '../../model/stop.ts';
import { Detours } from '../route/detours.ts';
import { geodesicsOf, raisingBy } from './detour-bounds.ts';

const holding = (sectors, heading) =>
  sectors.starts.findIndex((_, sector) => {
    const [min, max] = [sectorMin(sectors, sector), sectorMax(sectors, sector)];
    return headingError(heading, (min + max) / 2) <= (max - min) / 2 + 1e-12;
  });

it.each(['the plain car', 'both prices'])('raises no table above a planted leg, with %s', (name) => {
  const vehicle = VEHICLES[name];
  const { gears, isPlain } = carOf(vehicle, 1);
  let tight = 0;
  for (let seed = 200; seed < 212; seed++) {
    const planted = plantedScene(seed, vehicle);
    const raise = raisingBy(boundByGates(planted, 600).legs, gears);
    const { start, end, segments } = planted.paths[0];
    const ends = [start, end].map(({ theta }, waypoint) => {
      const sectors = equalSectors(stopOf(planted.scene.waypoints[waypoint]), 23 + waypoint);
      const gear = gears === 2 ? GEARS.indexOf(segments.at(-waypoint).gear) : 0;
      return {
        waypoint,
        sectors,
        size: sectors.starts.length * gears,
        state: holding(sectors, theta) * gears + gear,
      };
    });
    for (const [from, to] of isPlain ? [ends, ends.toReversed()] : [ends]) {
      const table = new Float64Array(from.size * to.size);
      raise(from.waypoint, to.waypoint, from.sectors, to.sectors, table);
      const share = table[from.state * to.size + to.state] / costOfDrive(segments, vehicle);
      expect(share, `seed ${seed}`).toBeLessThanOrEqual(1 + 1e-9);
      if (share > 0.9) tight++;
    }
  }
  expect(tight).toBeGreaterThan(3);
});

it('bounds the far pairs of a large scene by landmarks, and never above their geodesics', () => {
  const random = seededRandom(3);
  const stops = Array.from({ length: 120 }, (_, index) =>
    stopOf({ x: 100 * random(), y: index % 2 ? 1 : -1 }),
  );
  const space = new FreeSpace({ obstacles: [{ polygon: box(-50, -0.1, 200, 0.2) }] }, 1);
  const atLeast = finish(geodesicsOf(new Detours(space, carOf({}, 1), stops)));
  const roundAnEnd = (a, b, x) => Math.hypot(a.x - x, 0.9) + 0.2 + Math.hypot(b.x - x, 0.9);
  for (const [from, a] of stops.entries()) {
    for (const [to, b] of stops.slice(0, from).entries()) {
      const geodesic =
        a.y === b.y ? Math.abs(a.x - b.x) : Math.min(roundAnEnd(a, b, -50), roundAnEnd(a, b, 150));
      expect(atLeast(from, to)).toBeLessThanOrEqual(geodesic + 1e-6);
      if (a.y !== b.y) expect(atLeast(from, to)).toBeGreaterThan(geodesic / 2);
    }
  }
});
