import { toRadians } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { type ValidScene, wedgeOf } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { sceneInOrder } from '../../worker/held-order.ts';
import { saveCopy, saveInto } from '../keeping/autosave.ts';
import { currentResult } from '../solving/answer-store.ts';
import { commitScene, currentScene, NOTHING_BESIDE } from '../state/scene-store.ts';
import { selectedWaypoints, selectLeg, selectWaypoints, useSelection } from '../state/selection-store.ts';
import { currentView, reveal } from '../state/view-store.ts';
import { edit, editSelected } from './edit.ts';
import { withInserted } from './list-edits.ts';
import { roundPoint } from './snapping.ts';

export function addWaypoint(at: Point, index = currentScene().waypoints.length): void {
  if (edit((scene) => withInserted(scene, index, at))) selectWaypoints([index], false);
}

/** With no pointer to say where: a little ahead of the selected waypoint or the last, and next in the list. */
export function addWaypointAhead(): void {
  const view = currentView();
  const { waypoints } = currentScene();
  const after = selectedWaypoints().at(-1) ?? waypoints.length - 1;
  let at: Point = view;
  if (after >= 0) {
    const { x, y } = waypoints[after];
    const heading = toRadians(wedgeOf(waypoints[after]).headingDeg);
    at = { x: x + (120 / view.scale) * Math.cos(heading), y: y + (120 / view.scale) * Math.sin(heading) };
  }
  addWaypoint(roundPoint(at, view, true), after + 1);
  reveal([at]);
}

export function toggleEitherWay(): void {
  const { waypoints } = currentScene();
  const turnsOn = !selectedWaypoints().every((index) => waypoints[index].eitherWay);
  editSelected(({ eitherWay: _, ...waypoint }) => (turnsOn ? { ...waypoint, eitherWay: true } : waypoint));
}

/** Steps along the route, and around from its end to its start. */
export function selectNeighbour(step: 1 | -1): void {
  const { waypoints } = currentScene();
  const index = neighbourIn(
    currentResult()?.order ?? [...waypoints.keys()],
    selectedWaypoints().at(-1),
    step,
  );
  selectWaypoints([index]);
  reveal([waypoints[index]]);
}

export function inspectNeighbour(step: 1 | -1): void {
  const starts = currentResult()?.legs.map(({ from }) => from) ?? [];
  const { legFrom, waypoints } = useSelection.getState();
  if (legFrom === null && starts.includes(waypoints[0])) selectLeg(waypoints[0]);
  else if (starts.length > 0) selectLeg(neighbourIn(starts, legFrom, step));
}

function neighbourIn(ring: number[], current: number | null | undefined, step: 1 | -1): number {
  const place = ring.indexOf(current ?? -1);
  if (place < 0) return ring[step > 0 ? 0 : ring.length - 1];
  return ring[(place + step + ring.length) % ring.length];
}

export function adoptBestOrder(): void {
  const result = currentResult();
  if (result) edit((scene) => sceneInOrder(scene, result.order));
}

/** With no waypoints, and without what belongs to them: their mission, and where their route ends. */
const withoutJob = ({ mission, endAtLast, ...scene }: ValidScene): ValidScene => ({
  ...scene,
  closed: false,
  waypoints: [],
});

// What was there stays among the recent scenes, beyond the undo history.

/** For another job on the same site. It goes on in its record, beside which the site's grid is kept. */
export function clearWaypoints(): void {
  saveCopy();
  commitScene(withoutJob(currentScene()));
}

/** Keeps the vehicle and the unit. */
export function startNewScene(): void {
  const { name, origin, obstacles, boundary, order, solver, ...rest } = withoutJob(currentScene());
  saveInto();
  commitScene(validateScene(rest), () => NOTHING_BESIDE);
}
