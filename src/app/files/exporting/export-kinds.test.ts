import { expect, test } from 'vitest';
import { writeRoute } from '../../../formats/index.ts';
import { validateScene } from '../../../scene/validate.ts';
import { solve } from '../../../solver/solve.ts';
import { namedFor } from './export-kinds.ts';

test("the app's GPX numbers its nameless waypoints, and the library's leaves them as they are", async () => {
  const waypoints = [
    { x: 0, y: 0, name: 'Gate' },
    { x: 9, y: 0 },
  ];
  const scene = validateScene({ turningRadius: 1, origin: { lat: 47, lon: 8 }, waypoints });
  const result = await solve(scene);
  const namesIn = async (written) =>
    [...(await writeRoute('gpx', written, result)).text.matchAll(/<wpt.*<name>(.*?)</g)].map(
      ([, name]) => name,
    );
  expect(await namesIn(namedFor('gpx', scene))).toEqual(['Gate', '2']);
  expect(await namesIn(scene)).toEqual(['Gate']);
});
