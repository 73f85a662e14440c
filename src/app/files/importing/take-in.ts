import { gridStep } from '../../../drawing/grid-shapes.ts';
import type { Reading } from '../../../formats/common/reading.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { addToScene } from '../../editing/add-to-scene.ts';
import { shiftedZone } from '../../editing/zone-edits.ts';
import { openScene } from '../../keeping/open-scene.ts';
import { rememberLayout } from '../../state/layout-store.ts';
import { currentScene } from '../../state/scene-store.ts';
import { chooseTool } from '../../state/tool-store.ts';
import { currentView } from '../../state/view-store.ts';
import { droppedFromOpenScene, gridOfOpenScene, noteDropped } from '../parts/beside-record.ts';
import { nameGrid } from '../parts/load-globe.ts';
import { watchSkipped } from '../parts/watch-skipped.ts';

/** A user's own file opens in Select, where a stray click changes nothing. */
export function openAsScene(scene: ValidScene, { dropped, options, isInGrid }: Reading): void {
  openScene(scene);
  watchSkipped(scene);
  if (scene.waypoints.length > 0) chooseTool('select');
  if (dropped) noteDropped(dropped);
  if (options.crs) nameGrid(options.crs);
  if (isInGrid) rememberLayout({ coordinates: 'grid' });
}

/** Returns whether it was allowed. */
export function addToOpenScene(scene: ValidScene, { dropped, options }: Reading): boolean {
  const isAdded = addToScene(besideItsOriginal(scene));
  if (isAdded && dropped) noteDropped(dropped, droppedFromOpenScene.get());
  if (isAdded && options.crs && !gridOfOpenScene.get()) nameGrid(options.crs);
  return isAdded;
}

/** A zone that is pasted back where it was copied would hide under its original. */
function besideItsOriginal(scene: ValidScene): ValidScene {
  if (scene.obstacles?.length !== 1) return scene;
  const taken = new Set(currentScene().obstacles?.map((zone) => JSON.stringify(zone)));
  const step = gridStep(currentView());
  let [zone] = scene.obstacles;
  while (taken.delete(JSON.stringify(zone))) zone = shiftedZone(zone, { x: step, y: -step });
  return { ...scene, obstacles: [zone] };
}
