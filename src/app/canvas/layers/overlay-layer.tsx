import { carShapes } from '../../../drawing/car-shapes.ts';
import type { Look } from '../../../drawing/look.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import type { View } from '../../../drawing/view.ts';
import { carAt } from '../../playback/car-at.ts';
import { usePlayback } from '../../playback/playback-store.ts';
import { currentResult, useAnswer } from '../../solving/answer-store.ts';
import { useMouse, usePointer } from '../../state/pointer-store.ts';
import { paletteOf, usePreferences } from '../../state/preferences-store.ts';
import { useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { currentTool, drawsZones, useTool } from '../../state/tool-store.ts';
import { useTour } from '../../state/tour-store.ts';
import { useZoneFlags } from '../../state/zone-store.ts';
import { tourShapes } from '../../tour/tour-shapes.ts';
import { currentMarkSizes } from '../../view/marks.ts';
import { Layer } from '../painting/layer.tsx';
import { paint, paintGroups } from '../painting/paint.ts';
import type { Draw } from '../painting/surface.ts';
import { draggedZoneGroups } from './ground-layer.tsx';
import { legHighlights } from './leg-highlights.ts';
import { useDraggedPicture } from './use-dragged-part.ts';
import { waypointHighlights } from './waypoint-highlights.ts';
import { zoneHighlights } from './zone-highlights.ts';

const STORES = [
  useSceneStore,
  useAnswer,
  useSelection,
  usePointer,
  usePlayback,
  usePreferences,
  useTool,
  useTour,
  useZoneFlags,
  useDraggedPicture,
];

const WATCHES = [
  ...STORES.map((store) => (onChange: () => void) => store.subscribe(onChange)),
  (onChange: () => void) => useMouse.subscribe(() => drawsZones(currentTool()) && onChange()),
];

function playbackCar(look: Look): Shape[] {
  const result = currentResult();
  const { distance } = usePlayback.getState();
  const car = result && distance !== null ? carAt(result, distance, 10 / look.view.scale) : undefined;
  return car ? carShapes(car, look) : [];
}

const PARTS = [tourShapes, zoneHighlights, legHighlights, waypointHighlights, playbackCar];

const lookAt = (view: View): Look => ({
  view,
  palette: paletteOf(usePreferences.getState()),
  sizes: currentMarkSizes(),
});

const isBlank = (view: View): boolean =>
  !useSceneStore.getState().draft &&
  !useDraggedPicture.getState().draw &&
  PARTS.every((shapesOf) => shapesOf(lookAt(view)).length === 0);

const draw: Draw = (context, view) => {
  paintGroups(context, draggedZoneGroups(lookAt(view)));
  useDraggedPicture.getState().draw?.(context, view);
  for (const shapesOf of PARTS) paint(context, shapesOf(lookAt(view)));
};

/** What follows the pointer in every frame: the selection, handles, the car, and what is being dragged. */
export function OverlayLayer() {
  return <Layer name="overlay" draw={draw} isBlank={isBlank} watches={WATCHES} />;
}
