import type Konva from 'konva';
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react';
import { Group, Layer } from 'react-konva/lib/ReactKonvaCore';
import { carShapes } from '../../../drawing/car-shapes.ts';
import type { Look } from '../../../drawing/look.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import { carAt } from '../../playback/car-at.ts';
import { usePlayback } from '../../playback/playback-store.ts';
import { currentResult, useAnswer } from '../../solving/answer-store.ts';
import { isPlacing, useBackdropTask } from '../../state/backdrop-store.ts';
import { useMouse, usePointer } from '../../state/pointer-store.ts';
import { paletteOf, usePreferences } from '../../state/preferences-store.ts';
import { currentScene, useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { currentTool, drawsZones, useTool } from '../../state/tool-store.ts';
import { useTour } from '../../state/tour-store.ts';
import { currentView, useViewStore } from '../../state/view-store.ts';
import { watchAll } from '../../state/watch-all.ts';
import { tourShapes } from '../../tour/tour-shapes.ts';
import { currentMarkSizes } from '../../view/marks.ts';
import { InsertHandle } from '../handles/insert-handle.tsx';
import { OutlineHandles } from '../handles/outline-handles.tsx';
import { WedgeHandles } from '../handles/wedge-handles.tsx';
import { ZoneHandles } from '../handles/zone-handles.tsx';
import { paint, paintGroups } from '../painting/paint.ts';
import { Painting } from '../painting/painting.tsx';
import { draggedZoneGroups } from './ground-layer.tsx';
import { legHighlights } from './leg-highlights.ts';
import { useDraggedPicture } from './use-dragged-part.ts';
import { selectionShapes, waypointHighlights } from './waypoint-highlights.ts';
import { zoneHighlights, zoneReadout } from './zone-highlights.ts';

const watch = watchAll([
  useSceneStore,
  useAnswer,
  useSelection,
  usePointer,
  usePlayback,
  usePreferences,
  useTool,
  useTour,
  useViewStore,
  useBackdropTask,
  useDraggedPicture,
  { subscribe: (onChange) => useMouse.subscribe(() => drawsZones(currentTool()) && onChange()) },
]);

function playbackCar(look: Look): Shape[] {
  const result = currentResult();
  const { distance } = usePlayback.getState();
  const car = result && distance !== null ? carAt(result, distance, 10 / look.view.scale) : undefined;
  return car ? carShapes(car, currentScene().body, look) : [];
}

const BENEATH_HANDLES = [tourShapes, zoneHighlights, legHighlights, selectionShapes];
const ABOVE_HANDLES = [zoneReadout, waypointHighlights, playbackCar];

const currentLook = (): Look => ({
  view: currentView(),
  palette: paletteOf(usePreferences.getState()),
  sizes: currentMarkSizes(),
});

function paintBeneath(context: CanvasRenderingContext2D): void {
  paintGroups(context, draggedZoneGroups(currentLook()));
  useDraggedPicture.getState().draw?.(context, currentView());
  for (const shapesOf of BENEATH_HANDLES) paint(context, shapesOf(currentLook()));
}

function paintAbove(context: CanvasRenderingContext2D): void {
  for (const shapesOf of ABOVE_HANDLES) paint(context, shapesOf(currentLook()));
}

function isInUse(): boolean {
  const { waypoints, zones, legFrom } = useSelection.getState();
  if (waypoints.length > 0 || zones.length > 0 || legFrom !== null) return true;
  if (useSceneStore.getState().draft || useDraggedPicture.getState().draw) return true;
  if (useTool.getState().outline.length > 0 || isPlacing()) return true;
  return [...BENEATH_HANDLES, ...ABOVE_HANDLES].some((shapesOf) => shapesOf(currentLook()).length > 0);
}

/** What follows the pointer in every frame: the selection, handles, the car, and what is being dragged. */
export function OverlayLayer({ children }: { children: ReactNode }) {
  const layer = useRef<Konva.Layer>(null);
  // With nothing on it, it is hidden and left alone, since even clearing a canvas takes part of a frame.
  const isVisible = useSyncExternalStore(watch, isInUse);
  useEffect(() => {
    layer.current?.getNativeCanvasElement().classList.add('overlay-layer');
    return watch(() => layer.current?.visible() && layer.current.batchDraw());
  }, []);
  return (
    <Layer ref={layer} visible={isVisible} listening={false}>
      <Painting draw={paintBeneath} />
      <ZoneHandles />
      {children}
      <Group listening={false}>
        <OutlineHandles />
        <InsertHandle />
        <WedgeHandles />
      </Group>
      <Painting draw={paintAbove} />
    </Layer>
  );
}
