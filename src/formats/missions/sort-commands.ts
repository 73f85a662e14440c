/** Which of a scene's commands a mission along its route can hold, and where. */
import { isJump } from '../../scene/commands.ts';
import type { Command } from '../../scene/scene.ts';
import type { Route } from '../common/route.ts';
import { quote } from '../common/wording.ts';
import { DO_SET_REVERSE } from './mavlink.ts';

/** With its place in words, for a warning. */
export type PlacedCommand = Command & { place: string };

export interface SortedCommands {
  before: PlacedCommand[];
  /** By the waypoint's index. */
  byWaypoint: PlacedCommand[][];
  after: PlacedCommand[];
  dropped: PlacedCommand[];
}

/** A jump is kept where the leg that it drives is one of the route's. The route sets its own gears. */
export function sortCommands({ scene: { waypoints, mission }, result }: Route): SortedCommands {
  const nextOf = new Map(result.legs.map(({ from, to }) => [from, to]));
  const dropped: PlacedCommand[] = [];
  const kept = (commands: Command[] | undefined, place: string, next?: number): PlacedCommand[] =>
    (commands ?? []).flatMap((command) => {
      const isKept = isJump(command) ? command.params[0] === next : command.command !== DO_SET_REVERSE;
      if (!isKept) dropped.push({ ...command, place });
      return isKept ? [{ ...command, place }] : [];
    });
  return {
    before: kept(mission?.before, 'at the start', result.order[0]),
    byWaypoint: waypoints.map(({ commands, name }, index) =>
      commands
        ? kept(commands, `waypoint ${index + 1}${name ? ` ${quote(name)}` : ''}`, nextOf.get(index))
        : [],
    ),
    after: kept(mission?.after, 'at the end'),
    dropped,
  };
}
