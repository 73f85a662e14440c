import { expect, test } from 'vitest';
import { open, refusal, waypointList } from '../../testing/files.ts';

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
  expect(notes).toMatch(/2 commands.*NAV_PAYLOAD_PLACE 94 \(line 6\); DO_SET_ROI_LOCATION 195 \(line 7\)/);
});

test('laps and the return home are named as missing from the route', async () => {
  const { notes } = await open(waypointList([16, 0, 0, 50.001], [177, 1, 3], [601, 7, -1], [20]));
  expect(notes).toMatch(
    /route lacks the 3 more laps .*line 4\), the endless laps .*line 5\) and the return home .*line 6/,
  );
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
