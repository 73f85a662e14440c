/** What users write by hand: a uniform grid of headings and a sweep. It finds a route, and proves nothing. */
import { type Pose, pathLength, type Scene } from '../src/index.ts';
import { wedgeOf } from '../src/scene/scene.ts';
import { secondsOf, timeEach } from './measure.ts';
import { median, printTable, time } from './report.ts';
import { GIVEN, paperScenes } from './scenes.ts';

const MOST_STEPS = 512;

function gridLength({ waypoints, turningRadius }: Scene, steps: number): number {
  const layers = waypoints.map((waypoint) => {
    const { headingDeg, fovDeg } = wedgeOf(waypoint);
    const poseAtStep = (step: number): Pose => ({
      x: waypoint.x,
      y: waypoint.y,
      theta: ((headingDeg + fovDeg * (step / steps - 0.5)) * Math.PI) / 180,
    });
    return Array.from({ length: steps + 1 }, (_, step) => poseAtStep(step));
  });
  let costs = layers[0].map(() => 0);
  for (let leg = 1; leg < layers.length; leg++) {
    const before = costs;
    costs = layers[leg].map((to) =>
      layers[leg - 1].reduce(
        (least, from, step) => Math.min(least, before[step] + pathLength(from, to, turningRadius)),
        Number.POSITIVE_INFINITY,
      ),
    );
  }
  return Math.min(...costs);
}

/** Ever finer grids, each with its length and its own time alone, until one is as short as `goal`. */
function gridsDownTo(scene: Scene, goal: number): { length: number; seconds: number }[] {
  const grids: { length: number; seconds: number }[] = [];
  for (let steps = 2; steps <= MOST_STEPS && !grids.some(({ length }) => length <= goal); steps *= 2) {
    const began = performance.now();
    grids.push({ length: gridLength(scene, steps), seconds: (performance.now() - began) / 1000 });
  }
  return grids;
}

export async function gridBaseline(): Promise<void> {
  const scenes = paperScenes(GIVEN, { gap: 1e-4 });
  const ours = await timeEach(scenes, 5);
  const grids = scenes.map((scene, index) => gridsDownTo(scene, ours[index].result.length * (1 + 1e-9)));
  const goals: [string, number][] = [
    ['within 0.01% of our length', 1e-4],
    ['within 0.0001%', 1e-6],
    ['to our length', 1e-9],
  ];
  const rows = goals.map(([goal, excess]) => {
    const seconds = grids.map(
      (tries, index) =>
        tries.find(({ length }) => length <= ours[index].result.length * (1 + excess))?.seconds ??
        Number.MAX_VALUE,
    );
    const longest = median(grids.map((tries) => tries[tries.length - 1].seconds));
    const typical = median(seconds) < Number.MAX_VALUE ? time(median(seconds)) : `over ${time(longest)}`;
    return [`Grid, ${goal}`, typical, String(seconds.filter((value) => value < Number.MAX_VALUE).length)];
  });
  printTable(
    'Beside a uniform grid',
    ['Method', 'Median time', `Scenes of 25 (grid: up to ${MOST_STEPS} steps)`],
    [['Wedgeway, with a proof to 0.01%', time(median(secondsOf(ours))), String(ours.length)], ...rows],
  );
}
