/** Single legs that a zone blocks, beside OMPL's sampling planners. */
import { type Scene, shortestPath, solve } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { obstacleScene } from '../src/testing/obstacle-scenes.ts';
import { FreeSpace } from '../src/zones/free-space.ts';
import { buildPlanner, omplLength, poseOf } from './ompl-planner.ts';
import { atMost, median, percent, printTable } from './report.ts';

const [OUR_SECONDS, THEIR_SECONDS] = [0.1, 5];
/** In turning radii: how far beyond a leg's ends OMPL samples. */
const BORDER = 3;

/** The first five legs of each scene whose shortest path collides, with each heading at its wedge's centre. */
function blockedScenes(): Scene[] {
  return ['random-20', 'random-20-dense'].flatMap((name) => {
    const scene = obstacleScene(name);
    const space = new FreeSpace(scene, scene.turningRadius);
    const exact = scene.waypoints.map((waypoint) => ({ ...waypoint, fovDeg: 0 }));
    return exact
      .slice(1)
      .map((to, leg) => [exact[leg], to])
      .filter(([from, to]) => !space.isClearPath(shortestPath(poseOf(from), poseOf(to), scene.turningRadius)))
      .slice(0, 5)
      .map((waypoints) => ({ ...scene, waypoints }));
  });
}

export async function blockedLegs(): Promise<void> {
  if (!buildPlanner()) return;
  const scenes = blockedScenes();
  for (const scene of scenes) await solve(scene, { timeLimitSeconds: OUR_SECONDS });
  const runs: number[][] = [];
  for (const scene of scenes) {
    const result = await solve(scene, { timeLimitSeconds: OUR_SECONDS });
    checkResult(scene, result);
    const { lowerBound } = await solve(scene, { timeLimitSeconds: 1 });
    const theirs = await Promise.all(
      ['rrt', 'bit'].map((planner) => omplLength(planner, scene, THEIR_SECONDS, BORDER)),
    );
    runs.push([result.length, ...theirs].map((length) => length / lowerBound - 1));
  }
  const columns = [0, 1, 2].map((planner) => runs.map((run) => run[planner]));
  const [ours, ...theirs] = columns.map(median);
  const names = [
    `Wedgeway at ${OUR_SECONDS} s`,
    ...['RRT*', 'BIT*'].map((name) => `OMPL's ${name} at ${THEIR_SECONDS} s`),
  ];
  printTable(
    `${scenes.length} blocked legs: length above the lower bound`,
    ['Planner', 'No route', 'Worst', 'Median', 'Target'],
    columns.map((excesses, planner) => [
      names[planner],
      String(excesses.filter((excess) => !Number.isFinite(excess)).length),
      percent(Math.max(...excesses.filter(Number.isFinite))),
      ...(planner === 0 ? atMost(ours, Math.min(...theirs), percent) : [percent(theirs[planner - 1]), '']),
    ]),
  );
}
