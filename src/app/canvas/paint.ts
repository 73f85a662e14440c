import {
  baselineOf,
  FONT_FAMILY,
  HALO_WIDTH,
  type PathShape,
  type Shape,
  type TextShape,
} from '../../drawing/shapes.ts';

const SOLID: number[] = [];

const fontOf = ({ bold, size }: TextShape): string => `${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`;

/** The canvas's twin of `svgElement`. */
export function paint(context: CanvasRenderingContext2D, shapes: readonly Shape[], opacity = 1): void {
  let font = '';
  context.lineCap = context.lineJoin = 'round';
  for (const shape of shapes) {
    context.globalAlpha = opacity * (shape.kind === 'path' ? (shape.opacity ?? 1) : 1);
    if (shape.kind === 'path') {
      paintPath(context, shape);
    } else {
      // Setting the font is slow, even to the same one.
      if (fontOf(shape) !== font) context.font = font = fontOf(shape);
      paintText(context, shape);
    }
  }
}

function paintPath(
  context: CanvasRenderingContext2D,
  { steps, fill, stroke, width = 1, dash }: PathShape,
): void {
  context.beginPath();
  for (const step of steps) {
    if (step.kind === 'arc') {
      const { centre, radius, from, sweep } = step;
      context.arc(centre.x, centre.y, radius, -from, -from - sweep, sweep > 0);
    } else if (step.kind === 'close') context.closePath();
    else if (step.kind === 'move') context.moveTo(step.to.x, step.to.y);
    else context.lineTo(step.to.x, step.to.y);
  }
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = width;
    if (dash) context.setLineDash(dash);
    context.stroke();
    if (dash) context.setLineDash(SOLID);
  }
}

function paintText(context: CanvasRenderingContext2D, shape: TextShape): void {
  const { text, at, anchor, halo, fill } = shape;
  context.textAlign = anchor === 'middle' ? 'center' : anchor;
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = HALO_WIDTH;
    context.strokeText(text, at.x, baselineOf(shape));
  }
  context.fillStyle = fill;
  context.fillText(text, at.x, baselineOf(shape));
}
