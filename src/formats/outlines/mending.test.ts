import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { faultOf } from '../../scene/zone-faults.ts';
import { Mending } from './mending.ts';

/** By adding up angles, which the product never does. */
function winding(ring, [x, y]) {
  const turns = ring.map(([ax, ay], index) => {
    const [bx, by] = ring[(index + 1) % ring.length];
    return Math.atan2((ax - x) * (by - y) - (ay - y) * (bx - x), (ax - x) * (bx - x) + (ay - y) * (by - y));
  });
  return Math.round(turns.reduce((sum, turn) => sum + turn) / (2 * Math.PI)) + 0;
}
const covers = (polygons, point) =>
  polygons.some(
    ([outline, ...holes]) => winding(outline, point) && !holes.some((hole) => winding(hole, point)),
  );
const areSound = (polygons) => polygons.every(([polygon, ...holes]) => !faultOf({ polygon, holes }));

/** Scribbles, round figures that overlap exactly, and driven edges that overshoot; of any size, and far from 0. */
function randomCase(seed) {
  const random = seededRandom(seed);
  const size = 10 ** Math.floor(7 * random() - 2);
  const far = seed % 2 ? 0 : 5000 * size;
  const at = (x, y) => [far + size * x, size * y - far];
  const corner = [
    () => at(random(), random()),
    () => at(Math.floor(5 * random()) / 4, Math.floor(5 * random()) / 4),
    (share) => at(...[Math.cos, Math.sin].map((f) => 0.5 + (0.35 + 0.1 * random()) * f(8 * share))),
  ][seed % 3];
  const ring = () => {
    const length = 4 + Math.floor(9 * random());
    return Array.from({ length }, (_, index) => corner(index / length));
  };
  const [outline, ...holes] = Array.from({ length: 1 + Math.floor(3 * random() ** 2) }, ring);
  // Half of them lie a hair from an edge, nearer than the step that the mending rounds to.
  const probes = outline.flatMap(([x, y], index) => {
    const [[toX, toY], share] = [outline[(index + 1) % outline.length], random()];
    const hair = () => 1e-8 * size * (random() - 0.5);
    const beside = [x + share * (toX - x) + hair(), y + share * (toY - y) + hair()];
    return [
      { point: at(random(), random()) },
      { point: at(random(), random()) },
      { point: beside, isAtEdge: true },
    ];
  });
  return { outline, holes, probes };
}

/** On a lattice that is not slanted, Clipper loses a part of 1429, and never ends 1963. */
const SEEDS = [...Array.from({ length: 150 }, (_, seed) => seed), 1429, 1963];

test('a mended zone covers all that its outline goes round, but for its holes', () => {
  for (const seed of SEEDS) {
    const { outline, holes, probes } = randomCase(seed);
    const zone = new Mending().zone([outline, ...holes]);
    expect(areSound(zone), `seed ${seed}`).toBe(true);
    const missed = probes.filter(
      ({ point }) =>
        winding(outline, point) && !holes.some((hole) => winding(hole, point)) && !covers(zone, point),
    );
    expect(missed, `seed ${seed}`).toEqual([]);
  }
});

test('a mended boundary has just what its outline goes round an odd number of times, and never more', () => {
  for (const seed of SEEDS) {
    const { outline, probes } = randomCase(seed);
    const parts = new Mending().boundary(outline);
    expect(areSound(parts), `seed ${seed}`).toBe(true);
    const wrong = probes.filter(({ point, isAtEdge }) => {
      const isInside = winding(outline, point) % 2 !== 0;
      return covers(parts, point) ? !isInside : isInside && !isAtEdge;
    });
    expect(wrong, `seed ${seed}`).toEqual([]);
  }
});

test('a strip covers its line, and little else', () => {
  for (const seed of SEEDS) {
    const { outline, probes } = randomCase(seed);
    const size = Math.max(...outline.map(([x, y]) => Math.hypot(x - outline[0][0], y - outline[0][1])));
    const strip = new Mending().strip([...outline, outline[0]], 1e-6 * size);
    const wrong = probes.filter(({ point, isAtEdge = false }) => covers(strip, point) !== isAtEdge);
    expect(wrong, `seed ${seed}`).toEqual([]);
  }
});
