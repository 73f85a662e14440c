import { expect, test } from 'vitest';
import type { Point } from '../geometry/path.ts';
import { randomZoneScene } from '../testing/random-zones.ts';
import { FreeSpace } from '../zones/free-space.ts';
import type { Ring, Site } from '../zones/zone.ts';
import { subjectBounds } from './bounds.ts';
import { LIGHT } from './palette.ts';
import type { PathShape } from './shapes.ts';
import { distanceBetween, toWorld, type View } from './view.ts';
import { pointWithin, siteGroups } from './zone-shapes.ts';

const square = (x: number, y: number, side: number): Ring => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];

function fills(site: Site, view: View): PathShape[] {
  return siteGroups({ ...site, clearance: 0 }, { view, palette: LIGHT, showsNames: false, isMap: true })
    .flatMap(({ shapes }) => shapes)
    .filter((shape): shape is PathShape => shape.kind === 'path' && shape.fill !== undefined);
}

/** By the nonzero rule, as a canvas and an SVG fill. */
function isFilled({ steps }: PathShape, { x, y }: Point): boolean {
  let winding = 0;
  let [first, last] = [
    { x, y },
    { x, y },
  ];
  for (const step of steps) {
    if (step.kind === 'arc')
      winding += distanceBetween(step.centre, { x, y }) < step.radius ? Math.sign(step.sweep) : 0;
    else if (step.kind === 'move') first = last = step.to;
    else {
      const to = step.kind === 'close' ? first : step.to;
      const crosses =
        last.y < y !== to.y < y && last.x + ((y - last.y) / (to.y - last.y)) * (to.x - last.x) > x;
      if (crosses) winding += to.y < last.y ? 1 : -1;
      last = to;
    }
  }
  return winding !== 0;
}

test('a pixel is shaded just where the solver may not go, at any zoom', () => {
  const seen = { shaded: 0, clear: 0 };
  for (let seed = 1; seed <= 30; seed++) {
    const scene = randomZoneScene(seed);
    const space = new FreeSpace({ ...scene, clearance: 0 }, 1, scene.waypoints[0]);
    const { centre, width, height } = subjectBounds(scene);
    for (const zoom of [1, 5]) {
      const view = { ...centre, scale: (zoom * 400) / Math.max(width, height), width: 500, height: 400 };
      const shapes = fills(scene, view);
      for (let cell = 0; cell < 300; cell++) {
        const pixel = { x: (cell % 20) * 25 + 3.3, y: Math.floor(cell / 20) * 26 + 7.7 };
        const point = toWorld(view, pixel);
        const { x, y } = space.toLocal(point);
        if (space.nearest(x, y, 1.5 / view.scale) && !space.obstructionAt(point)) continue;
        const isShaded = shapes.some((shape) => isFilled(shape, pixel));
        expect(isShaded, `seed ${seed}, cell ${cell}`).toBe(space.obstructionAt(point) !== undefined);
        seen[isShaded ? 'shaded' : 'clear']++;
      }
    }
  }
  expect(Math.min(seen.shaded, seen.clear)).toBeGreaterThan(500);
});

test('a hole stays open in either winding, and a deep zoom draws nothing far from the view', () => {
  for (const hole of [square(4, 4, 2), square(4, 4, 2).toReversed()]) {
    const site = { obstacles: [{ polygon: square(0, 0, 10), holes: [hole] }] };
    const [shape] = fills(site, { x: 4, y: 5, scale: 1e9, width: 200, height: 200 });
    expect([50, 150].map((x) => isFilled(shape, { x, y: 100 }))).toEqual([true, false]);
    expect(Math.max(...shape.steps.map((step) => ('to' in step ? Math.abs(step.to.y) : 0)))).toBeLessThan(
      300,
    );
  }
});

test('the name of a ring goes on the ring, and that of an L in an arm', () => {
  const polygon: Ring = [
    [0, 0],
    [20, 0],
    [20, 5],
    [4, 5],
    [4, 10],
    [0, 10],
  ];
  expect(pointWithin({ polygon })).toEqual({ x: 10, y: 2.5 });
  expect(pointWithin({ polygon: square(0, 0, 10), holes: [square(1, 3, 5)] })).toEqual({ x: 8, y: 5 });
});

test('a frame takes in the zones near the route, and not a county around it', () => {
  const waypoints = [0, 10].map((x) => ({ x, y: 0 }));
  const obstacles = [{ polygon: square(5, 5, 10) }];
  const bounds = subjectBounds({
    turningRadius: 1,
    waypoints,
    obstacles,
    boundary: square(-5000, -5000, 1e4),
  });
  expect(bounds).toEqual({ centre: { x: 7.5, y: 7.5 }, width: 15, height: 15 });
});

test('in a town of many small zones, the route fills most of the frame', () => {
  const blocks = Array.from({ length: 41 }, (_, index) => 30 * index - 600);
  const obstacles = blocks.flatMap((x) => blocks.map((y) => ({ polygon: square(x, y, 10) })));
  const waypoints = [15, 115].map((x) => ({ x, y: x }));
  const { width, height } = subjectBounds({ turningRadius: 1, waypoints, obstacles });
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(100);
  expect(Math.max(width, height)).toBeLessThanOrEqual(125);
});
