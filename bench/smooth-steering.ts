/** How soon a route with smooth steering comes, and how far above the bound it ends. */
import { type Scene, solve } from '../src/index.ts';
import { validateScene } from '../src/scene/validate.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { obstacleRows } from '../src/testing/obstacle-scenes.ts';
import { solveAfresh } from '../src/worker/solve-job.ts';
import { secondsToFirstRoute } from './measure.ts';
import { atMost, mean, median, percent, printTable, time, times } from './report.ts';
import { GIVEN, paperScenes, thousands } from './scenes.ts';

const TO_A_GAP = { gap: 1e-4 };
const FRAMES_PER_DRAG = 10;

const smooth = (scene: Scene): Scene => ({ ...scene, steeringLength: 0.3 * scene.turningRadius });

async function each<Value>(scenes: Scene[], measure: (scene: Scene) => Promise<Value>): Promise<Value[]> {
  const values: Value[] = [];
  for (const scene of scenes) values.push(await measure(scene));
  return values;
}

async function finished(scene: Scene): Promise<{ seconds: number; gap: number }> {
  const began = performance.now();
  const result = await solve(scene);
  const seconds = (performance.now() - began) / 1000;
  checkResult(scene, result);
  return { seconds, gap: result.gap ?? Number.NaN };
}

/** The worker's time for each frame, while a waypoint in the middle is dragged by one radius. */
async function secondsPerFrame(scene: Scene): Promise<number[]> {
  const context = { signal: new AbortController().signal, onProgress: () => {} };
  const frames = Array.from({ length: FRAMES_PER_DRAG }, (_, frame) => {
    const dragged = scene.waypoints[10];
    const x = dragged.x + (scene.turningRadius * frame) / FRAMES_PER_DRAG;
    return { ...scene, waypoints: scene.waypoints.with(10, { ...dragged, x }) };
  });
  return each(frames, async (frame) => {
    const began = performance.now();
    const { result } = await solveAfresh({ scene: validateScene(frame), isSketch: true }, context);
    const seconds = (performance.now() - began) / 1000;
    checkResult(frame, result);
    return seconds;
  });
}

export async function smoothSteering(): Promise<void> {
  const papers = paperScenes(GIVEN, TO_A_GAP);
  const sites = obstacleRows()
    .filter(({ scene, bestKnown }) => Number.isFinite(bestKnown) && scene.waypoints.length <= 20)
    .map(({ scene }) => smooth(scene));
  await each(papers, (scene) => finished(smooth(scene)));
  await each(sites, (scene) => secondsToFirstRoute(scene, 3));

  const delays = await each(
    papers,
    async (scene) => (await secondsToFirstRoute(smooth(scene), 3)) - (await secondsToFirstRoute(scene, 3)),
  );
  const runs = await each(papers, (scene) => finished(smooth(scene)));
  const [one, four] = await each(
    [1, 4].map((count) => smooth(thousands(count, TO_A_GAP))),
    (scene) => secondsToFirstRoute(scene, 3),
  );
  const amongZones = await each(sites, (scene) => secondsToFirstRoute(scene, 3));
  const frames = (await each(papers.map(smooth), secondsPerFrame)).flat();
  printTable(
    'Smooth steering, over 0.3 radii',
    ['Work', 'Measured', 'Target'],
    [
      ['20 waypoints: the first smooth route, after the sharp one', ...atMost(median(delays), 0.015, time)],
      ['The same, finished', ...atMost(median(runs.map(({ seconds }) => seconds)), 0.1, time)],
      ['The same, above the bound in the mean', ...atMost(mean(runs.map(({ gap }) => gap)), 0.007, percent)],
      ['1,000 waypoints: the first smooth route', ...atMost(one, 1, time)],
      ['4,000 waypoints, beside that', ...atMost(four / one, 5, times)],
      ['Among zones, up to 20 waypoints: the first smooth route', ...atMost(median(amongZones), 0.05, time)],
      ['The same, at worst', time(Math.max(...amongZones)), ''],
      ['Dragging one of 20 waypoints: a smooth route', ...atMost(median(frames), 1 / 60, time)],
      ['The same, at worst', ...atMost(Math.max(...frames), 0.05, time)],
    ],
  );
}
