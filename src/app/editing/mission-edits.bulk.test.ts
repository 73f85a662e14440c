import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { writeRoute } from '../../formats/index.ts';
import { parseScene } from '../../scene/parse-scene.ts';
import { sceneToText } from '../../scene/scene-text.ts';
import { validateScene } from '../../scene/validate.ts';
import { solve } from '../../solver/solve.ts';
import { itemsOf } from '../../testing/autopilot.ts';
import { eastNorth, open } from '../../testing/files.ts';
import { sceneInOrder } from '../../worker/held-order.ts';
import { fromShareHash, toShareHash } from '../keeping/share-link.ts';
import { joinScenes } from './join-scenes.ts';
import {
  placed,
  reversed,
  startingAt,
  withAdded,
  withChanged,
  withInserted,
  withMoved,
  without,
} from './list-edits.ts';

/** A list of items, and what each of its stops should carry. A command is known by its serial number, in its third parameter. */
function randomMission(random, firstSerial) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const stops = Array.from({ length: 3 + Math.floor(random() * 3) }, (_, index) => ({
    name: String(firstSerial + 100 * index),
    hold: pick([0, 0, 2, 30]),
    commands: Array.from({ length: pick([0, 1, 3]) }, (_, at) => ({
      command: pick([177, 177, 178, 181, 183, 93, 40_000]),
      serial: firstSerial + 100 * index + at,
    })),
  }));
  const numberOf = (stop) =>
    stops.slice(0, stops.indexOf(stop)).reduce((sum, { commands }) => sum + 1 + commands.length, 1);
  const rows = stops.flatMap((stop, index) => [
    [3, 16, stop.hold, 0, 0, pick([0, 90, 200]), 50 + random() / 2000, 4 + random() / 2000],
    ...stop.commands.map((each) => {
      if (each.command !== 177) return [2, each.command, 1, 'nan', each.serial, 0, 0, 0];
      const target = pick([stops[0], stops[index + 1] ?? stops[0], pick(stops.slice(0, index + 1))]);
      each.target = target.name;
      // A jump forward that is taken would leave commands unreached.
      return [2, 177, numberOf(target), stops.indexOf(target) > index ? 0 : 2, each.serial, 0, 0, 0];
    }),
  ]);
  const lines = [[0, 16, 0, 0, 0, 0, 50, 4], ...rows, [2, 20, 0, 0, 0, 0, 0, 0]].map((row, at) =>
    [at, 0, ...row, 0, 1].join('\t'),
  );
  return { text: `QGC WPL 110\n${lines.join('\n')}`, stops };
}

async function opened({ text, stops }) {
  const { notes, ...scene } = await open(text, { k: 2 });
  return withChanged(scene, [...stops.keys()], (waypoint, index) => ({
    ...waypoint,
    name: stops[index].name,
  }));
}

function randomEdit(scene, random) {
  const index = () => Math.floor(random() * scene.waypoints.length);
  const somewhere = () => ({ x: 80 * random(), y: 80 * random() });
  const copyOf = (waypoint) => ({
    ...placed(waypoint, somewhere()),
    name: waypoint.name && `${waypoint.name}'`,
  });
  const edits = [
    () => withInserted(scene, index(), somewhere()),
    () => (scene.waypoints.length > 2 ? without(scene, [index()]) : scene),
    () => withMoved(scene, index(), index()),
    () => withAdded(scene, index(), [copyOf(scene.waypoints[index()])]),
    () => withChanged(scene, [index()], (waypoint) => placed(waypoint, somewhere())),
    () => reversed(scene),
    () => startingAt(scene, index()),
    () => sceneInOrder(scene, [...scene.waypoints.keys()].reverse()),
    () => ({ ...scene, closed: !scene.closed }),
    () => ({ ...scene, closed: true, order: 'best' }),
    () => ({ ...scene, forwardOnly: !scene.forwardOnly }),
  ];
  return edits[Math.floor(random() * edits.length)]();
}

test('through random edits, a file and a link, each command comes out at its waypoint, or a warning names it', async () => {
  const jumps = { kept: 0, dropped: 0 };
  for (let seed = 1; seed <= 60; seed++) {
    const random = seededRandom(seed);
    const missions = [randomMission(random, 1000), randomMission(random, 2000)];
    let scene = await opened(missions[0]);
    if (seed % 3 === 0) scene = joinScenes(scene, await opened(missions[1])).scene;
    for (let edit = 0; edit < seed % 7; edit++) scene = randomEdit(scene, random);
    scene = await fromShareHash(await toShareHash(parseScene(sceneToText(validateScene(scene)))));

    const result = await solve(scene);
    const { text, warnings } = await writeRoute(seed % 2 ? 'plan' : 'waypoints', scene, result);
    const items = itemsOf(text);
    const drops = warnings.filter(({ message }) => message.startsWith('Dropped DO_JUMP'));
    const waypointAt = (number) => {
      const { params } = items.slice(0, number).findLast(({ command }) => command === 16);
      const { x, y } = eastNorth(scene.origin, { lat: params[4], lon: params[5] });
      return scene.waypoints.findIndex((waypoint) => Math.hypot(waypoint.x - x, waypoint.y - y) < 0.012);
    };
    const expected = [];
    for (const index of result.order) {
      const { name } = scene.waypoints[index];
      const stop = missions
        .flatMap(({ stops }) => stops)
        .find((stop) => stop.name === name?.replaceAll("'", ''));
      if (!stop) continue;
      const holds = items.filter(({ command }, at) => command === 16 && waypointAt(at + 1) === index);
      const hold = Math.max(...holds.map(({ params }) => params[0]));
      expect(hold === stop.hold || (hold === 1 && stop.hold === 0), `seed ${seed}`).toBe(true);
      const next = result.legs.find(({ from }) => from === index)?.to;
      let at = index;
      for (const { command, serial, target } of stop.commands) {
        const isKept = command !== 177 || target === scene.waypoints[next]?.name;
        if (command === 177) jumps[isKept ? 'kept' : 'dropped']++;
        if (!isKept)
          expect(drops.map(({ message }) => message).join(), `seed ${seed}`).toMatch(
            new RegExp(`waypoint ${index + 1} |\\d more`),
          );
        // A jump, and what follows it, come after the leg that it drives.
        else if (command === 177) at = next;
        if (isKept) expected.push({ command, serial, at, target: command === 177 ? next : undefined });
      }
    }
    const found = items.flatMap(({ command, params }, at) =>
      [16, 194, 20].includes(command)
        ? []
        : [
            {
              command,
              serial: params[2],
              at: waypointAt(at),
              target: command === 177 ? waypointAt(params[0]) : undefined,
            },
          ],
    );
    expect(found, `seed ${seed}`).toEqual(expected);
    expect(items.at(-1).command).toBe(20);
  }
  expect([jumps.kept > 15, jumps.dropped > 15]).toEqual([true, true]);
});
