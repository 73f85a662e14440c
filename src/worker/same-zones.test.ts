import { expect, test } from 'vitest';
import { validateScene } from '../scene/validate.ts';
import { SHEDS } from '../testing/sheds.ts';
import type { Request } from './messages.ts';
import { zoneOmitter, zoneRestorer } from './same-zones.ts';

test('zones are sent only when they change, and each job arrives whole', () => {
  const [omit, restore] = [zoneOmitter(), zoneRestorer()];
  const scene = validateScene(SHEDS);
  const { obstacles } = scene;
  const sent = [obstacles, obstacles, undefined, obstacles, obstacles?.slice(1)].map((obstacles, id) => {
    const request: Request = { kind: 'start', id, job: 'solve', input: { scene: { ...scene, obstacles } } };
    const message = structuredClone(omit(request));
    expect(restore(message)).toMatchObject(request);
    return JSON.stringify(message).includes('polygon');
  });
  expect(sent).toEqual([true, false, false, true, true]);
});
