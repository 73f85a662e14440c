import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box } from '../testing/random-zones.ts';
import { InputError } from './input-error.ts';
import { sceneJsonSchema } from './json-schema.ts';
import { validateScene } from './validate.ts';

const published = JSON.parse(
  readFileSync(new URL('../../public/scene.schema.json', import.meta.url), 'utf8'),
);
const fitsSchema = new Ajv({ strict: true }).compile(published);

function isValid(value: unknown): boolean {
  try {
    validateScene(value);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

test('the published schema is current: "npm run schema" writes it', () => {
  expect(published).toEqual(sceneJsonSchema());
});

const servo = () => ({ command: 183, frame: 2, params: [9, 1900, 0, 0, null, null, null] });

/** Every key that a scene can have. */
const fullScene = (solver: object) => ({
  $schema: 'scene.schema.json',
  format: 'wedgeway',
  version: 1,
  name: 'Yard',
  unit: 'm',
  origin: { lat: 47, lon: 8 },
  turningRadius: 2,
  reverseFactor: 2,
  cuspCost: 1,
  forwardOnly: false,
  clearance: 0.5,
  order: 'best',
  closed: false,
  endAtLast: true,
  solver,
  mission: { before: [], after: [], rally: [[1, 2]], breachReturn: [3, 4] },
  boundary: box(-9, -9, 18, 18),
  obstacles: [
    { name: 'Barn', polygon: box(3, 3, 4, 4), holes: [box(4, 4, 1, 1)] },
    { name: 'Pond', circle: { x: -4, y: -4, radius: 1 } },
  ],
  waypoints: [
    {
      x: 1,
      y: 2,
      headingDeg: 3,
      fovDeg: 4,
      eitherWay: true,
      name: 'Gate',
      holdSeconds: 5,
      commands: [servo()],
    },
  ],
});

const NUMBERS = [
  0, 1e-16, 1e-15, 9e-7, 1e-6, 1, 1.5, 2, 20, 21, 90, 91, 128, 129, 180, 181, 360, 361, 1e15, 2e15,
];
const VALUES = [...NUMBERS, ...NUMBERS.map((value) => -value), undefined, null, true, '', 'given', [], {}];
const SHAPES = [
  [[0, 0]],
  [[[0, 0]]],
  [[0, 0], [1, 0], [1]],
  [
    [0, 0],
    [1, 0],
    [1, 1, 1],
  ],
  { x: 0, y: 0, radius: 1 },
];

test('it agrees with the validator, whatever is put at any key', () => {
  const verdicts = new Set<boolean>();
  for (const solver of [{ k: 4 }, { gap: 0.1 }]) {
    const scene = fullScene(solver);
    const parts = [
      scene,
      scene.origin,
      solver,
      scene.waypoints[0],
      scene.waypoints[0].commands[0],
      scene.mission,
      ...scene.obstacles,
      scene.obstacles[1].circle,
    ];
    for (const part of parts as Record<string, unknown>[]) {
      for (const key of [...Object.keys(part), 'k', 'gap', 'circle', 'holes', 'other']) {
        const original = part[key];
        for (const value of [...VALUES, ...SHAPES]) {
          part[key] = value;
          const text = JSON.stringify(scene);
          const verdict = isValid(JSON.parse(text));
          expect(fitsSchema(JSON.parse(text)), text).toBe(verdict);
          verdicts.add(verdict);
        }
        part[key] = original;
      }
    }
  }
  expect(verdicts.size).toBe(2);
});

test.each([undefined, 'given', 'best'])('it has the limits on waypoints, with the order %s', (order) => {
  for (const count of [2000, 2001, 10_000, 10_001]) {
    const scene = { turningRadius: 1, order, waypoints: Array(count).fill({ x: 0, y: 0 }) };
    const isAllowed = count <= (order === 'best' ? 2000 : 10_000);
    expect([fitsSchema(scene), isValid(scene)]).toEqual([isAllowed, isAllowed]);
  }
});

test('any JSON in place of a part gets the same verdict, and never a crash', () => {
  const keys = Object.keys(fullScene({}));
  const property = fc.property(fc.constantFrom(...keys), fc.jsonValue(), (key, value) => {
    const scene = { ...fullScene({ k: 4 }), [key]: value };
    expect(fitsSchema(scene)).toBe(isValid(scene));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
