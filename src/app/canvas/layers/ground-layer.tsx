import { useCallback, useMemo } from 'react';
import { gridShapes } from '../../../drawing/grid-shapes.ts';
import type { Look } from '../../../drawing/look.ts';
import type { Group } from '../../../drawing/shapes.ts';
import { countVertices, isDetailed, siteGroups } from '../../../drawing/zone-shapes.ts';
import type { Site } from '../../../zones/zone.ts';
import { usePalette, usePreferences } from '../../state/preferences-store.ts';
import { useScene, useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { useViewStore } from '../../state/view-store.ts';
import type { ZoneId } from '../../state/zone-id.ts';
import { paint, paintGroups } from '../painting/paint.ts';
import { PaintedLayer } from '../painting/painted-layer.tsx';
import type { Draw } from '../painting/surface.ts';
import { useIsLongRoute } from './use-dragged-part.ts';

function partOf({ obstacles, boundary, clearance }: Site, has: (id: ZoneId) => boolean): Site {
  return {
    obstacles: obstacles?.filter((_, id) => has(id)),
    boundary: has('boundary') ? boundary : undefined,
    clearance,
  };
}

/** The grid and the zones. Those that are dragged leave for the overlay, so that the others are not painted in each frame. */
export function GroundLayer() {
  const isMap = useSceneStore(({ scene }) => isDetailed(scene));
  const isDrafting = useSceneStore(({ draft }) => draft !== null);
  const dragged = useSelection(({ zones }) => (isDrafting && zones.length > 0 ? zones : null));
  const obstacles = useSceneStore(({ scene, draft }) => ((dragged === null && draft) || scene).obstacles);
  const boundary = useSceneStore(({ scene, draft }) => ((dragged === null && draft) || scene).boundary);
  const clearance = useScene((scene) => scene.clearance);
  const isOverPicture = useViewStore((state) => state.isOverPicture);
  const showsGrid = usePreferences(({ layers }) => layers.grid) && !isOverPicture;
  const showsNames = usePreferences(({ layers }) => layers.labels);
  const palette = usePalette();
  // Under a long route, which slides in a pan, the grid slides along.
  const slides = useIsLongRoute() || isMap;
  const site = useMemo(() => {
    const gone = new Set(dragged);
    return partOf({ obstacles, boundary, clearance }, (id) => !gone.has(id));
  }, [obstacles, boundary, clearance, dragged]);
  const draw = useCallback<Draw>(
    (context, view) => {
      paintGroups(context, siteGroups(site, { view, palette, showsNames, isMap }));
      // The grid goes in underneath, since cutting out the clearance would erase it.
      context.globalCompositeOperation = 'destination-over';
      if (showsGrid) paint(context, gridShapes({ view, palette }).reverse());
    },
    [site, showsGrid, showsNames, palette, isMap],
  );
  return (
    <PaintedLayer name="ground" draw={draw} pace={slides ? countVertices(site) / 200 + 1 : 0} isSeamless />
  );
}

export function draggedZoneGroups({ view, palette }: Look): Group[] {
  const { scene, draft } = useSceneStore.getState();
  const dragged = new Set(useSelection.getState().zones);
  if (!draft || dragged.size === 0) return [];
  const showsNames = usePreferences.getState().layers.labels;
  return siteGroups(
    partOf(draft, (id) => dragged.has(id)),
    { view, palette, showsNames, isMap: isDetailed(scene) },
  );
}
