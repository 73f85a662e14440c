import { gridStep } from '../../drawing/grid-shapes.ts';
import type { Point } from '../../geometry/path.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { currentScene } from '../state/scene-store.ts';
import { select, selectedZones, useSelection } from '../state/selection-store.ts';
import { currentView, reveal, setView } from '../state/view-store.ts';
import type { ZoneId } from '../state/zone-id.ts';
import { copySelected, selectedForCopy } from './copy-cells.ts';
import { copyText } from './copy-text.ts';
import { edit } from './edit.ts';
import { shifted, withAdded, withChanged, without } from './list-edits.ts';
import { areUnlocked, deleteSelectedCorner, describeSelection, nudgeCorner } from './zone-commands.ts';
import { shiftedZone, withoutZones, withZonesShifted } from './zone-edits.ts';

// What is done to the whole selection: its waypoints and its zones alike, as one undo step.

/** The name of a scene on the clipboard, by which a paste knows to add it and not to open it. */
export const COPIED_NAME = 'Copied from Wedgeway';

export function withSelectionShifted(scene: ValidScene, by: Point): ValidScene {
  const { waypoints, zones } = useSelection.getState();
  return withChanged(withZonesShifted(scene, zones, by), waypoints, (waypoint) => shifted(waypoint, by));
}

/** Moves the selection by so many grid squares, or with nothing selected, the view. */
export function nudge(right: number, up: number): void {
  const view = currentView();
  const by = { x: right * gridStep(view), y: up * gridStep(view) };
  const { waypoints, zones, corner } = useSelection.getState();
  if (waypoints.length + zones.length === 0) {
    setView({ x: view.x + 10 * by.x, y: view.y + 10 * by.y });
  } else if (corner) {
    nudgeCorner(by);
  } else if (areUnlocked(zones)) {
    edit((scene) => withSelectionShifted(scene, by));
    if (waypoints.length > 0) reveal([currentScene().waypoints[waypoints[0]]]);
  }
}

export function deleteSelection(): void {
  const { waypoints, zones } = useSelection.getState();
  if (areUnlocked(zones)) edit((scene) => withoutZones(without(scene, waypoints), zones));
}

/** The selected corner, or else all that is selected. */
export function deleteSelected(): void {
  if (useSelection.getState().corner) deleteSelectedCorner();
  else deleteSelection();
}

/** In the order of their lists. A scene has one boundary, so that is not among them. */
function selectedOf({ waypoints, obstacles = [] }: ValidScene) {
  const selection = useSelection.getState();
  const [indices, ids] = [new Set(selection.waypoints), new Set<ZoneId>(selection.zones)];
  return {
    waypoints: waypoints.filter((_, index) => indices.has(index)),
    obstacles: obstacles.filter((_, id) => ids.has(id)),
  };
}

/** The copies lie a grid square away, and the waypoints' come next in the list. */
export function duplicateSelection(): void {
  const scene = currentScene();
  const step = gridStep(currentView());
  const by = { x: step, y: -step };
  const { waypoints, obstacles } = selectedOf(scene);
  const at = useSelection.getState().waypoints.reduce((last, index) => Math.max(last, index), -1) + 1;
  const own = scene.obstacles ?? [];
  const next = {
    ...withAdded(
      scene,
      at,
      waypoints.map((each) => shifted(each, by)),
    ),
    obstacles:
      obstacles.length > 0 ? [...own, ...obstacles.map((zone) => shiftedZone(zone, by))] : scene.obstacles,
  };
  if (edit(() => next)) {
    select(
      waypoints.map((_, offset) => at + offset),
      obstacles.map((_, offset) => own.length + offset),
    );
  }
}

/** Waypoints alone go as cells, and anything else as a scene, which any tab can paste. Returns whether it worked. */
export function copySelection(): boolean {
  if (selectedZones().length === 0) return copySelected();
  const scene = currentScene();
  const { unit, origin, turningRadius } = scene;
  const boundary = selectedZones().includes('boundary') ? scene.boundary : undefined;
  const copied = validateScene({
    name: COPIED_NAME,
    unit,
    origin,
    turningRadius,
    boundary,
    obstacles: selectedOf(scene).obstacles,
    waypoints: selectedForCopy(),
  });
  return copyText(JSON.stringify(copied), `${describeSelection(scene)} on the clipboard.`);
}

export function cutSelection(): void {
  if (areUnlocked(selectedZones()) && copySelection()) deleteSelection();
}
