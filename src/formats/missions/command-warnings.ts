import { isJump } from '../../scene/commands.ts';
import { hasZones } from '../../zones/zone.ts';
import type { Note } from '../common/options.ts';
import type { Route } from '../common/route.ts';
import { byKind } from './command-names.ts';
import { isSwitch, leavesRoute } from './commands.ts';
import { type PlacedCommand, sortCommands } from './sort-commands.ts';

/** What a mission does besides driving the route, and what it leaves out of the scene's commands. */
export function commandWarnings(route: Route): Note[] {
  const { scene, result } = route;
  const { before, byWaypoint, after, dropped } = sortCommands(route);
  const underWay = result.order.flatMap((waypoint) => byWaypoint[waypoint]);
  const last = result.order[result.order.length - 1];
  const atLast = new Set(scene.closed ? [] : byWaypoint[last]);
  const warnings: Note[] = [];
  const warn = (commands: PlacedCommand[], say: (kinds: string) => string, option?: Note['option']): void => {
    if (commands.length > 0) warnings.push({ message: say(byKind(commands)), ...(option && { option }) });
  };

  // A scene may come from a stranger's link.
  warn(
    [...before, ...underWay, ...after],
    (kinds) => `Besides its waypoints and gears, the mission holds ${kinds}. Check that you mean each.`,
  );
  const jumps = dropped.filter(isJump);
  const isAimed = ({ params: [target] }: PlacedCommand): boolean =>
    target !== null && target in scene.waypoints;
  const wantsLap = scene.waypoints[last].commands?.some(
    (each) => isJump(each) && each.params[0] === result.order[0],
  );
  const isOpenLap = wantsLap && !scene.closed;
  warn(
    jumps.filter(isAimed),
    (kinds) =>
      `Dropped ${kinds}: a jump is kept only where the route has the leg to its target.${isOpenLap ? ' A route that returns to its start keeps the laps.' : ''}`,
    isOpenLap ? 'closed' : undefined,
  );
  warn(
    jumps.filter((jump) => !isAimed(jump)),
    (kinds) => `Dropped ${kinds}: its target is no waypoint of the scene.`,
  );
  warn(
    dropped.filter((command) => !isJump(command)),
    (kinds) => `Dropped ${kinds}: the route has its own changes of gear.`,
  );
  warn(
    underWay.filter((command) => leavesRoute(command) && !atLast.has(command)),
    (kinds) => `In mid-mission the rover leaves the route, for ${kinds}. The next leg then starts elsewhere.`,
  );
  warn(
    hasZones(scene) ? [...before, ...atLast, ...after].filter(leavesRoute) : [],
    (kinds) => `Nobody planned the way of ${kinds}, so it may cross a zone or the boundary.`,
  );
  warn(
    scene.order === 'best' ? underWay.filter(isSwitch) : [],
    (kinds) =>
      `In the best order, what is switched on and off may hold for other legs than was meant: ${kinds}.`,
    'order',
  );
  return warnings;
}
