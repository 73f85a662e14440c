import { useRef, useState } from 'react';
import { formatLength } from '../../common/format-number.ts';
import { ROOMY } from '../../drawing/crowding.ts';
import type { Palette } from '../../drawing/palette.ts';
import { segmentStyle } from '../../drawing/route-shapes.ts';
import { Pen, type Shape, type TextShape } from '../../drawing/shapes.ts';
import { curvatureAt, type Point } from '../../geometry/path.ts';
import type { Leg } from '../../result/result.ts';
import { usePalette } from '../state/preferences-store.ts';
import { ShapesSvg } from '../ui/shapes-svg.tsx';
import { useResize } from '../ui/use-resize.ts';

/** In pixels. `lock` is from the middle line to full lock. */
const PLOT = { left: 56, right: 4, middle: 40, lock: 32, height: 94 };
const LEVELS = { 'Full left': 1, Straight: 0, 'Full right': -1 };

interface Props {
  leg: Leg;
  radius: number;
  unit?: string;
}

/** How the wheels turn along a leg, in the route's own hues and dashes. */
export function CurvatureChart(props: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const palette = usePalette();
  useResize(box, setWidth);
  return (
    <figure className="curvature-chart">
      <figcaption>Curvature along this leg</figcaption>
      <div ref={box} role="img" aria-label="Chart of curvature against the distance driven">
        <ShapesSvg shapes={curvatureShapes(props, width, palette)} width={width} height={PLOT.height} />
      </div>
    </figure>
  );
}

function curvatureShapes({ leg, radius, unit }: Props, width: number, palette: Palette): Shape[] {
  const at = (distance: number, share: number): Point => ({
    x: PLOT.left + (distance / leg.length) * (width - PLOT.left - PLOT.right),
    y: PLOT.middle - share * PLOT.lock,
  });
  const label = (text: string, at: Point, anchor: TextShape['anchor']): Shape => ({
    kind: 'text',
    text,
    at,
    anchor,
    size: 11,
    fill: palette.mutedInk,
  });
  const axes = Object.entries(LEVELS).flatMap(([text, share]) => [
    ...new Pen().line(at(0, share), at(leg.length, share)).shapes({ stroke: palette.majorGrid, width: 1 }),
    label(text, { x: PLOT.left - 6, y: at(0, share).y }, 'end'),
  ]);
  const pencils = { palette, sizes: { ...ROOMY, route: 2 } };
  let distance = 0;
  const curve = leg.segments.flatMap((segment) => {
    const ends = [0, segment.length];
    const line = ends.map((end) => at(distance + end, radius * curvatureAt(segment, radius, end)));
    const foot = ends.map((end) => at(distance + end, 0)).reverse();
    distance += segment.length;
    return [
      ...new Pen().polygon(...line, ...foot).shapes({ fill: palette[segment.steer], opacity: 0.14 }),
      ...new Pen().through(line).shapes(segmentStyle(segment, pencils)),
    ];
  });
  const y = PLOT.height - 7;
  return [
    ...axes,
    ...curve,
    label('0', { x: PLOT.left, y }, 'start'),
    label(formatLength(leg.length, unit), { x: width - PLOT.right, y }, 'end'),
  ];
}
