import { formatNumber } from '../../common/format-number.ts';
import { arrivalHeading } from '../../drawing/lower-bound-shapes.ts';
import type { Palette } from '../../drawing/palette.ts';
import { Pen, type Shape } from '../../drawing/shapes.ts';
import { normalizeDeg, toDegrees } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { type Waypoint, wedgeOf } from '../../scene/scene.ts';
import type { Answer } from '../solving/answer-store.ts';

/** In pixels. The map shows a full turn each way, with the wedges' centres in its middle. */
export const PLOT = { left: 36, top: 8, side: 224, width: 274, height: 252 };
const LEAST_LINE_SPACING = 3;
/** The map has the same colours in both themes, so its marks do too. */
const MARKS = { light: '#ffffff', dark: '#1c2330', bound: '#ff7ad9' };

const pixelAt = (departureOffset: number, arrivalOffset: number): Point => ({
  x: PLOT.left + PLOT.side * (0.5 + departureOffset / 360),
  y: PLOT.top + PLOT.side * (0.5 - arrivalOffset / 360),
});

/** From the wedge's centre, in [−180, 180). */
const offsetOf = (waypoint: Waypoint, headingDeg: number): number =>
  normalizeDeg(headingDeg - wedgeOf(waypoint).headingDeg + 180) - 180;

/** The opposite wedge lies across the map's edge, so it comes in two halves. */
function allowedSpans(waypoint: Waypoint): [number, number][] {
  const half = wedgeOf(waypoint).fovDeg / 2;
  if (!waypoint.eitherWay) return [[-half, half]];
  return half >= 90
    ? [[-180, 180]]
    : [
        [-180, half - 180],
        [-half, half],
        [180 - half, 180],
      ];
}

function sectorOffsets(waypoint: Waypoint, boundariesDeg: number[] = []): number[] {
  const kept: number[] = [];
  for (const offset of boundariesDeg.map((boundary) => offsetOf(waypoint, boundary)).sort((a, b) => a - b)) {
    if (((offset - (kept.at(-1) ?? -Infinity)) * PLOT.side) / 360 >= LEAST_LINE_SPACING) kept.push(offset);
  }
  return kept;
}

/** What is drawn over the heat map: its axes, the allowed box, the sector grid, and both routes' choices. */
export function heatMapShapes(
  { scene, result, detail }: Answer,
  legIndex: number,
  palette: Palette,
): Shape[] {
  const { from, to } = result.legs[legIndex];
  const [start, end] = [scene.waypoints[from], scene.waypoints[to]];
  const [boxes, grid] = [new Pen(), new Pen()];
  const [across, up] = [allowedSpans(start), allowedSpans(end)];
  for (const [bottom, top] of up) {
    for (const [left, right] of across) boxes.box(pixelAt(left, bottom), pixelAt(right, top));
    for (const x of sectorOffsets(start, detail.sectors[from]?.boundariesDeg))
      grid.line(pixelAt(x, bottom), pixelAt(x, top));
  }
  for (const [left, right] of across) {
    for (const y of sectorOffsets(end, detail.sectors[to]?.boundariesDeg))
      grid.line(pixelAt(left, y), pixelAt(right, y));
  }

  const choice = (departureDeg: number, arrivalDeg: number) =>
    pixelAt(offsetOf(start, departureDeg), offsetOf(end, arrivalDeg));
  const relaxed = result.relaxedLegs[legIndex];
  const bound = choice(relaxed.start.headingDeg, toDegrees(arrivalHeading(relaxed, result.turningRadius)));
  return [
    ...axisShapes(start, end, palette),
    ...grid.shapes({ stroke: MARKS.light, width: 0.75, opacity: 0.5 }),
    ...boxes.shapes({ stroke: MARKS.dark, width: 3.5, opacity: 0.6 }),
    ...boxes.shapes({ stroke: MARKS.light, width: 1.5 }),
    ...boundMark(bound),
    ...routeMark(choice(result.headingsDeg[from], result.headingsDeg[to])),
  ];
}

export const routeMark = (at: Point): Shape[] =>
  new Pen().circle(at, 3.5).shapes({ fill: MARKS.light, stroke: MARKS.dark, width: 1.5 });

export const boundMark = (at: Point): Shape[] =>
  new Pen().circle(at, 6.5).shapes({ fill: MARKS.bound, stroke: MARKS.dark, width: 1 });

function axisShapes(start: Waypoint, end: Waypoint, palette: Palette): Shape[] {
  const label = (waypoint: Waypoint, offset: number, at: Point, anchor: 'middle' | 'end'): Shape => {
    const text = `${formatNumber(Math.round(normalizeDeg(wedgeOf(waypoint).headingDeg + offset)) % 360)}°`;
    return { kind: 'text', at, text, size: 10.5, fill: palette.mutedInk, anchor };
  };
  return [-180, -90, 0, 90, 180].flatMap((offset) => {
    const { x, y } = pixelAt(offset, offset);
    return [
      label(start, offset, { x, y: PLOT.top + PLOT.side + 12 }, 'middle'),
      label(end, offset, { x: PLOT.left - 5, y }, 'end'),
    ];
  });
}
