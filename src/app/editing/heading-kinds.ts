import { type Waypoint, wedgeOf } from '../../scene/scene.ts';
import { currentResult } from '../solving/answer-store.ts';
import { type Change, FIRST_FOV_DEG } from './list-edits.ts';
import { freed, isFree, withWedge } from './wedge-edits.ts';

export type HeadingKind = 'any' | 'wedge' | 'exact';

export const headingKindOf = (waypoint: Waypoint): HeadingKind =>
  isFree(waypoint) ? 'any' : wedgeOf(waypoint).fovDeg === 0 ? 'exact' : 'wedge';

/** A waypoint that had no heading takes the one that is driven there, so the route changes little. */
export function toWidth(fovDeg: number): Change {
  return (waypoint, index) => {
    const driven = Math.round(currentResult()?.headingsDeg[index] ?? 0);
    const hasNone = isFree(waypoint) && waypoint.headingDeg === undefined;
    return withWedge(waypoint, hasNone ? { fovDeg, headingDeg: driven } : { fovDeg });
  };
}

export function toHeadingKind(kind: HeadingKind): Change {
  const change = kind === 'any' ? freed : toWidth(kind === 'exact' ? 0 : FIRST_FOV_DEG);
  return (waypoint, index) => (headingKindOf(waypoint) === kind ? waypoint : change(waypoint, index));
}
