import { countOf } from '../../common/format-number.ts';
import { withJumpsRenumbered } from '../../scene/commands.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { Scene, Waypoint } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';

type Points = Pick<Scene, 'waypoints' | 'mission'>;

/** Keeps both ends, and between them each point that is far enough from the last one kept. */
export function thinned<Given extends Points>(scene: Given, reading: Reading): Given {
  const { waypoints } = scene;
  const spacing = reading.options.thin;
  if (spacing === undefined) return scene;
  const kept = [waypoints[0]];
  const isClear = (a: Waypoint, b: Waypoint): boolean => Math.hypot(a.x - b.x, a.y - b.y) >= spacing;
  for (const waypoint of waypoints.slice(1, -1))
    if (isClear(waypoint, kept[kept.length - 1])) kept.push(waypoint);
  if (waypoints.length > 1) {
    const last = waypoints[waypoints.length - 1];
    while (kept.length > 1 && !isClear(last, kept[kept.length - 1])) kept.pop();
    kept.push(last);
  }
  const outcome = `Thinning kept ${kept.length.toLocaleString('en')} of ${countOf(waypoints.length, 'point')}`;
  if (kept.length > LIMITS.waypointsInGivenOrder) {
    throw new ChoiceError(
      'thin',
      `${outcome}, and the limit is ${LIMITS.waypointsInGivenOrder.toLocaleString('en')}.`,
    );
  }
  reading.note(`${outcome}.`);
  return handedOver(scene, new Set(kept), reading);
}

/** A point that goes leaves its commands, and the jumps to it, to the one kept before it. That has the longer hold. */
function handedOver<Given extends Points>(scene: Given, kept: Set<Waypoint>, reading: Reading): Given {
  const waypoints: Waypoint[] = [];
  let moved = 0;
  const heirs = scene.waypoints.map((waypoint) => {
    const { holdSeconds = 0, commands = [] } = waypoint;
    if (kept.has(waypoint))
      waypoints.push({ ...waypoint, ...(waypoint.commands && { commands: [...commands] }) });
    else if (holdSeconds > 0 || commands.length > 0) {
      const heir = waypoints[waypoints.length - 1];
      heir.holdSeconds = Math.max(heir.holdSeconds ?? 0, holdSeconds);
      heir.commands ??= [];
      for (const command of commands) heir.commands.push(command);
      moved++;
    }
    return waypoints.length - 1;
  });
  if (moved > 0)
    reading.warn(
      `The holds and commands of ${countOf(moved, 'point')} that thinning left out went to the point kept before.`,
      'thin',
    );
  return withJumpsRenumbered({ ...scene, waypoints }, (index) => heirs[index]);
}
