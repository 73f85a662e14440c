import type { Reading } from '../../../formats/common/reading.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { addToScene } from '../../editing/add-to-scene.ts';
import { openScene } from '../../keeping/open-scene.ts';
import { rememberLayout } from '../../state/layout-store.ts';
import { chooseTool } from '../../state/tool-store.ts';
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
  const isAdded = addToScene(scene);
  if (isAdded && dropped) noteDropped(dropped, droppedFromOpenScene.get());
  if (isAdded && options.crs && !gridOfOpenScene.get()) nameGrid(options.crs);
  return isAdded;
}
