import { describe, expect, test } from 'vitest';
import { open, refusal, waypointList } from '../../testing/files.ts';

const codesOf = (commands = []) => commands.map(({ command }) => command);

test('every kind of destination is a stop, unless it leaves its place open', async () => {
  const text = waypointList(
    [16, 0, 0, 50.001],
    [36, 90, 0, 50.002],
    [94, 5, 0, 50.003],
    [94, 5],
    [195, 0, 0, 50.004],
  );
  const { waypoints, notes } = await open(text);
  expect(waypoints.map(({ y }) => Math.round(y / 111.2))).toEqual([0, 1, 2]);
  expect(codesOf(waypoints[2].commands)).toEqual([94, 195]);
  expect(notes).toMatch(
    /Only the place was kept of NAV_ARC_WAYPOINT 36 \(line 4\); NAV_PAYLOAD_PLACE 94 \(line 5\)/,
  );
});

test('holds and commands go with their waypoints, and the return home with what follows it', async () => {
  const { waypoints, mission, notes } = await open(
    waypointList(
      [178, 1, 2],
      [194, 1],
      [16, 45, 0, 50.001],
      [20],
      [31_999],
      [19, 7, 0, 50.002],
      [183],
      [20],
      [181],
    ),
  );
  expect(waypoints.map(({ holdSeconds, commands }) => [holdSeconds, codesOf(commands)])).toEqual([
    [45, [20, 31_999]],
    [7, [183]],
  ]);
  expect([codesOf(mission.before), codesOf(mission.after)]).toEqual([[178], [20, 181]]);
  expect(notes).toMatch(/Dropped DO_SET_REVERSE 194 \(line 4\).*Kept 2 holds and 6 commands/s);
});

test('nan and null are unset, a comma is a decimal mark, and what MAVLink cannot hold is named', async () => {
  const { waypoints, notes } = await open(
    waypointList([16, 'nan', 0, 50.001], [183, 'NaN', '1,5'], [184, 'high'], [70_000]),
  );
  expect(waypoints).toMatchObject([
    { commands: [{ params: [null, 1.5, 0, 0, 0, 0, 0] }, { params: [null, 0, 0, 0, 0, 0, 0] }] },
  ]);
  expect(notes).toMatch(/Dropped command 70000 \(line 6\).*left unset: DO_REPEAT_SERVO 184 \(line 5\)\./s);
});

test('altitudes, radii and pauses are named as lost, where they say anything', async () => {
  const rows = [
    [0, 1, 0, 16, 0, 0, 0, 0, 50, 4, 120, 0],
    [1, 0, 3, 16, 0, 2, 0, 0, 50.001, 4, 30, 1],
    [2, 0, 3, 19, 5, 1, -8, 0, 50.002, 4, 30, 0],
    [3, 0, 3, 16, 0, 0, 3, 0, 50.003, 4, 0, 1],
  ];
  const items = rows
    .slice(1)
    .map((row) => ({ frame: 3, command: row[3], params: row.slice(4, 11), autoContinue: row[11] === 1 }));
  for (const [text, place] of [
    [['QGC WPL 110', ...rows.map((row) => row.join('\t'))].join('\n'), 'line 4'],
    [JSON.stringify({ fileType: 'Plan', mission: { items } }), 'mission.items[1]'],
  ]) {
    expect((await open(text)).notes).toContain(
      'Dropped the altitude of 2 waypoints, the acceptance radius of 1 waypoint, the pass radius of 1 waypoint and the loiter radius of 1 waypoint. ' +
        `An export has 0 there.\nautoContinue is off at ${place}.`,
    );
  }
  expect((await open(waypointList([16, 5, 0, 50.001]))).notes).not.toMatch(/Dropped|autoContinue/);
});

describe('a jump', () => {
  const [A, B, C, D] = [1, 2, 3, 4].map((north) => [16, 0, 0, 50 + north / 1000]);

  // The items are numbered from 1. Then come the places that stay, and each jump's target among those.
  test.each([
    ['forward skips places', [A, [177, 5, 1], B, C, D], [0, 3], [1]],
    ['that is never taken skips none', [A, [177, 4, 0], B, C], [0, 1, 2], [2]],
    [
      'forward skips none, if a later lap falls through',
      [A, [177, 4, 1], B, C, [177, 1, 1]],
      [0, 1, 2],
      [2, 0],
    ],
    ['forward skips places, if the laps run out first', [A, [177, 4, 2], B, C, [177, 1, 1]], [0, 2], [1, 0]],
    ['back for ever skips what follows', [A, B, [177, 1, -1], C], [0, 1], [0]],
    ['back skips nothing, however many its laps', [A, B, [177, 1, 1e9], C], [0, 1, 2], [0]],
    ['to a tag goes to the waypoint after it', [A, [600, 7], B, C, [601, 7, 2]], [0, 1, 2], [1]],
    ['to no item has no target', [A, B, [177, 9, 1]], [0, 1], [null]],
    ['over commands alone has no target', [A, [183], [177, 2, 3], B], [0, 1], [null]],
  ])('%s', async (_, items, places, targets) => {
    const { waypoints } = await open(waypointList(...items));
    expect(waypoints.map(({ y }) => Math.round(y / 111.2))).toEqual(places);
    const jumps = waypoints.flatMap(({ commands = [] }) => commands).filter(({ command }) => command === 177);
    expect(jumps.map(({ params }) => params[0])).toEqual(targets);
  });

  test('forward names what it skips, and makes no laps', async () => {
    const { notes } = await open(waypointList(A, [177, 6, 1], B, [183], C, D));
    expect(notes).toMatch(/reach: NAV_WAYPOINT 16 \(line 5 and line 7\); DO_SET_SERVO 183 \(line 6\)/);
    expect(notes).not.toContain('lap');
  });

  test('forward to a command does not skip that too', async () => {
    const { waypoints, notes } = await open(waypointList(A, [177, 4, 1], B, [183], C));
    expect(waypoints.map(({ commands }) => codesOf(commands))).toEqual([[183], []]);
    expect(notes).toContain('Dropped DO_JUMP 177 (line 4)');
  });

  test('back to a command tells that its laps miss it', async () => {
    expect((await open(waypointList([178], A, B, [177, 1, 2]))).notes).toMatch(
      /target of DO_JUMP.*is a command/,
    );
  });

  test('follows its target through thinning, which loses no command', async () => {
    const near = [16, 9, 0, 50.00201];
    const { waypoints } = await open(waypointList(A, B, near, [183], C, D, [177, 5, 1]), { thin: 20 });
    expect(waypoints[1]).toMatchObject({ holdSeconds: 9, commands: [{ command: 183 }] });
    expect(waypoints[3].commands[0].params[0]).toBe(2);
  });
});

test('version 120 has no home', async () => {
  const text = waypointList([16, 0, 0, 50.001]);
  expect((await open(text)).waypoints).toHaveLength(1);
  expect((await open(text.replace('110', '120'))).waypoints).toHaveLength(2);
  expect((await refusal(text.replace('110', '100'))).message).toMatch(/only QGC WPL 110 and 120/);
});

test.each([undefined, 'all'])(
  'a plan of patterns alone is refused by their name, with the layer %s',
  async (layer) => {
    const mission = { plannedHomePosition: [50, 4, 0], items: [{ complexItemType: 'CorridorScan' }] };
    expect(await refusal(JSON.stringify({ fileType: 'Plan', mission }), { layer })).toEqual({
      message: expect.stringMatching(/does not list the points of "CorridorScan"/),
    });
  },
);
