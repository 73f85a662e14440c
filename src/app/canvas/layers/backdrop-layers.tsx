import { useCallback, useEffect, useLayoutEffect, useMemo } from 'react';
import { toScreen } from '../../../drawing/view.ts';
import type { Origin } from '../../../scene/scene.ts';
import { coverWith, paintPicture } from '../../backdrop/pictures/paint-picture.ts';
import { useBitmaps } from '../../backdrop/pictures/picture-image.ts';
import { isPlacing, useMeasured } from '../../backdrop/placing.ts';
import { paintTiles } from '../../backdrop/tiles/paint-tiles.ts';
import { tilesInView } from '../../backdrop/tiles/tile-grid.ts';
import { useTileSet } from '../../backdrop/tiles/use-tile-set.ts';
import { lentCanvas } from '../../gestures/lent-canvas.ts';
import { knobOf, placingPicture } from '../../gestures/placing-picture.ts';
import {
  cornersOf,
  type Frame,
  type Picture,
  type Tiles,
  useBackdrop,
  useBackdropTask,
} from '../../state/backdrop-store.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { useScene } from '../../state/scene-store.ts';
import { useView, useViewStore } from '../../state/view-store.ts';
import { PaintedLayer } from '../painting/painted-layer.tsx';
import type { Draw } from '../painting/surface.ts';
import '../../backdrop/backdrop.css';

/** Any pace makes a layer slide with a pan, where it would be painted in each frame. */
const PACE_MS = 16;

/** The tiles, and the picture over them. */
export function Layers() {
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

export function PlacingHandles() {
  const frame = useBackdrop(({ picture }) => picture?.frame);
  return useBackdropTask(isPlacing) && frame && <Handles frame={frame} />;
}

function Handles({ frame }: { frame: Frame }) {
  const view = useView();
  const isMeasuring = useBackdropTask(({ task }) => task === 'measuring');
  const measured = useMeasured(({ points }) => points);
  useEffect(() => {
    lentCanvas.choose = placingPicture;
    return () => {
      lentCanvas.choose = undefined;
    };
  }, []);
  const corners = cornersOf(frame).map((corner) => toScreen(view, corner));
  const line = isMeasuring ? measured.map((point) => toScreen(view, point)) : knobOf(frame, view);
  return (
    <svg className="placing-handles" data-measuring={isMeasuring} aria-hidden>
      <polygon points={corners.map(({ x, y }) => `${x},${y}`).join(' ')} />
      <polyline points={line.map(({ x, y }) => `${x},${y}`).join(' ')} />
      {!isMeasuring &&
        corners.map(({ x, y }, index) => <rect key={index} x={x - 5} y={y - 5} width={10} height={10} />)}
      {line.slice(isMeasuring ? 0 : 1).map(({ x, y }, index) => (
        <circle key={index} cx={x} cy={y} r={isMeasuring ? 4 : 7} />
      ))}
    </svg>
  );
}
