/** What Nav2's controller asks of a path. All lengths are in metres. */

/** Nav2 looks for the next pose only nearby, so a path has one at least this often. */
export const ROS_STEP = 0.25;

/** The goal checker's `xy_goal_tolerance`: a path ends this far before its last pose. */
export const GOAL_TOLERANCE = { least: 0.05, stock: 0.25, most: 0.5 };
