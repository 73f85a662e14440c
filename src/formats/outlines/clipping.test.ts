import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { faultOf } from '../../scene/zone-faults.ts';
import { distanceToZones } from '../../testing/check-clear.ts';
import { box } from '../../testing/random-zones.ts';
import { isCovered, liesWithin, withoutHoles } from './clipping.ts';

/** Off every line between whole numbers that a small ring can have. */
const probesOf = (size) =>
  Array.from({ length: size * size }, (_, at) => [at % size, Math.floor(at / size)]).flatMap(([x, y]) => [
    { x: x + 0.313, y: y + 0.137 },
    { x: x + 0.811, y: y + 0.577 },
    { x: x + 0.211, y: y + 0.739 },
  ]);
const holds = (obstacles, point) => distanceToZones({ obstacles }, point) < 0;
const plain = (...rings) => rings.map((polygon) => ({ polygon }));

function expectSameGround(zone, size) {
  const pieces = plain(...withoutHoles(zone));
  const wrong = probesOf(size).filter((point) => holds(pieces, point) !== holds([zone], point));
  expect(wrong, JSON.stringify(zone)).toEqual([]);
}

test('an island between holes that touch stays in the fence', () => {
  const slanted = [
    [1, 4],
    [3, 6],
    [1, 6],
  ];
  const holes = [box(3, 4, 1, 2), slanted, box(2, 3, 1, 2), box(2, 6, 2, 1)];
  expectSameGround({ polygon: box(0, 0, 10, 10), holes }, 10);
});

test('rings with spikes and shared level edges are clipped whole, and in finite time', () => {
  const SIZE = 4;
  const probes = probesOf(SIZE);
  const random = seededRandom(1);
  const whole = () => Math.floor((SIZE + 1) * random());
  const walk = () => {
    const ring = [[whole(), whole()]];
    for (let corner = 0; corner < 6; corner++) ring.push(ring[corner].with(Number(random() < 0.4), whole()));
    return faultOf({ polygon: ring }) ? walk() : ring;
  };
  const verdicts = new Set();
  for (let trial = 0; trial < 300; trial++) {
    const [first, ...others] = [walk(), walk(), walk()];
    const zone = { polygon: box(0, 0, SIZE, SIZE), holes: [first] };
    if (!faultOf(zone)) expectSameGround(zone, SIZE);
    const inside = probes.filter((point) => holds(plain(first), point));
    const [covered, within] = [isCovered(first, plain(...others)), liesWithin(first, others[0])];
    if (covered) expect(inside.filter((point) => !holds(plain(...others), point))).toEqual([]);
    if (within) expect(inside.filter((point) => !holds(plain(others[0]), point))).toEqual([]);
    verdicts.add(`${covered} ${within}`);
  }
  expect(verdicts).toEqual(new Set(['true true', 'true false', 'false false']));
});
