import { expect, test, vi } from 'vitest';
import { validateScene } from '../scene/validate.ts';
import { checkResult } from '../testing/check-result.ts';
import { Editor, withMoved } from '../testing/editing.ts';
import { referenceScene } from '../testing/reference.ts';
import { SHEDS } from '../testing/sheds.ts';
import type { Input, JobName, Progress, Reply } from './messages.ts';
import { serveJobs } from './serve-jobs.ts';

function startWorker() {
  const replies: Reply[] = [];
  const send = serveJobs((reply) => replies.push(structuredClone(reply)));
  let nextId = 0;
  const reply = (kind: Reply['kind'], id?: number) =>
    vi.waitUntil(() => replies.find((each) => each.kind === kind && (!('id' in each) || each.id === id)), {
      timeout: 60_000,
      interval: 5,
    });
  const start = <Name extends JobName>(job: Name, input: Input<Name>): number => {
    send({ kind: 'start', id: nextId, job, input });
    return nextId++;
  };
  const output = async <Value = Progress>(id: number) =>
    ((await reply('done', id)) as { output: Value }).output;
  return { replies, send, reply, start, output };
}

const row = (...places: number[]) =>
  validateScene({ turningRadius: 2, waypoints: places.map((x) => ({ x, y: 0 })) });

/** With a radius as large as the scene, the search goes on until it is stopped. */
const ENDLESS = referenceScene('fifty', { turningRadius: 1000, order: 'best', solver: { gap: 1e-6 } });

test('of a burst of edits, only the last is solved', async () => {
  const { start, output, replies } = startWorker();
  const ids = [10, 20, 30].map((x) => start('solve', { scene: row(0, x) }));
  expect((await output(ids[2])).result.length).toBeCloseTo(30);
  expect(new Set(replies.map((reply) => 'id' in reply && reply.id))).toEqual(new Set([ids[2]]));
});

test('an edit stops the search that runs, and is answered after it', async () => {
  const { start, reply, output, replies } = startWorker();
  const search = start('solve', { scene: ENDLESS });
  await reply('progress', search);
  const edit = start('solve', { scene: row(0, 7) });
  expect((await output(edit)).result).toMatchObject({ status: 'solved', length: expect.closeTo(7) });
  expect((await output(search)).result.status).toBe('cancelled');
  expect(replies.at(-1)).toMatchObject({ id: edit });
});

test('a stopped search has a drivable route, and carries on from where it was', async () => {
  const { start, send, reply, output } = startWorker();
  const runUntilNews = async (job: 'solve' | 'keepGoing') => {
    const id = start(job, { scene: ENDLESS });
    await reply('progress', id);
    send({ kind: 'stop' });
    return output(id);
  };
  const [first, second] = [await runUntilNews('solve'), await runUntilNews('keepGoing')];
  for (const { result } of [first, second]) checkResult(ENDLESS, result);
  expect(second.milestones.slice(0, first.milestones.length)).toEqual(first.milestones);
  expect(second.result.lowerBound).toBeGreaterThanOrEqual(first.result.lowerBound);
});

test('the bound of a held order never leaves the worker as a bound for the best order', async () => {
  const { start, output } = startWorker();
  const scene = { ...row(0, 30, 10, 20), order: 'best' as const };
  const startOrder = [0, 3, 1, 2];
  const held = await output(start('solve', { scene, startOrder, holdsOrder: true }));
  const best = await output(start('solve', { scene, startOrder }));

  expect(held.result).toMatchObject({
    order: startOrder,
    length: expect.closeTo(50),
    lowerBound: 0,
    gap: null,
  });
  expect(held.result.legs.map(({ from, to }) => `${from}-${to}`)).toEqual(['0-3', '3-1', '1-2']);
  expect(best.result.length).toBeCloseTo(30);
  for (const { lowerBound } of held.milestones) expect(lowerBound).toBeLessThanOrEqual(best.result.length);
});

test('a job that throws is reported, and the next one runs', async () => {
  const { start, reply, output } = startWorker();
  start('heatMap', {});
  expect(await reply('failed')).toMatchObject({ message: expect.stringContaining('undefined') });
  const refused = start('solve', { scene: { ...row(0, 1), steeringLength: 1e6 } });
  expect(await reply('no-route', refused)).toMatchObject({
    cause: { message: expect.stringContaining('the limit is 50 turning radii'), isRefused: true },
  });
  expect((await output(start('solve', { scene: row(0, 4) }))).result.length).toBeCloseTo(4);
});

const LONG = referenceScene('thousand').waypoints.slice(0, 120);

test.each([
  { name: 'in the middle', moved: [60] },
  { name: 'at the start', moved: [0] },
  { name: 'near the end', moved: [117, 119] },
  { name: 'at the start of a loop', moved: [0], closed: true },
  { name: 'at the end of a loop', moved: [115, 119], closed: true },
  { name: 'with prices', moved: [4, 12], reverseFactor: 2, cuspCost: 30 },
  { name: 'forward only', moved: [115], forwardOnly: true },
  { name: 'at a fixed k', moved: [30], solver: { k: 4 } },
  { name: 'in a held order', moved: [7], order: 'best' as const, closed: true },
])('a drag $name of a long route solves the legs nearby, and proves it at rest', async (row) => {
  const { name, moved, ...settings } = row;
  const { start, output } = startWorker();
  const sceneAt = (shift: number) =>
    validateScene({
      turningRadius: 100,
      ...settings,
      waypoints: LONG.map((point, index) =>
        moved.includes(index) ? { ...point, x: point.x + shift } : point,
      ),
    });
  const held = row.order && { holdsOrder: true, startOrder: [0, ...[...LONG.keys()].slice(1).reverse()] };
  const before = await output(start('solve', { scene: sceneAt(0), ...held }));
  for (const shift of [40, -150]) {
    const input = { scene: sceneAt(shift), isSketch: true, ...held };
    const { result, hasBound } = await output(start('solve', input));
    expect({ hasBound, ...result }).toMatchObject({
      hasBound: false,
      lowerBound: 0,
      order: before.result.order,
    });
    // Like the legs of any held order, its relaxed ones prove nothing.
    checkResult({ ...input.scene, order: 'best' }, result);
    const changed = result.legs.filter((leg, place) => leg.length !== before.result.legs[place].length);
    expect(changed.length).toBeLessThanOrEqual(16);
  }
  const proved = await output(start('keepGoing', { scene: sceneAt(-150), isSketch: true, ...held }));
  expect(proved).toMatchObject({ hasBound: !held, result: { status: 'solved' } });
  if (!held) checkResult(sceneAt(-150), proved.result);
});

test.each([
  { name: 'the radius', change: { turningRadius: 50 } },
  { name: 'a zone', change: { obstacles: [{ circle: { x: -500, y: -500, radius: 1 } }] } },
  {
    name: 'far-apart waypoints',
    change: { waypoints: LONG.map((at, i) => ({ ...at, x: at.x + +(i % 50 === 9) })) },
  },
])('a drag that changes $name keeps no old leg', async ({ change }) => {
  const { start, output } = startWorker();
  const scene = validateScene({ turningRadius: 100, waypoints: LONG });
  await output(start('solve', { scene }));
  const waypoints = LONG.with(9, { ...LONG[9], y: LONG[9].y + 5 });
  const edited = validateScene({ ...scene, waypoints, ...change });
  const { result, hasBound } = await output(start('solve', { scene: edited, isSketch: true }));
  expect(hasBound).toBe(true);
  checkResult(edited, result);
});

test.each([
  { name: 'a long open route', waypoints: LONG.slice(0, 100), dragged: [0, 50, 99], closed: false },
  {
    name: 'the start of a long closed one',
    waypoints: LONG.slice(0, 100),
    dragged: [2, 4, 95],
    closed: true,
  },
  { name: 'a held order', waypoints: LONG.slice(0, 5), dragged: [2], closed: true, order: [0, 2, 1, 4, 3] },
])(
  'with smooth steering, a drag in $name never shows a jump',
  async ({ waypoints, dragged, closed, order }) => {
    const { start, output } = startWorker();
    const held = order && { startOrder: order, holdsOrder: true };
    let scene = validateScene({
      turningRadius: 100,
      steeringLength: 30,
      closed,
      order: order ? 'best' : 'given',
      waypoints,
    });
    await output(start('solve', { scene, isSketch: true, ...held }));
    for (const index of dragged) {
      const moved = scene.waypoints[index];
      scene = { ...scene, waypoints: scene.waypoints.with(index, { ...moved, x: moved.x + 70 }) };
      const { result, hasBound } = await output(start('solve', { scene, isSketch: true, ...held }));
      expect(hasBound).toBe(false);
      checkResult({ ...scene, order: 'best' }, result);
    }
  },
);

test.each([{}, { order: 'best' as const, closed: true }])(
  'without zones, a drag keeps the smooth legs that are not beside it, in %o',
  async (settings) => {
    const scene = { ...SHEDS, obstacles: [], steeringLength: 1, ...settings };
    const editor = new Editor();
    await editor.show(scene);
    await editor.show(withMoved(scene, 2, 30.3, 2), { isSketch: true });
    const [before, after] = [editor.settled, editor.latest].map((route) =>
      route?.legs
        .filter(({ from, to }) => from !== 2 && to !== 2)
        .map(({ segments }) => segments.map(({ length }) => length.toFixed(9))),
    );
    expect(editor.latest).not.toBe(editor.settled);
    expect(after).toEqual(before);
  },
);
