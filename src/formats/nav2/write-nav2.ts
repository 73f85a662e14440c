import type { Route } from '../common/route.ts';
import { metresPerUnit } from '../measures/units.ts';
import { pathText } from '../ros/ros-path.ts';
import { nav2Parts } from './parts.ts';
import { howToSend } from './route-warnings.ts';

/** The route as `FollowPath` goals. A goal refuses any other key, so the gear stands beside it. */
export function writeNav2(route: Route): string {
  const { parts } = nav2Parts(route);
  const goals = parts.map(({ gear, poses, tail }) => {
    const path = pathText([...poses, ...tail], metresPerUnit(route.scene), '      ');
    return `\n- gear: ${gear}\n  goal:\n    path:\n${path}`;
  });
  return `# ${howToSend(route, parts)}\nxy_goal_tolerance: ${route.goalTolerance}\nparts:${goals.join('') || ' []'}\n`;
}
