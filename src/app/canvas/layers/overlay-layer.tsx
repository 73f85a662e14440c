import { useCallback } from 'react';
import { carShapes } from '../../../drawing/car-shapes.ts';
import type { Look } from '../../../drawing/look.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import { carAt } from '../../playback/car-at.ts';
import { usePlayback } from '../../playback/playback-store.ts';
import { currentResult, useAnswer } from '../../solving/answer-store.ts';
import { useMouse, usePointer } from '../../state/pointer-store.ts';
import { usePalette, usePreferences } from '../../state/preferences-store.ts';
import { useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { currentTool, drawsZones, useTool } from '../../state/tool-store.ts';
import { useTour } from '../../state/tour-store.ts';
import { useZoneFlags } from '../../state/zone-store.ts';
import { tourShapes } from '../../tour/tour-shapes.ts';
import { currentMarkSizes } from '../../view/marks.ts';
import { Layer } from '../painting/layer.tsx';
import { paint } from '../painting/paint.ts';
import type { Draw } from '../painting/surface.ts';
import { legHighlights } from './leg-highlights.ts';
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

/** What an export leaves out: the selection, handles and the car. */
export function OverlayLayer() {
  const palette = usePalette();
  const draw = useCallback<Draw>(
    (context, view) => {
      const look = { view, palette, sizes: currentMarkSizes() };
      for (const shapesOf of [tourShapes, zoneHighlights, legHighlights, waypointHighlights, playbackCar]) {
        paint(context, shapesOf(look));
      }
    },
    [palette],
  );
  return <Layer name="overlay" draw={draw} watches={WATCHES} />;
}
