import { expect, test } from 'vitest';
import type { Waypoint } from '../scene/scene.ts';
import { areSmall, DENSE, markSizes, ROOMY } from './crowding.ts';
import { ALL_LAYERS } from './look.ts';
import { LIGHT } from './palette.ts';
import { picture } from './picture.ts';

const view = { x: 0, y: 0, scale: 10, width: 800, height: 600 };

function drawn(id: string, waypoints: Waypoint[], sizes = ROOMY) {
  const groups = picture({ waypoints }, ALL_LAYERS, { view, palette: LIGHT, sizes });
  return groups.find((group) => group.id === id)?.shapes ?? [];
}

const textsIn = (...subject: Parameters<typeof drawn>) =>
  drawn(...subject).flatMap((shape) => (shape.kind === 'text' ? shape.text : []));

test('marks shrink along a close track, though the same number spread out has room', () => {
  const points = Array.from({ length: 30 }, (_, i) => i);
  const spread = points.map((i) => ({ x: (i % 6) * 12 - 30, y: Math.floor(i / 6) * 12 - 24 }));
  const track = points.map((i) => ({ x: i * 1.6 - 24, y: i * 1.2 - 18 }));
  expect(markSizes(spread, view)).toBe(ROOMY);
  expect(areSmall(markSizes(track, view))).toBe(true);
});

test('a free waypoint has no disc', () => {
  expect(
    drawn('wedges', [
      { x: 0, y: 0 },
      { x: 9, y: 0, headingDeg: 5, fovDeg: 360 },
    ]),
  ).toEqual([]);
  expect(drawn('wedges', [{ x: 0, y: 0, headingDeg: 5, fovDeg: 359 }])).not.toEqual([]);
});

test('a dot that hides others counts them', () => {
  const waypoints = [0, 20, 20.001, 19.999, -20, -18].map((x) => ({ x, y: 0 }));
  expect(textsIn('stacks', waypoints)).toEqual(['×3']);
});

test('a number is written once: in the dot, or beside a small one', () => {
  const waypoints = ['1', '2', 'Barn'].map((name, index) => ({ x: 15 * index, y: 0, name }));
  expect([textsIn('waypoints', waypoints), textsIn('names', waypoints)]).toEqual([['2', '3', '1'], ['Barn']]);
  expect([textsIn('waypoints', waypoints, DENSE), textsIn('names', waypoints, DENSE)]).toEqual([
    ['1'],
    ['2', 'Barn'],
  ]);
});
