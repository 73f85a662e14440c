import { secondsOf, timeEach } from './measure.ts';
import { atMost, mean, median, percent, printTable, time } from './report.ts';
import { BEST, GIVEN, paperScenes } from './scenes.ts';

/** The paper's means over its own 25 scenes, at k = 4, 8 and 16 (MATLAB, 2.8 GHz i7). */
export const PAPER = [
  { variant: GIVEN, gaps: [0.0332, 0.0171, 0.0087], seconds: [44, 182, 743], target: 0.005, rounds: 9 },
  { variant: BEST, gaps: [0.0388, 0.0197, 0.0097], seconds: [48, 205, 1016], target: 0.3, rounds: 3 },
];

export async function paperTables(): Promise<void> {
  const rows: string[][] = [];
  for (const { variant, gaps, seconds, target, rounds } of PAPER) {
    for (const [column, k] of [4, 8, 16].entries()) {
      const runs = await timeEach(paperScenes(variant, { k }), rounds);
      const typical = median(secondsOf(runs));
      rows.push([
        variant.order,
        String(k),
        percent(gaps[column]),
        percent(mean(runs.map(({ result }) => result.gap ?? Number.NaN))),
        time(seconds[column]),
        time(mean(secondsOf(runs))),
        ...(k === 16 ? atMost(typical, target, time) : [time(typical), '']),
      ]);
    }
  }
  const header = [
    'Order',
    'k',
    'Mean gap, paper',
    'Ours',
    'Mean time, paper',
    'Ours',
    'Our median',
    'Target',
  ];
  printTable("The paper's Approx", header, rows);
}
