import { useLayoutEffect, useRef } from 'react';
import type { Shape } from '../../drawing/shapes.ts';
import { paint } from '../canvas/painting/paint.ts';
import { usePixelRatio } from '../canvas/painting/use-pixel-ratio.ts';

export function StripPicture({ shapes, width, height }: { shapes: Shape[]; width: number; height: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const ratio = usePixelRatio();
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.reset();
    context.scale(ratio, ratio);
    paint(context, shapes);
  }, [shapes, ratio]);
  return <canvas ref={canvas} width={width * ratio} height={height * ratio} style={{ width, height }} />;
}
