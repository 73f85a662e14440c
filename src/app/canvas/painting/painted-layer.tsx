import type Konva from 'konva';
import { useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import { Layer, Shape } from 'react-konva/lib/ReactKonvaCore';
import { useView } from '../../state/view-store.ts';
import { type Draw, Surface } from './surface.ts';

interface Props {
  /** Names its canvas for the style sheet. */
  name: 'backdrop' | 'ground' | 'picture';
  /** Another function is another picture. */
  draw: Draw;
  /** For a picture too slow for every frame: the least time between two paintings, in milliseconds. */
  pace?: number;
  /** The picture looks the same when painted in strips, so a pan need only paint what it uncovers. */
  isSeamless?: boolean;
  /** Subscribes to something that `draw` reads for itself, and whose changes then need no render. */
  watch?: (onChange: () => void) => () => void;
}

/** A layer that one node paints. A node for each shape would not keep up with a thousand waypoints. */
export function PaintedLayer({ name, draw, pace = 0, isSeamless = false, watch }: Props) {
  const layer = useRef<Konva.Layer>(null);
  const surface = useRef<Surface>(null);
  const view = useView();
  useLayoutEffect(() => {
    layer.current?.getNativeCanvasElement().classList.add(`${name}-layer`);
    surface.current = layer.current && new Surface(layer.current, isSeamless);
    return () => surface.current?.destroy();
  }, [name, isSeamless]);
  useLayoutEffect(() => surface.current?.show(view, draw, pace), [view, draw, pace]);
  useEffect(() => watch?.(() => layer.current?.batchDraw()), [watch]);
  return (
    <Layer ref={layer} listening={false}>
      <Shape sceneFunc={useCallback(() => surface.current?.paint(), [])} />
    </Layer>
  );
}
