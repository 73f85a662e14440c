import {
  baselineOf,
  FONT_FAMILY,
  type Group,
  HALO_WIDTH,
  HATCH_TILE,
  type PathShape,
  type Shape,
  type TextShape,
} from '../../../drawing/shapes.ts';

const SOLID: number[] = [];

const fontOf = ({ bold, size }: TextShape): string => `${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`;

const hatchings = new Map<string, CanvasPattern | null>();

function hatching(context: CanvasRenderingContext2D, colour: string): CanvasPattern | string {
  if (!hatchings.has(colour)) {
    // At twice the size, it is sharp on a dense display too.
    const side = 2 * HATCH_TILE;
    const tile = new OffscreenCanvas(side, side);
    const pen = tile.getContext('2d');
    if (pen) {
      Object.assign(pen, { strokeStyle: colour, lineWidth: 2 });
      pen.stroke(
        new Path2D(
          [0, 1, 2].map((line) => `M${line * side + side} ${-side}l${-3 * side} ${3 * side}`).join(''),
        ),
      );
    }
    const pattern = context.createPattern(tile, 'repeat');
    pattern?.setTransform({ a: 0.5, d: 0.5 });
    hatchings.set(colour, pattern);
  }
  return hatchings.get(colour) ?? colour;
}

/** A group with a cut-out erases all that is on the canvas there, so it must come first. */
export function paintGroups(
  context: CanvasRenderingContext2D,
  groups: readonly Group[],
  solvedOpacity = 1,
): void {
  for (const { shapes, cutOut, isSolved } of groups) {
    paint(context, shapes, isSolved ? solvedOpacity : 1);
    if (!cutOut) continue;
    context.globalCompositeOperation = 'destination-out';
    paint(context, cutOut);
    context.globalCompositeOperation = 'source-over';
  }
}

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
  { steps, fill, stroke, width = 1, dash, isHatched }: PathShape,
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
    context.fillStyle = isHatched ? hatching(context, fill) : fill;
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
