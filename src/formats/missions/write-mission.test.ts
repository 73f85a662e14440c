import { describe, expect, test } from 'vitest';
import { solve } from '../../solver/solve.ts';
import { itemsOf, runMission } from '../../testing/autopilot.ts';
import { eastNorth, open } from '../../testing/files.ts';
import { resultOf } from '../../testing/laid-route.ts';
import { box } from '../../testing/random-zones.ts';
import { writeRoute } from '../index.ts';

const origin = { lat: 47.39, lon: 8.54 };
const command = (command, ...first) => ({
  command,
  frame: 2,
  params: [...first, 0, 0, 0, 0, 0, 0, 0].slice(0, 7),
});
const [SERVO, RELAY, HOME] = [command(183, 9, 1900, null), command(181), command(20)];
const lane = (tasks, more = {}) => ({
  origin,
  turningRadius: 3,
  waypoints: tasks.map((task, index) => ({ x: 20 * index, y: 0, headingDeg: 0, ...task })),
  ...more,
});

async function written(scene, format = 'plan', result?) {
  // No zone here is in the way.
  const inTheOpen = { ...scene, obstacles: [], boundary: undefined };
  const { text, warnings } = await writeRoute(format, scene, result ?? (await solve(inTheOpen)));
  const warned = warnings.map(({ message }) => message).join('\n');
  return { text, warned, codes: itemsOf(text).map(({ command }) => command) };
}

test.each(['plan', 'waypoints'])(
  '%s has holds and commands at their waypoints, and lists them',
  async (format) => {
    const scene = lane([{}, { holdSeconds: 7.5, commands: [SERVO, command(31_999)], name: 'Gate' }, {}], {
      mission: { before: [RELAY], after: [HOME, RELAY] },
    });
    const { text, codes, warned } = await written(scene, format);
    expect(codes).toEqual([181, 194, 16, 16, 183, 31_999, 16, 20, 181]);
    const items = itemsOf(text);
    expect(items[3].params[0]).toBe(7.5);
    expect(items[4]).toMatchObject(SERVO);
    expect(warned).toMatch(
      /^[^\n]*DO_SET_RELAY 181 \(at the start and at the end\); DO_SET_SERVO 183 \(waypoint 2 "Gate"\); command 31999 .*; NAV_RETURN_TO_LAUNCH 20[^\n]*$/,
    );
  },
);

test('every kind of command is listed, however many there are', async () => {
  const commands = Array.from({ length: 200 }, (_, index) => command(50_000 + index));
  expect((await written(lane([{ commands }]))).warned.match(/command 50\d+/g)).toHaveLength(200);
});

describe('a jump', () => {
  const jump = (target) => command(177, target, 2);

  test('back to the start drives the same lap again, in the same gears', async () => {
    const scene = lane(
      [
        { holdSeconds: 4, commands: [SERVO] },
        { y: 9, commands: [jump(0), RELAY] },
      ],
      { closed: true },
    );
    const deeds = runMission((await written(scene)).text, origin);
    const moves = deeds.filter(
      (deed, at) => at > 0 && Math.hypot(deed.x - deeds[at - 1].x, deed.y - deeds[at - 1].y) > 0,
    );
    const lap = moves.slice(0, moves.length / 3);
    expect(moves).toEqual([...lap, ...lap, ...lap]);
    expect([lap.length > 4, lap[0].isReverse, lap.at(-1).isReverse]).toEqual([true, false, true]);
    // It stops before it changes gear for the next lap.
    expect(lap.at(-1)).toMatchObject({ x: 0, y: 0, params: { 0: 1 } });
    const done = deeds.filter(({ command, params }) => [181, 183].includes(command) || params[0] === 4);
    expect(done.map(({ command }) => command)).toEqual([16, 183, 16, 183, 16, 183, 181]);
  });

  test('to the next waypoint skips none of the leg', async () => {
    const placesOf = async (commands) => {
      const { text } = await written(lane([{ commands }, { y: 9, commands: [SERVO] }]));
      const deeds = runMission(text, origin).filter(({ command }) => [16, 183].includes(command));
      return new Set(deeds.map(({ command, x, y }) => `${command} ${x} ${y}`));
    };
    expect(await placesOf([jump(1)])).toEqual(await placesOf([]));
  });

  test.each([
    ['before the start', { mission: { before: [jump(0)] } }, []],
    ['that skips a return home', {}, [jump(1), HOME]],
  ])('%s leaves the rover in the gear of the route', async (_, more, commands) => {
    const scene = lane([{ commands }, {}, { x: 0 }], more);
    const straight = (gear) => [{ steer: 'straight', gear, length: 20 }];
    const route = resultOf({ x: 0, y: 0, theta: Math.PI }, [straight('reverse'), straight('forward')], 3);
    const visits = runMission((await written(scene, 'plan', route)).text, origin).filter(
      ({ command }) => command === 16,
    );
    expect(visits.filter(({ x }) => x > 10).map(({ isReverse }) => isReverse)).not.toContain(false);
    expect(visits.at(-1).isReverse).toBe(false);
  });

  test.each([
    [0, /Dropped DO_JUMP 177 \(waypoint 3\).*returns to its start/],
    [1, /Dropped DO_JUMP 177 \(waypoint 3\): .*leg to its target\.$/],
    [null, /Dropped DO_JUMP 177 \(waypoint 3\): its target is no waypoint/],
    [9, /its target is no waypoint/],
  ])('to %s, where the route has no leg, is dropped', async (target, warning) => {
    const { codes, warned } = await written(lane([{}, {}, { commands: [jump(target)] }]));
    expect(codes).not.toContain(177);
    expect(warned).toMatch(warning);
  });
});

test('the return home warns among zones, and in mid-mission always', async () => {
  const zones = { obstacles: [{ circle: { x: 0, y: 50, radius: 1 } }] };
  const ending = { mission: { after: [HOME] } };
  expect((await written(lane([{}, {}], ending))).warned).not.toMatch(/Nobody|mid-mission/);
  expect((await written(lane([{}, {}], { ...ending, ...zones }))).warned).toMatch(
    /Nobody planned.*LAUNCH 20/,
  );
  expect((await written(lane([{ commands: [HOME] }, {}]))).warned).toMatch(/mid-mission.*20 \(waypoint 1\)/);
});

test('a rover does not back all the way home', async () => {
  const scene = lane([{ headingDeg: 180 }, { headingDeg: 180, commands: [HOME] }, { headingDeg: 180 }]);
  const deeds = runMission((await written(scene)).text, origin).filter(({ command }) => command !== 194);
  expect(deeds.map(({ isReverse }) => isReverse)).toEqual([true, true, false, true]);
});

test('in the best order, what switches gets a warning, and a pause does not', async () => {
  const warnedOf = async (commands, order) => (await written(lane([{}, { commands }, {}], { order }))).warned;
  expect(await warnedOf([SERVO], 'best')).toMatch(/In the best order.*DO_SET_SERVO/);
  expect(await warnedOf([command(93, 5)], 'best')).not.toContain('best order');
  expect(await warnedOf([SERVO], 'given')).not.toContain('best order');
});

test("a scene's own change of gear is dropped by name", async () => {
  const { codes, warned } = await written(lane([{ commands: [command(194, 1)] }, {}]));
  expect([codes, warned]).toEqual([[194, 16, 16], expect.stringContaining('Dropped DO_SET_REVERSE 194')]);
});

test('a loiter moves with its waypoint, and reads back as it was', async () => {
  const loiter = { command: 18, frame: 3, params: [2, 0, 20, 0, null, null, 0] };
  const { text } = await written(lane([{}, { commands: [loiter] }]));
  const [visit, circling] = itemsOf(text).slice(-2);
  expect(circling.params.slice(4, 6)).toEqual(visit.params.slice(4, 6));
  expect((await open(text)).waypoints.map(({ commands }) => commands)).toEqual([undefined, [loiter]]);
});

test('rally and return points go into a plan and come back, and a list names them as lost', async () => {
  const scene = lane([{}, {}], {
    origin: undefined,
    unit: 'ft',
    mission: { rally: [[100, 200]], breachReturn: [-100, 0] },
  });
  const result = await solve(scene);
  const { text } = await writeRoute('plan', scene, result, { origin });
  const [lat, lon] = JSON.parse(text).rallyPoints.points[0];
  const near = (values) => values.map((value) => expect.closeTo(value, 2));
  expect(Object.values(eastNorth(origin, { lat, lon }))).toEqual(near([30.48, 60.96]));
  expect((await open(text)).mission).toEqual({
    rally: [near([30.48, 60.96])],
    breachReturn: near([-30.48, 0]),
  });
  const { warnings } = await writeRoute('waypoints', scene, result, { origin });
  expect(warnings[0].message).toMatch(/no place for 1 rally point and the fence's return point/);
});

test('no two items in a row are at one place, and a sliver in reverse changes no gear', async () => {
  const segment = (steer, gear, length) => ({ steer, gear, length });
  const legs = [
    [
      segment('left', 'reverse', 1e-10),
      segment('straight', 'forward', 20),
      segment('right', 'forward', 5e-4),
    ],
    [],
    [segment('straight', 'forward', 20)],
  ];
  const scene = lane([{}, { holdSeconds: 2 }, { x: 20, holdSeconds: 3, commands: [SERVO] }, { x: 40 }]);
  const { text, codes } = await written(scene, 'plan', resultOf({ x: 0, y: 0, theta: 0 }, legs, 3));
  expect([codes, itemsOf(text)[2].params[0]]).toEqual([[194, 16, 16, 183, 16], 5]);
});

describe('a fence', () => {
  const beside = (gap, more = {}) => lane([{}, {}], { obstacles: [{ polygon: box(8, gap, 4, 4) }], ...more });

  test("within an autopilot's margin of the mission gets a warning", async () => {
    expect((await written(beside(1.9))).warned).toMatch(/within 2 m.*FENCE_MARGIN/);
    expect((await written(beside(2.1))).warned).toBe('');
    expect((await written(beside(2, { clearance: 2 }))).warned).toBe('');
  });

  const circles = (count) =>
    Array.from({ length: count }, (_, x) => ({ circle: { x: 3 * x, y: 9, radius: 1 } }));
  const squares = (count) => Array.from({ length: count }, (_, x) => ({ polygon: box(3 * x, 9, 1, 1) }));
  const ring = (count) =>
    Array.from({ length: count }, (_, at) =>
      [Math.cos, Math.sin].map((f) => 99 * f((2 * Math.PI * at) / count)),
    );
  const holed = { polygon: box(0, 20, 9, 9), holes: [box(3, 23, 3, 3)] };

  test.each([
    [{ obstacles: circles(51) }, /^$/],
    [{ obstacles: circles(60) }, /takes 784 bytes/],
    [{ obstacles: circles(51), mission: { breachReturn: [0, 0] } }, /takes 676 bytes/],
    [{ obstacles: squares(19) }, /^$/],
    [{ obstacles: squares(20) }, /takes 684 bytes/],
    // Two pieces of eight corners each.
    [{ obstacles: [...squares(17), holed] }, /takes 714 bytes/],
    [{ boundary: ring(255) }, /^[^\n]*bytes[^\n]*$/],
    [{ boundary: ring(256) }, /has 256 vertices/],
  ])('is counted in bytes, on the pieces that are written: %#', async (site, warning) => {
    expect((await written(lane([{}, {}], site))).warned).toMatch(warning);
  });
});
