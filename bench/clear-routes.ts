/** How soon a route among zones comes, and how good it is after a second. */
import { solve } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { forest, raggedWarehouse, sideBySide, tracedLakes } from '../src/testing/large-sites.ts';
import { obstacleRows, obstacleScene } from '../src/testing/obstacle-scenes.ts';
import { solveAlone } from './large-scenes.ts';
import { secondsToFirstRoute } from './measure.ts';
import { atMost, megabytes, percent, printTable, time, times } from './report.ts';

async function referenceScenes(): Promise<void> {
  const rows = obstacleRows().filter(({ bestKnown }) => Number.isFinite(bestKnown));
  for (const { scene } of rows) {
    await secondsToFirstRoute(scene, 2);
    await solve(scene, { timeLimitSeconds: 0.1 });
  }
  const lines: string[][] = [];
  for (const { name, title, scene, bestKnown } of rows) {
    const first = await secondsToFirstRoute(scene, 9);
    const result = await solve(scene, { timeLimitSeconds: 1 });
    checkResult(scene, result);
    lines.push([
      title,
      ...(scene.waypoints.length > 20
        ? [time(first), '']
        : atMost(first, name === 'maze' ? 0.1 : 0.03, time)),
      ...atMost(
        result.length / bestKnown - 1,
        ['dead-end', 'random-100'].includes(name) ? 0.01 : 0.003,
        percent,
      ),
    ]);
  }
  printTable(
    'Routes among zones',
    ['Scene', 'First route', 'Target', 'Above the best known at 1 s', 'Target'],
    lines,
  );
}

async function largeSites(): Promise<void> {
  const one = obstacleScene('random-20');
  const ten = sideBySide(one, 10, 1200);
  const [short, long] = [await secondsToFirstRoute(one, 21), await secondsToFirstRoute(ten, 21)];
  const lines = [
    ['Ten copies of random-20: time to the first route, beside one', ...atMost(long / short, 15, times)],
    ['The same: peak memory in 5 s', ...atMost(solveAlone(ten, 5).peakBytes, 2 ** 30, megabytes)],
  ];
  for (const [name, siteWith] of Object.entries({
    'Ragged shelves': raggedWarehouse,
    Posts: forest,
    'Traced lakes': tracedLakes,
  })) {
    for (const vertices of [5000, 49_500]) {
      const seconds = await secondsToFirstRoute(siteWith(vertices), 1);
      const work = `${name}, ${vertices.toLocaleString('en')} vertices, 12 waypoints: first route`;
      lines.push([work, ...(vertices > 5000 ? [time(seconds), ''] : atMost(seconds, 1, time))]);
    }
  }
  printTable('Large sites', ['Work', 'Measured', 'Target'], lines);
}

export async function clearRoutes(): Promise<void> {
  await referenceScenes();
  await largeSites();
}
