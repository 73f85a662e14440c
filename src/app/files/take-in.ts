import { gridStep } from '../../drawing/grid-shapes.ts';
import type { Reading } from '../../formats/common/reading.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { shiftedZone } from '../editing/zone-edits.ts';
import { openScene } from '../keeping/open-scene.ts';
import { currentScene } from '../state/scene-store.ts';
import { chooseTool } from '../state/tool-store.ts';
import { currentView } from '../state/view-store.ts';
import { droppedFromOpenScene, noteDropped } from './dropped.ts';

/** A user's own file opens in Select, where a stray click changes nothing. */
export function openAsScene(scene: ValidScene, { dropped }: Reading): void {
  openScene(scene);
  if (scene.waypoints.length > 0) chooseTool('select');
  if (dropped) noteDropped(dropped);
}
