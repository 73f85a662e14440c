import { describe, expect, test } from 'vitest';
import { readScene } from '../formats/index.ts';
import { box } from '../testing/random-zones.ts';
import { parseScene } from './parse-scene.ts';
import { sameMesh, sameProblem } from './same-problem.ts';
import { sceneToText } from './scene-text.ts';
import { SCENE_ROWS, SETTING_OPTIONS, scaled, WAYPOINT_ROWS } from './settings.ts';
import { validateScene } from './validate.ts';

const BARE = { turningRadius: 1, waypoints: [{ x: 0, y: 0 }] };

const SERVO = { command: 183, frame: 2, params: [9, 1900, 0, 0, null, null, null] };

// Written apart from the table: a value, the same in a unit half as long, its version, and what it voids.
const SCENE_CASES = {
  name: ['Yard', 'Yard', 1, 'nothing'],
  unit: ['ft', 'ft', 1, 'nothing'],
  origin: [{ lat: 1, lon: 2 }, { lat: 1, lon: 2 }, 1, 'nothing'],
  turningRadius: [3, 6, 1, 'mesh'],
  reverseFactor: [3, 3, 2, 'mesh'],
  cuspCost: [3, 6, 2, 'mesh'],
  forwardOnly: [true, true, 2, 'mesh'],
  clearance: [3, 6, 2, 'route'],
  body: [{ front: 3, rear: 1, width: 2 }, { front: 6, rear: 2, width: 4 }, 3, 'route'],
  steeringLength: [3, 6, 3, 'route'],
  order: ['best', 'best', 1, 'route'],
  closed: [true, true, 1, 'mesh'],
  endAtLast: [true, true, 1, 'route'],
  solver: [{ k: 3 }, { k: 3 }, 1, 'route'],
  mission: [
    { after: [SERVO], rally: [[1, 2]], breachReturn: [3, 4] },
    { after: [SERVO], rally: [[2, 4]], breachReturn: [6, 8] },
    3,
    'nothing',
  ],
  boundary: [box(-9, -9, 9, 9), box(-18, -18, 18, 18), 2, 'route'],
  obstacles: [[{ circle: { x: 5, y: 4, radius: 1 } }], [{ circle: { x: 10, y: 8, radius: 2 } }], 2, 'route'],
  waypoints: [[{ x: 1, y: 2 }], [{ x: 2, y: 4 }], 1, 'route'],
};

const WAYPOINT_CASES = {
  x: [3, 6, 1, 'route'],
  y: [3, 6, 1, 'route'],
  headingDeg: [30, 30, 1, 'route'],
  fovDeg: [30, 30, 1, 'route'],
  eitherWay: [true, true, 1, 'route'],
  name: ['Dock', 'Dock', 1, 'nothing'],
  holdSeconds: [3, 3, 3, 'nothing'],
  commands: [[SERVO], [SERVO], 3, 'nothing'],
};

describe.each([
  ['scene', SCENE_ROWS, SCENE_CASES, (fields) => fields, (scene) => scene],
  [
    'waypoint',
    WAYPOINT_ROWS,
    WAYPOINT_CASES,
    (fields) => ({ waypoints: [{ x: 0, y: 0, ...fields }] }),
    (scene) => scene.waypoints[0],
  ],
])('in a %s', (_, rows, cases, placed, fieldsOf) => {
  describe.each(rows)('%s', (key) => {
    const [value, doubled, version, voids] = cases[key];
    const bare = validateScene(BARE);
    const scene = validateScene({ ...BARE, ...placed({ [key]: value }) });

    test('is kept through a file, at its own version', () => {
      const read = parseScene(sceneToText(scene));
      expect([fieldsOf(read)[key], read.version]).toEqual([value, version]);
    });

    test('is read under version 1 too, as people add keys by hand', () => {
      expect(validateScene({ ...scene, version: 1 })).toEqual(scene);
    });

    test('follows a change of unit', () => {
      expect(fieldsOf(scaled(scene, 2))[key]).toEqual(doubled);
    });

    test(`voids ${voids}`, () => {
      expect([sameProblem(bare, scene), sameMesh(bare, scene)]).toEqual([
        voids === 'nothing',
        voids !== 'mesh',
      ]);
    });
  });

  test('a default is written the same as no key at all', () => {
    for (const [key, { byDefault }] of rows)
      expect(sceneToText({ ...BARE, ...placed({ [key]: byDefault ?? fieldsOf(BARE)[key] }) })).toBe(
        sceneToText(BARE),
      );
  });
});

test.each(SETTING_OPTIONS)("the option %s overrides a file's value", async (key) => {
  const [value] = SCENE_CASES[key];
  const file = { name: 'scene.json', bytes: new TextEncoder().encode(JSON.stringify(BARE)) };
  expect((await readScene(file, { [key]: value })).scene[key]).toEqual(value);
});
