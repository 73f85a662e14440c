import { expect, test } from 'vitest';
import { Solving } from '../solver/solving.ts';
import { referenceScene } from '../testing/reference.ts';
import { restorer, shrinker } from './patches.ts';

test('replies arrive whole, and a leg that an edit leaves alone is neither sent nor replaced', async () => {
  const [shrink, restore, memory] = [shrinker(), restorer(), {}];
  const scene = referenceScene('two-hundred', { order: 'given', solver: { gap: 1e-3 } });
  const passOn = async (waypoints) => {
    const report = await new Solving({ ...scene, waypoints }, { memory }).run();
    const reply = { kind: 'done', id: 0, output: { ...report, milestones: [] } };
    const sent = structuredClone(shrink(reply));
    const received = restore(sent);
    expect(received).toEqual(structuredClone(reply));
    restore(structuredClone(shrink({ kind: 'done', id: 1, output: [] })));
    return { sent: sent.output.result.legs.filter(Boolean), legs: received.output.result.legs };
  };
  const first = await passOn(scene.waypoints);
  const second = await passOn(scene.waypoints.with(90, { ...scene.waypoints[90], x: 0 }));
  expect(second.sent.map(({ from }) => from)).toEqual(expect.arrayContaining([89, 90]));
  expect(second.sent.length).toBeLessThan(12);
  expect(second.legs[20]).toBe(first.legs[20]);
  await passOn(scene.waypoints.slice(0, 150));
  await passOn(scene.waypoints);
});
