import { useCallback, useLayoutEffect, useMemo } from 'react';
import type { Origin } from '../../../scene/scene.ts';
import { coverWith, paintPicture } from '../../backdrop/pictures/paint-picture.ts';
import { useBitmaps } from '../../backdrop/pictures/picture-image.ts';
import { paintTiles } from '../../backdrop/tiles/paint-tiles.ts';
import { tilesInView } from '../../backdrop/tiles/tile-grid.ts';
import { useTileSet } from '../../backdrop/tiles/use-tile-set.ts';
import { type Picture, type Tiles, useBackdrop } from '../../state/backdrop-store.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { useScene } from '../../state/scene-store.ts';
import { useViewStore } from '../../state/view-store.ts';
import { PaintedLayer } from '../painting/painted-layer.tsx';
import type { Draw } from '../painting/surface.ts';
import '../../backdrop/backdrop.css';

/** Any pace makes a layer slide with a pan, where it would be painted in each frame. */
const PACE_MS = 16;

/** The tiles, and the picture over them. */
export function BackdropLayers() {
  const { picture, tiles } = useBackdrop();
  const origin = useScene((scene) => scene.origin);
  const levels = useBitmaps(({ id, levels }) => (id === picture?.id ? levels : undefined));
  const showsTiles = tiles !== undefined && origin !== undefined && tiles.opacity > 0;
  const showsPicture = picture !== undefined && levels !== undefined && picture.opacity > 0;
  const isOverPicture = showsTiles || showsPicture;
  useLayoutEffect(() => {
    useViewStore.setState({ isOverPicture });
    return () => useViewStore.setState({ isOverPicture: false });
  }, [isOverPicture]);
  return (
    <>
      {showsTiles && <TilesLayer tiles={tiles} lat={origin.lat} lon={origin.lon} />}
      {showsPicture && <ImageLayer picture={picture} levels={levels} />}
    </>
  );
}

function ImageLayer({ picture, levels }: { picture: Picture; levels: ImageBitmap[] }) {
  const palette = usePalette();
  const draw = useCallback<Draw>(
    (context, view) => paintPicture(context, view, { ...picture, levels }, palette),
    [picture, levels, palette],
  );
  return <PaintedLayer name="backdrop" draw={draw} pace={PACE_MS} />;
}

/** It takes the origin's numbers, since each edit makes another object of them. */
function TilesLayer({ tiles: { address, lastZoom, opacity }, lat, lon }: { tiles: Tiles } & Origin) {
  const origin = useMemo(() => ({ lat, lon }), [lat, lon]);
  const set = useTileSet(address, lastZoom, origin);
  const draw = useCallback<Draw>(
    (context, view) => {
      paintTiles(context, view, origin, tilesInView(origin, view, lastZoom), set);
      // All at once, or the seams where they overlap would show.
      coverWith(context, view, 'destination-in', `rgb(0 0 0 / ${opacity})`);
    },
    [origin, lastZoom, set, opacity],
  );
  return <PaintedLayer name="backdrop" draw={draw} pace={PACE_MS} watch={set.subscribe} />;
}
