import { toDegrees } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Result } from '../../result/result.ts';
import { withInserted } from '../editing/list-edits.ts';
import { roundPoint } from '../editing/snapping.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import { selectWaypoints } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import type { Gesture } from './gesture.ts';
import { middleOfLeg } from './handles.ts';

/** The new wedge faces the way that the route already does there, so the route starts out unchanged. */
export function insertingWaypoint(result: Result, from: number): Gesture {
  const start = currentScene();
  const middle = middleOfLeg(result.legs[result.order.indexOf(from)], result.turningRadius);
  const insertAt = (point: Point, snaps: boolean): void => {
    const draft = withInserted(
      start,
      from + 1,
      roundPoint(point, currentView(), snaps),
      toDegrees(middle.theta),
    );
    if (showDraft(draft)) selectWaypoints([from + 1], false);
  };
  return {
    drag: ({ point, snaps }) => insertAt(point, snaps),
    click: () => insertAt(middle, false),
  };
}
