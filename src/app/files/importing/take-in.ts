import type { Reading } from '../../../formats/common/reading.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { addToScene } from '../../editing/add-to-scene.ts';
import { openScene } from '../../keeping/open-scene.ts';
import { rememberLayout } from '../../state/layout-store.ts';
import { chooseTool } from '../../state/tool-store.ts';
import { fenceLeftOutOfOpenScene, gridOfOpenScene } from '../parts/beside-record.ts';
import { nameGrid } from '../parts/load-globe.ts';
import { watchSkipped } from '../parts/watch-skipped.ts';

/** A user's own file opens in Select, where a stray click changes nothing. */
export function openAsScene(scene: ValidScene, { hasGeofence, options, isInGrid }: Reading): void {
  openScene(scene);
  watchSkipped(scene);
  if (scene.waypoints.length > 0) chooseTool('select');
  if (hasGeofence && !options.zones) fenceLeftOutOfOpenScene.set(true);
  if (options.crs) nameGrid(options.crs);
  if (isInGrid) rememberLayout({ coordinates: 'grid' });
}

/** Returns whether it was allowed. */
export function addToOpenScene(scene: ValidScene, { hasGeofence, options }: Reading): boolean {
  const isAdded = addToScene(scene);
  if (isAdded && hasGeofence && !options.zones) fenceLeftOutOfOpenScene.set(true);
  if (isAdded && options.crs && !gridOfOpenScene.get()) nameGrid(options.crs);
  return isAdded;
}
