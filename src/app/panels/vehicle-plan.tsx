import { type PointerEvent, useEffect, useRef, useState } from 'react';
import { carShapes } from '../../drawing/car-shapes.ts';
import type { Palette } from '../../drawing/palette.ts';
import { Pen, type Shape } from '../../drawing/shapes.ts';
import { roundStep, toScreen, type View } from '../../drawing/view.ts';
import type { Body } from '../../geometry/body.ts';
import type { Point } from '../../geometry/path.ts';
import { type Measure, measureOf, withMeasure } from '../editing/body-edits.ts';
import { vehicleProblem } from '../editing/vehicle-limits.ts';
import { usePalette } from '../state/preferences-store.ts';
import { commitDraft, currentScene, dropDraft, showDraft } from '../state/scene-store.ts';
import { ShapesSvg } from '../ui/shapes-svg.tsx';
import { useResize } from '../ui/use-resize.ts';

const HEIGHT = 104;
/** In pixels, from the plan's left edge to the tail. */
const INSET = 16;
/** The car takes this share of the plan, which leaves it room to grow in a drag. */
const FILL = 0.72;
/** In pixels. A drag makes nothing smaller, or its handles would lie on one another. */
const LEAST_SIDE = 16;

const TIPS: Record<Measure, string> = {
  length: 'Drag the nose',
  width: 'Drag the side',
  overhang: 'Drag the rear axle',
};

interface Drag {
  measure: Measure;
  from: Point;
  body: Body;
  /** The plan holds its scale until the release. */
  scale: number;
}

/** The car from above. Like a drag on the canvas, one of a handle is one undo step, and Escape takes it back. */
export function VehiclePlan({ body }: { body: Body }) {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [drag, setDrag] = useState<Drag>();
  const palette = usePalette();
  useResize(box, setWidth);
  useEffect(() => {
    if (!drag) return;
    const cancel = ({ key }: KeyboardEvent): void => {
      if (key !== 'Escape') return;
      setDrag(undefined);
      dropDraft();
    };
    addEventListener('keydown', cancel);
    return () => removeEventListener('keydown', cancel);
  }, [drag]);

  const scale =
    drag?.scale ?? FILL * Math.min((width - INSET) / (body.front + body.rear), HEIGHT / body.width);
  const view = { x: (width / 2 - INSET) / scale - body.rear, y: 0, scale, width, height: HEIGHT };
  const handles: Record<Measure, Point> = {
    length: { x: body.front, y: 0 },
    width: { x: (body.front - body.rear) / 2, y: body.width / 2 },
    overhang: { x: 0, y: 0 },
  };

  function grab(
    measure: Measure,
    { currentTarget, pointerId, clientX, clientY, button }: PointerEvent,
  ): void {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    setDrag({ measure, from: { x: clientX, y: clientY }, body, scale });
  }

  function move({ clientX, clientY }: PointerEvent): void {
    if (!drag) return;
    const next = { ...currentScene(), body: draggedBody(drag, { x: clientX, y: clientY }) };
    if (!vehicleProblem(next)) showDraft(next);
  }

  function end(settle: () => void): void {
    if (drag) settle();
    setDrag(undefined);
  }

  return (
    <div
      ref={box}
      className="vehicle-plan"
      style={{ height: HEIGHT }}
      role="img"
      aria-label="Plan of the vehicle"
    >
      {width > 0 && <ShapesSvg shapes={planShapes(body, view, palette)} width={width} height={HEIGHT} />}
      {width > 0 &&
        (Object.keys(handles) as Measure[]).map((measure) => {
          const { x, y } = toScreen(view, handles[measure]);
          return (
            <span
              key={measure}
              data-measure={measure}
              title={TIPS[measure]}
              style={{ left: x, top: y }}
              onPointerDown={(event) => grab(measure, event)}
              onPointerMove={move}
              onPointerUp={() => end(commitDraft)}
              onPointerCancel={() => end(dropDraft)}
            />
          );
        })}
    </div>
  );
}

/** A measure moves in round steps of about a pixel. The far side moves too, so the width gains twice the drag. */
function draggedBody({ measure, from, body, scale }: Drag, to: Point): Body {
  const pixels = measure === 'width' ? 2 * (from.y - to.y) : to.x - from.x;
  const step = roundStep(1 / scale);
  const value = Math.max(
    measureOf(body, measure) + pixels / scale,
    measure === 'overhang' ? 0 : LEAST_SIDE / scale,
  );
  return withMeasure(body, measure, Number((Math.round(value / step) * step).toPrecision(12)));
}

function planShapes(body: Body, view: View, palette: Palette): Shape[] {
  const axle = [-1, 1].map((side) => toScreen(view, { x: 0, y: (side * body.width) / 2 }));
  return [
    ...carShapes({ pose: { x: 0, y: 0, theta: 0 }, steering: 0, gear: 'forward' }, body, { view, palette }),
    ...new Pen().through(axle).shapes({ stroke: palette.ink, width: 1 }),
  ];
}
