import { formatLength } from '../common/format-number.ts';
import type { Point } from '../geometry/path.ts';
import type { Look } from './look.ts';
import type { Palette } from './palette.ts';
import { Pen, type Shape } from './shapes.ts';
import { roundStep, toScreen, toWorld, type View } from './view.ts';

/** The distance between grid lines, in the scene's unit. */
export const gridStep = (view: View): number => roundStep(22 / view.scale);

export function gridShapes({ view, palette }: Pick<Look, 'view' | 'palette'>): Shape[] {
  const step = gridStep(view);
  const linesPerMajor = step.toExponential().startsWith('5') ? 4 : 5;
  const corner = toWorld(view, { x: 0, y: view.height });
  const first = { x: Math.ceil(corner.x / step), y: Math.ceil(corner.y / step) };
  const shapes: Shape[] = [];
  const majorShapes: Shape[] = [];
  const rule = (index: number, from: Point, to: Point): void => {
    const isMajor = index % linesPerMajor === 0;
    const style = { stroke: isMajor ? palette.majorGrid : palette.grid, width: 1 };
    (isMajor ? majorShapes : shapes).push(...new Pen().line(from, to).shapes(style));
  };
  for (let line = 0; line * step * view.scale <= Math.max(view.width, view.height); line++) {
    const pixel = toScreen(view, { x: (first.x + line) * step, y: (first.y + line) * step });
    // On the middle of a pixel, a line is crisp.
    const [x, y] = [Math.floor(pixel.x) + 0.5, Math.floor(pixel.y) + 0.5];
    if (x <= view.width) rule(first.x + line, { x, y: 0 }, { x, y: view.height });
    if (y >= 0) rule(first.y + line, { x: 0, y }, { x: view.width, y });
  }
  return [...shapes, ...majorShapes];
}

/** A bar of a round length, with its left end at `at`. */
export function scaleBarShapes(
  at: Point,
  unit: string | undefined,
  { view, palette }: { view: Pick<View, 'scale'>; palette: Palette },
): Shape[] {
  const length = roundStep(48 / view.scale);
  const end = { x: at.x + length * view.scale, y: at.y };
  return [
    ...new Pen()
      .line({ x: at.x, y: at.y - 5 }, at, end, { x: end.x, y: at.y - 5 })
      .shapes({ stroke: palette.mutedInk, width: 1.25 }),
    {
      kind: 'text',
      at: { x: at.x + 6, y: at.y - 10 },
      text: formatLength(length, unit),
      size: 11,
      fill: palette.mutedInk,
      halo: palette.paper,
      anchor: 'start',
    },
  ];
}

/** For a scene on the Earth, where y points north. `at` is the arrow's middle. */
export function northArrowShapes({ x, y }: Point, palette: Palette): Shape[] {
  const needle = new Pen().polygon(
    { x, y: y - 4 },
    { x: x + 5, y: y + 12 },
    { x, y: y + 8 },
    { x: x - 5, y: y + 12 },
  );
  return [
    ...needle.shapes({ stroke: palette.paper, width: 3 }),
    ...needle.shapes({ fill: palette.mutedInk }),
    {
      kind: 'text',
      at: { x, y: y - 12 },
      text: 'N',
      size: 11,
      fill: palette.mutedInk,
      halo: palette.paper,
      anchor: 'middle',
      bold: true,
    },
  ];
}
