/** The best order of up to 30 waypoints, which the sweep over sets proves. */
import type { Scene } from '../src/index.ts';
import { expectedRows } from '../src/testing/expected.ts';
import { hardScene } from '../src/testing/hard-scenes.ts';
import { secondsOf, type Timed } from './measure.ts';
import { atMost, median, megabytes, percent, printTable, time, times } from './report.ts';
import { BEST, paperScenes } from './scenes.ts';
import { sideBySide, solveFresh } from './side-by-side.ts';
import { VEHICLES, withVehicle } from './vehicles.ts';

const FINE = { gap: 1e-4 };
const LIMIT_SECONDS = 10;

const worst = (values: number[]): number => Math.max(...values);

const outcome = ({ seconds, result }: Timed): string =>
  result.status === 'solved' ? time(seconds) : `gap of ${percent(result.gap ?? Number.NaN)}`;

/** Each version's route must respect the other's bound. */
async function compared(scenes: Scene[], rounds: number): Promise<{ released: Timed[]; today: Timed[] }> {
  const { released, today } = await sideBySide(scenes, { rounds, timeLimitSeconds: LIMIT_SECONDS });
  today.forEach(({ result }, index) => {
    const before = released[index].result;
    if (Math.max(result.lowerBound / before.length, before.lowerBound / result.length) > 1 + 1e-9)
      throw new Error(`The versions contradict each other on scene ${index + 1}`);
  });
  return { released, today };
}

async function besideReleased(): Promise<void> {
  const fine = await compared(paperScenes(BEST, FINE), 1);
  const atK = await compared(paperScenes(BEST, { k: 16 }), 1);
  const few = expectedRows()
    .map(({ scene }) => scene)
    .filter(({ order, waypoints }) => order === 'best' && waypoints.length > 3 && waypoints.length < 20);
  const small = await compared(few, 5);
  const row = (work: string, runs: typeof fine, pick: typeof median, target: number): string[] => {
    const [before, now] = [runs.released, runs.today].map((own) => pick(secondsOf(own)));
    return [work, time(before), time(now), ...atMost(now / before, target, times)];
  };
  const [leastGain] = [fine, atK, small]
    .flatMap(({ released, today }) =>
      today.map((run, index) => ({ released: [released[index]], today: [run] })),
    )
    .sort((a, b) => b.today[0].seconds / b.released[0].seconds - a.today[0].seconds / a.released[0].seconds);
  printTable(
    'The best order, beside the last release',
    ['Work', 'Released', 'Today', 'Ratio', 'Target'],
    [
      row('20 waypoints, to 0.01%: median', fine, median, 1.25),
      row('the same: worst', fine, worst, 1.25),
      row('20 waypoints, k = 16: median', atK, median, 1.25),
      row('The smaller reference scenes: median', small, median, 1.25),
      row('Of all these, the scene that compares worst', leastGain, worst, 1.25),
    ],
  );
}

/** Each in a new process, so the times include the warming up. */
async function hardScenes(): Promise<void> {
  const named = (names: string[], target: number): [string, Scene, number][] =>
    names.map((name) => [`\`${name}\``, hardScene(name), target]);
  const papers = paperScenes(BEST, FINE);
  const cases: [string, Scene, number][] = [
    ['`paper-01`', papers[0], 0.5],
    ...named(['tight-12', 'free-10', 'free-16', 'row-ends-24', 'car-park-30'], 1),
    ...named(['tight-20', 'orchard-30'], 5),
    ...papers
      .slice(0, 3)
      .map((scene, index): [string, Scene, number] => [
        `\`paper-0${index + 1}\`, radius 1,000`,
        { ...scene, turningRadius: 1000 },
        5,
      ]),
  ];
  const rows: string[][] = [];
  for (const [work, scene, target] of cases) {
    const released = await solveFresh('released', scene, LIMIT_SECONDS);
    const today = await solveFresh('today', scene, LIMIT_SECONDS);
    const [, aim] = atMost(today.seconds, target, time);
    rows.push([work, outcome(released), outcome(today), aim, megabytes(today.peakBytes)]);
  }
  printTable(
    `The first solve of a new process, best order, to 0.01% or for ${LIMIT_SECONDS} s`,
    ['Scene', 'Released', 'Today', 'Target', 'Peak memory'],
    rows,
  );
}

async function vehicles(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, vehicle] of VEHICLES) {
    const scenes = paperScenes(BEST, FINE).map((scene) => withVehicle(scene, vehicle));
    const { today } = await sideBySide(scenes, { timeLimitSeconds: LIMIT_SECONDS, versions: ['today'] });
    const solved = today.filter(({ result }) => result.status === 'solved').length;
    const seconds = secondsOf(today);
    rows.push([
      name,
      `${solved} of ${scenes.length}`,
      time(worst(seconds)),
      ...atMost(median(seconds), 2, time),
    ]);
  }
  printTable('20 waypoints, best order, to 0.01%', ['Vehicle', 'Solved', 'Worst', 'Median', 'Target'], rows);
}

export async function smallOrders(): Promise<void> {
  await besideReleased();
  await hardScenes();
  await vehicles();
}
