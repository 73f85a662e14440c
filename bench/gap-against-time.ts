import { writeFileSync } from 'node:fs';
import { type Scene, solve } from '../src/index.ts';
import { referenceScene } from '../src/testing/reference.ts';
import { type Curve, logPlot } from './log-plot.ts';
import { PAPER } from './paper-tables.ts';
import { BEST, GIVEN, paperScenes, shuffled, thousands } from './scenes.ts';

const FILE = 'docs/images/gap-against-time.svg';

async function curveOf(label: string, scene: Scene): Promise<Curve> {
  for (const end = performance.now() + 1500; performance.now() < end; ) {
    await solve(scene, { timeLimitSeconds: 1, onProgress: () => {} });
  }
  const points: Curve['points'] = [];
  const last = await solve(scene, {
    timeLimitSeconds: 30,
    onProgress: ({ seconds, gap }) => points.push([seconds, gap ?? 1]),
  });
  return { label, points: [...points, [last.seconds, last.gap ?? 1]] };
}

export async function gapAgainstTime(): Promise<void> {
  const solver = { gap: 1e-4 };
  const tour = (name: string): Scene => shuffled(referenceScene(name, { ...BEST, solver }));
  const curves = [
    await curveOf('20, given', paperScenes(GIVEN, solver)[0]),
    await curveOf('1,000, given', thousands(1, solver)),
    await curveOf('20, best', tour('paper-01')),
    await curveOf('50, best', tour('fifty')),
    await curveOf('200, best', tour('two-hundred')),
  ];
  const [{ seconds, gaps }] = PAPER;
  const paper: Curve = { label: 'paper, 20, given', points: seconds.map((at, column) => [at, gaps[column]]) };
  writeFileSync(FILE, logPlot([...curves, paper]));
  console.log(`\nThe plot of gap against time is in ${FILE}.`);
}
