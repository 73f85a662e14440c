import type { Context } from 'konva/lib/Context';
import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import { useCallback, useLayoutEffect, useRef, useState } from 'react';
import { Layer, Shape } from 'react-konva/lib/ReactKonvaCore';
import { toScreen, toWorld, type View } from '../../drawing/view.ts';
import { Pacer } from '../state/pace.ts';

interface Props {
  view: View;
  draw: (context: CanvasRenderingContext2D) => void;
}

/** A layer that is redrawn at the scene's pace. In between, its last image slides and scales with the view. */
export function PacedLayer(props: Props) {
  const layer = useRef<KonvaLayer>(null);
  const latest = useRef(props);
  const drawnView = useRef(props.view);
  const [pacer] = useState(() => new Pacer());

  useLayoutEffect(() => {
    latest.current = props;
    alignImage(layer.current, drawnView.current, props.view);
    pacer.run(() => layer.current?.batchDraw());
    return () => pacer.cancel();
  });

  // Konva redraws whenever this is another function, so it never is.
  const sceneFunc = useCallback((context: Context) => {
    const { view, draw } = latest.current;
    draw(context._context);
    drawnView.current = view;
    alignImage(layer.current, view, view);
  }, []);

  return (
    <Layer ref={layer} listening={false}>
      <Shape sceneFunc={sceneFunc} />
    </Layer>
  );
}

function alignImage(layer: KonvaLayer | null, drawn: View, view: View): void {
  if (!layer) return;
  const { x, y } = toScreen(view, toWorld(drawn, { x: 0, y: 0 }));
  const { style } = layer.getNativeCanvasElement();
  style.transform = drawn === view ? '' : `translate(${x}px, ${y}px) scale(${view.scale / drawn.scale})`;
}
