import type Konva from 'konva';
import { useCallback } from 'react';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { nativeContextOf } from './native-context.ts';

/** One node for any number of shapes. */
export function Painting({ draw }: { draw: (context: CanvasRenderingContext2D) => void }) {
  const sceneFunc = useCallback((_: Konva.Context, node: Konva.Shape) => draw(nativeContextOf(node)), [draw]);
  return <Shape sceneFunc={sceneFunc} listening={false} />;
}
