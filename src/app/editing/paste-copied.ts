import { boundsOf } from '../../drawing/bounds.ts';
import { gridStep } from '../../drawing/grid-shapes.ts';
import { cornersOfBox, zoneBox } from '../../drawing/trace-zone.ts';
import type { Point } from '../../geometry/path.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { amend, currentScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import { addToScene } from './add-to-scene.ts';
import { edit } from './edit.ts';
import { withSelectionShifted } from './selection-commands.ts';
import { roundPoint } from './snapping.ts';
import { shiftedZone } from './zone-edits.ts';

/** Adds what was copied, and selects it. It goes to `place`, or else where it was. A boundary keeps its place. */
export function pasteCopied(copied: ValidScene, place: Point | undefined): void {
  const first = currentScene().obstacles?.length ?? 0;
  if (!addToScene(copied, { isCopy: true }) || copied.boundary) return;
  const by = place ? wayTo(place, first) : wayFromUnder(first);
  amend(() => edit((scene) => withSelectionShifted(scene, by)));
}

function wayTo(place: Point, firstZone: number): Point {
  const { waypoints, obstacles = [] } = currentScene();
  const { centre } = boundsOf([
    ...useSelection.getState().waypoints.map((index) => waypoints[index]),
    ...obstacles.slice(firstZone).flatMap((zone) => cornersOfBox(zoneBox(zone))),
  ]);
  return roundPoint({ x: place.x - centre.x, y: place.y - centre.y }, currentView());
}

/** A zone that is pasted back where it was copied would hide under its original. */
function wayFromUnder(firstZone: number): Point {
  const { obstacles = [] } = currentScene();
  const taken = new Set(obstacles.slice(0, firstZone).map((zone) => JSON.stringify(zone)));
  const step = gridStep(currentView());
  let by = { x: 0, y: 0 };
  while (firstZone < obstacles.length && taken.delete(JSON.stringify(shiftedZone(obstacles[firstZone], by))))
    by = { x: by.x + step, y: by.y - step };
  return by;
}
