import { describe, expect, test } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { box, randomZoneScene } from '../testing/random-zones.ts';
import { parseScene } from './parse-scene.ts';
import { sceneToText } from './scene-text.ts';
import { validateScene } from './validate.ts';
import { faultOf } from './zone-faults.ts';

const sceneWith = (keys) => ({ turningRadius: 1, waypoints: [], ...keys });
const withBarn = (keys) =>
  sceneWith({ obstacles: [{ polygon: box(0, 0, 1, 1) }, { name: 'Barn', ...keys }] });
/** "0 0, 1 0, 1 1" as a ring. */
const ring = (text) => text.split(',').map((point) => point.trim().split(' ').map(Number));
const circle = { x: 0, y: 0, radius: 1 };
const square = box(0, 0, 9, 9);

/** A comb of long slanting teeth, whose edges' boxes all overlap. */
const comb = (count) => [
  ...Array.from({ length: count - 1 }, (_, index) => [(index % 2) * 1e5, index + (index % 2) * 1e5]),
  [-1, 0],
];

describe('a bad zone is named, with the cause', () => {
  test.each([
    [{ polygon: [] }, 'has fewer than three distinct points'],
    [{ polygon: ring('0 0, 1 1, 1 1, 0 0, 1 1') }, 'has fewer than three distinct points'],
    [{ polygon: ring('0 0, 2 2, 2 0, 0 2') }, 'crosses itself at (1, 1)'],
    [{ polygon: ring('0 0, 1 1, 3 3, 3 -1, 1 1, 0 2') }, 'crosses itself at one of its vertices'],
    [
      { polygon: square, holes: [ring('1 1, 2 2')] },
      'has a hole (number 1) that has fewer than three distinct points',
    ],
    [
      { polygon: square, holes: [box(8, 1, 2, 2)] },
      'has a hole that leaves its outline or overlaps another hole, at (9, 1)',
    ],
    [
      { polygon: square, holes: [box(10, 1, 2, 2)] },
      'has a hole that leaves its outline or overlaps another hole',
    ],
  ])('%j', (zone, cause) => {
    expect(() => validateScene(withBarn(zone))).toThrow(`Zone 2 ("Barn") ${cause}.`);
  });

  test.each([
    [{ polygon: ring('0 0, 1 0, 1 NaN') }, '.polygon[2][1]', 'must be a finite number, but is NaN.'],
    [
      { polygon: ring('0 0, 1 0, 1 1 5') },
      '.polygon[2]',
      'must be a pair of numbers, [x, y], but is a list of 3.',
    ],
    [{ polygon: [{ x: 0, y: 0 }] }, '.polygon[0]', 'must be a pair of numbers, [x, y], but is an object.'],
    [{ circle: { x: 0, y: 0, radius: 0 } }, '.circle.radius', 'must be greater than 0, but is 0.'],
    [{ circle: { x: 0, radius: 1 } }, '.circle.y', 'is missing.'],
    [{ circle: { x: 0, y: 0, r: 1 } }, '.circle', 'has an unknown key "r". Did you mean "radius"?'],
    [{ poligon: square }, '', 'has an unknown key "poligon". Did you mean "polygon"?'],
    [{ points: square }, '', 'has an unknown key "points". Did you mean "polygon"?'],
    [{}, '', 'needs either "polygon" or "circle", not both.'],
    [{ circle, polygon: square }, '', 'needs either "polygon" or "circle", not both.'],
    [{ circle, holes: [] }, '', 'is a circle, which cannot have "holes".'],
  ])('%j', (zone, path, cause) => {
    expect(() => validateScene(withBarn(zone))).toThrow(`obstacles[1]${path} (zone 2, "Barn") ${cause}`);
  });

  test.each([
    [{ boundary: ring('0 0, 2 2, 2 0, 0 2') }, 'The boundary crosses itself at (1, 1).'],
    [{ boundary: ring('0 0, 1 0, Infinity 1') }, 'boundary[2][0] must be a finite number, but is Infinity.'],
    [{ obstacles: [null] }, 'obstacles[0] (zone 1) must be an object, but is null.'],
    [{ clearance: -1 }, 'clearance must be 0 or more, but is -1.'],
    [{ cuspCost: -1 }, 'cuspCost must be 0 or more, but is -1.'],
    [{ reverseFactor: 0.5 }, 'reverseFactor must be from 1 to 20, but is 0.5.'],
    [{ forwardOnly: 'yes' }, 'forwardOnly must be true or false, but is "yes".'],
  ])('%j', (keys, message) => {
    expect(() => validateScene(sceneWith(keys))).toThrow(message);
  });
});

test.each([
  ['zones', 'obstacles'],
  ['keepOut', 'obstacles'],
  ['geofence', 'boundary'],
  ['margin', 'clearance'],
  ['robot_radius', 'clearance'],
  ['minimum_turning_radius', 'turningRadius'],
  ['reverse_penalty', 'reverseFactor'],
  ['gearChangeCost', 'cuspCost'],
  ['dubins', 'forwardOnly'],
])('%s is taken for %s', (key, meant) => {
  expect(() => validateScene(sceneWith({ [key]: 1 }))).toThrow(`Did you mean "${meant}"?`);
});

test.each([
  ['a closing point', { polygon: [...square, square[0]] }],
  ['a clockwise ring', { polygon: square.toReversed(), holes: [box(1, 1, 1, 1).reverse(), box(3, 3, 1, 1)] }],
  ['repeated and collinear points', { polygon: ring('0 0, 1 0, 1 0, 2 0, 2 2') }],
  ['a wall without width', { polygon: ring('0 0, 1 1, 3 3') }],
  ['a ring that touches itself', { polygon: ring('0 0, 1 0, 1 1, 2 1, 2 2, 1 2, 1 1, 0 1') }],
  ['a vertex on an edge', { polygon: ring('0 0, 4 0, 4 2, 2 0, 0 2') }],
  ['a keyhole', { polygon: ring('0 0, 9 0, 9 9, 0 9, 0 0, 3 3, 3 6, 6 6, 6 3, 3 3') }],
  ['holes that touch', { polygon: square, holes: [ring('0 0, 2 1, 1 2'), box(2, 1, 1, 1), box(3, 1, 1, 1)] }],
])('%s is ordinary, however it is turned and wherever it lies', (_, zone) => {
  expect(validateScene(withBarn(zone)).obstacles[1]).toEqual({ name: 'Barn', ...zone });
  for (let angle = 0; angle < 7; angle += Math.PI / 20) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (const shift of [0, 5e6]) {
      const move = (points) => points.map(([x, y]) => [shift + x * cos - y * sin, x * sin + y * cos]);
      expect(faultOf({ polygon: move(zone.polygon), holes: zone.holes?.map(move) })).toBeUndefined();
    }
  }
});

test('a ring on a small grid is refused just if edges cross, or it winds round places in different ways', () => {
  const random = seededRandom(1);
  const side = (a, b, [x, y]) => Math.sign((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]));
  let refused = 0;
  for (let trial = 0; trial < 1500; trial++) {
    const polygon = Array.from({ length: 4 + (trial % 4) }, () => [0, 0].map(() => Math.floor(4 * random())));
    if (new Set(polygon.map(String)).size < 3) continue;
    const edges = polygon.map((from, index) => [from, polygon[(index + 1) % polygon.length]]);
    const parts = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0;
    const windings = new Set([0]);
    for (let x = 0.0137; x < 3; x += 0.11) {
      for (let y = 0.0291; y < 3; y += 0.11) {
        const cut = edges.filter(([a, b]) => a[1] < y !== b[1] < y && side(a, b, [x, y]) > 0 === a[1] < y);
        windings.add(cut.reduce((sum, [a]) => sum + (a[1] < y ? 1 : -1), 0));
      }
    }
    const crosses =
      edges.some((one) => edges.some((other) => parts(one, other) && parts(other, one))) ||
      Math.max(...windings) - Math.min(...windings) > 1;
    expect(faultOf({ polygon }) !== undefined, JSON.stringify(polygon)).toBe(crosses);
    if (crosses) refused++;
  }
  expect(refused).toBeGreaterThan(300);
  expect(refused).toBeLessThan(1200);
});

test('50,000 vertices are allowed and checked, and more are refused unread', () => {
  const polygon = comb(49_996);
  expect(validateScene(withBarn({ polygon: [...polygon, polygon[0]] })).version).toBe(2);
  expect(faultOf({ polygon: polygon.with(40_001, [1e5, 140_004]) })).toMatch(/^crosses itself/);
  expect(() => validateScene(withBarn({ polygon: [...polygon, 'unread'] }))).toThrow(
    'The zones have 50,001 vertices, and the limit is 50,000. The largest is zone 2 ("Barn"), with 49,997.',
  );
});

describe('the text of a scene', () => {
  test('has a zone on each line', () => {
    const obstacles = [
      { circle, name: 'Pond' },
      { polygon: ring('0 0, 1 0, 1 1'), holes: [] },
    ];
    expect(sceneToText(sceneWith({ obstacles }))).toContain(
      '  "obstacles": [\n    {"name":"Pond","circle":{"x":0,"y":0,"radius":1}},\n    {"polygon":[[0,0],[1,0],[1,1]]}\n  ],\n',
    );
  });

  test('keeps every zone and price', () => {
    for (let seed = 1; seed <= 50; seed++) {
      const scene = {
        ...randomZoneScene(seed),
        clearance: 0.1,
        reverseFactor: 2,
        cuspCost: 3,
        forwardOnly: true,
      };
      expect(parseScene(sceneToText(scene))).toMatchObject({ ...scene, version: 2 });
    }
  });

  test('is version 1 while the new keys have their defaults, and version 2 with any one of them', () => {
    const defaults = { reverseFactor: 1, cuspCost: 0, forwardOnly: false, clearance: 0, obstacles: [] };
    expect(sceneToText(sceneWith({ ...defaults, version: 2 }))).toBe(sceneToText(sceneWith({})));
    expect(sceneToText(sceneWith({}))).toContain('"version": 1,');
    const used = {
      reverseFactor: 2,
      cuspCost: 1,
      forwardOnly: true,
      clearance: 1,
      obstacles: [{ circle }],
      boundary: square,
    };
    for (const [key, value] of Object.entries(used)) {
      expect(validateScene(sceneWith({ version: 1, [key]: value }))).toMatchObject({
        version: 2,
        [key]: value,
      });
    }
  });
});

test('a ring that was sound is checked again once it has changed in place', () => {
  const boundary = [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ];
  const scene = { turningRadius: 1, waypoints: [], boundary };
  validateScene(scene);
  boundary[1][1] = 9;
  expect(() => validateScene(scene)).toThrow(/crosses itself/);
});
