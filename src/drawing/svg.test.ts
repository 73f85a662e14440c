import { DOMParser, type Document, type Element, onErrorStopParsing } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import type { Point } from '../geometry/path.ts';
import { toPose } from '../result/route-pieces.ts';
import { EXAMPLES, WELCOME } from '../scene/examples.ts';
import type { Scene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { solve } from '../solver/solve.ts';
import { driveSegments } from '../testing/drive.ts';
import { headlineFigures } from './headline.ts';
import { LIGHT } from './palette.ts';
import { toSvg } from './svg.ts';
import { distanceBetween } from './view.ts';

async function draw(scene: Scene) {
  const result = await solve(scene);
  const text = toSvg(scene, result);
  return {
    result,
    text,
    svg: new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, 'image/svg+xml'),
  };
}

const within = (svg: Document, id: string, tag: string): Element[] => [
  ...(svg.getElementById(id)?.getElementsByTagName(tag) ?? []),
];
const textsIn = (svg: Document, id: string) => within(svg, id, 'text').map((text) => text.textContent);

/** Follows path data by the SVG specification's own rules: its two ends, and a point halfway along each arc. */
function follow(path: Element) {
  const points: Point[] = [];
  const arcs: { radius: number; middle: Point }[] = [];
  for (const [, command, rest] of (path.getAttribute('d') ?? '').matchAll(/([A-Z])([^A-Z]*)/g)) {
    const numbers = rest.split(' ').map(Number);
    const [x, y] = numbers.slice(-2);
    if (command === 'A') {
      const [radius, , , , isClockwise] = numbers;
      const from = points[points.length - 1];
      const chord = distanceBetween(from, { x, y });
      const bulge = ((isClockwise ? 1 : -1) * (radius - Math.sqrt(radius ** 2 - chord ** 2 / 4))) / chord;
      const middle = {
        x: (from.x + x) / 2 + bulge * (y - from.y),
        y: (from.y + y) / 2 - bulge * (x - from.x),
      };
      arcs.push({ radius, middle });
    }
    points.push({ x, y });
  }
  return { start: points[0], end: points[points.length - 1], arcs };
}

describe.each(EXAMPLES.map(({ scene }) => [scene.name, scene] as const))('%s', (_, scene) => {
  test('each segment is drawn where the car drives it, in its hue and dash', async () => {
    const { svg, result } = await draw(scene);
    const radius = scene.turningRadius;
    const paths = within(svg, 'route', 'path');
    const driven = result.legs.flatMap(({ start, segments }) =>
      segments.map((segment, i) => ({
        segment,
        from: driveSegments(toPose(start), segments.slice(0, i), radius),
      })),
    );
    expect(paths).toHaveLength(driven.length);

    const drawn = paths.map(follow);
    const scale = drawn.flatMap(({ arcs }) => arcs)[0].radius / radius;
    const expectAt = (pixel: Point, { x, y }: Point): void => {
      const [origin, first] = [drawn[0].start, scene.waypoints[0]];
      const wanted = { x: origin.x + (x - first.x) * scale, y: origin.y - (y - first.y) * scale };
      expect(distanceBetween(pixel, wanted)).toBeLessThan(0.2);
    };
    driven.forEach(({ segment, from }, i) => {
      const along = (share: number) =>
        driveSegments(from, [{ ...segment, length: share * segment.length }], radius);
      const { start, end, arcs } = drawn[i];
      expectAt(start, from);
      expectAt(end, along(1));
      for (const [part, { middle }] of arcs.entries()) expectAt(middle, along((part + 0.5) / arcs.length));
      if (segment.length > radius / 10) expect(arcs.length > 0).toBe(segment.steer !== 'straight');
      expect(paths[i].getAttribute('stroke')).toBe(LIGHT[segment.steer]);
      expect(paths[i].hasAttribute('stroke-dasharray')).toBe(segment.gear === 'reverse');
    });
    expect(within(svg, 'cusps', 'path')).toHaveLength(result.cusps.length);
  });
});

test('the caption has the figures, and the figure holds its scene', async () => {
  const { svg, result } = await draw(WELCOME.scene);
  const { length, lowerBound, gap } = headlineFigures(result);
  expect(textsIn(svg, 'figures').slice(0, 3)).toEqual([
    `Length ${length} m`,
    `Lower bound ${lowerBound} m`,
    `Gap ${gap}`,
  ]);
  expect(JSON.parse(svg.getElementById('wedgeway-scene')?.textContent ?? '')).toEqual(WELCOME.scene);
});

test('names stay text, whatever is in them', async () => {
  const name = '<b>&"\']]>';
  const waypoints = [
    { x: 0, y: 0, name },
    { x: 20, y: 9, name: 'a\u0000\uD800\u2028b' },
  ];
  const scene = { name: '</title><script/>', unit: '<i>', turningRadius: 2, waypoints };
  const { svg } = await draw(scene);
  for (const tag of ['b', 'i', 'script']) expect(svg.getElementsByTagName(tag)).toHaveLength(0);
  expect(textsIn(svg, 'names')).toContain(name);
  expect(svg.getElementsByTagName('title')[0].textContent).toBe(scene.name);
  expect(JSON.parse(svg.getElementById('wedgeway-scene')?.textContent ?? '')).toEqual(validateScene(scene));
});

test.each<[string, number[]]>([
  ['no waypoints', []],
  ['one waypoint', [3]],
  ['identical points', [1, 1, 1]],
  ['coordinates in the millions', [5e6, 5e6 + 3]],
])('%s make a finite figure', async (_, places) => {
  const { svg, text } = await draw({ turningRadius: 1, waypoints: places.map((x) => ({ x, y: x })) });
  expect(text).not.toMatch(/NaN|Infinity|∞|undefined/);
  expect(textsIn(svg, 'waypoints')).toHaveLength(places.length);
});

test('the result of another scene is refused', async () => {
  const { scene } = WELCOME;
  const result = await solve(scene);
  const moved = { ...scene, waypoints: scene.waypoints.with(2, { x: 1, y: 1 }) };
  for (const other of [moved, { ...scene, turningRadius: 1 }]) {
    expect(() => toSvg(other, result)).toThrow('does not belong');
  }
});
