import { listed } from '../../formats/common/wording.ts';
import { commandName } from '../../formats/missions/command-names.ts';
import { withJumpsRenumbered } from '../../scene/commands.ts';
import type { Scene } from '../../scene/scene.ts';

type Commanded = Pick<Scene, 'waypoints' | 'mission'>;

/** One mission after the other. It has one end and one return point, so `lost` tells of a second. */
export function joinMissions(first: Commanded, added: Commanded): Commanded & { lost: string[] } {
  const count = first.waypoints.length;
  const second = withJumpsRenumbered(added, (index) => count + index);
  const [own = {}, other = {}] = [first.mission, second.mission];
  const { before: opening = [] } = other;
  const last = first.waypoints.at(-1);
  // What the second mission begins with still comes just before its first waypoint.
  const waypoints =
    last && opening.length > 0
      ? first.waypoints.with(-1, { ...last, commands: [...(last.commands ?? []), ...opening] })
      : first.waypoints;
  const mission = {
    before: last ? own.before : [...(own.before ?? []), ...opening],
    after: own.after ?? other.after,
    rally: [...(own.rally ?? []), ...(other.rally ?? [])],
    breachReturn: own.breachReturn ?? other.breachReturn,
  };
  const ending = (own.after && other.after)?.map(({ command }) => commandName(command));
  return {
    waypoints: [...waypoints, ...second.waypoints],
    ...((first.mission ?? second.mission) && { mission }),
    lost: [
      ...(ending ? [`The mission keeps its own end, and drops the added ${listed(ending)}.`] : []),
      ...(own.breachReturn && other.breachReturn ? ['The fence keeps its own return point.'] : []),
    ],
  };
}
