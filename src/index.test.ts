import { expect, test } from 'vitest';
import * as library from './index.ts';

test('the public names are those released', () => {
  expect(Object.keys(library).sort()).toEqual([
    'NoRouteError',
    'parseScene',
    'pathLength',
    'poseAt',
    'sampleRoute',
    'shortestIntervalPath',
    'shortestPath',
    'solve',
    'toSvg',
  ]);
});

test('a result has the fields released, and survives JSON', async () => {
  const waypoints = [0, 5].map((x) => ({ x, y: 0, headingDeg: 0 }));
  const result = await library.solve({ turningRadius: 1, closed: true, solver: { k: 4 }, waypoints });
  const leg = (from, gear) => ({
    from,
    to: 1 - from,
    start: waypoints[from],
    length: 5,
    segments: [{ steer: 'straight', gear, length: 5 }],
  });
  const legs = [leg(0, 'forward'), leg(1, 'reverse')];
  expect(JSON.parse(JSON.stringify(result))).toEqual({
    status: 'solved',
    notices: [],
    length: 10,
    lowerBound: 10,
    gap: 0,
    guarantee: 10,
    turningRadius: 1,
    order: [0, 1],
    headingsDeg: [0, 0],
    legs,
    relaxedLegs: legs,
    relaxedLength: 10,
    cusps: [waypoints[1]],
    seconds: expect.any(Number),
  });
});
