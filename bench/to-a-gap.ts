import type { Scene } from '../src/index.ts';
import { referenceScene } from '../src/testing/reference.ts';
import { secondsOf, secondsToFirstRoute, timeEach } from './measure.ts';
import { atMost, median, printTable, time } from './report.ts';
import { BEST, GIVEN, paperScenes, shuffled, thousands } from './scenes.ts';

export async function toAGap(): Promise<void> {
  const rows: string[][] = [];
  const add = (work: string, seconds: number, target?: number): void => {
    rows.push([work, ...(target ? atMost(seconds, target, time) : [time(seconds), ''])]);
  };
  const secondsFor = async (scenes: Scene[], rounds: number): Promise<number[]> =>
    secondsOf(await timeEach(scenes, rounds));

  add(
    '20 waypoints, given order, to 0.1%: median',
    median(await secondsFor(paperScenes(GIVEN, { gap: 1e-3 }), 9)),
    0.008,
  );
  add('the same, to 0.01%: median', median(await secondsFor(paperScenes(GIVEN, { gap: 1e-4 }), 9)), 0.03);

  const tours = paperScenes(BEST, { gap: 1e-4 });
  const listed = await secondsFor(tours, 3);
  add('20 waypoints, best order, to 0.01%: median', median(listed), 0.8);
  add('the same: worst', Math.max(...listed), 5);
  add('the same, shuffled: median', median(await secondsFor(tours.map(shuffled), 1)));
  const firsts: number[] = [];
  for (const scene of tours) firsts.push(await secondsToFirstRoute(shuffled(scene), 1));
  add('the same, first drivable route: worst', Math.max(...firsts), 0.03);

  add('`thousand`, given order, to 0.1%', (await secondsFor([thousands(1, { gap: 1e-3 })], 5))[0], 0.5);
  add('the same, to 0.01%', (await secondsFor([thousands(1, { gap: 1e-4 })], 3))[0]);
  const fifty = referenceScene('fifty', { ...BEST, solver: { gap: 0.005 } });
  add('`fifty`, best order, to 0.5%', (await secondsFor([fifty], 3))[0], 10);
  printTable('To a proved gap', ['Work', 'Time', 'Target'], rows);
}
