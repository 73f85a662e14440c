import { type Body, reachOf } from '../geometry/body.ts';
import { drive, type Point, partOf, peakCurvature, STEER_SIGN } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import { cornersAt, onCar } from './body-outline.ts';
import type { Look } from './look.ts';
import type { Palette } from './palette.ts';
import { piecesToDraw } from './placed-route.ts';
import { Pen, type Shape, type Style } from './shapes.ts';
import { type PlacedSegment, posesAlong } from './trace-piece.ts';
import { isInView, toScreen } from './view.ts';

/** In pixels: how far the outline's chords stray from a corner's true track. */
const BULGE = 0.15;
/** A curve whose turning centre passes under the body is swept in this many parts, each about one centre. */
const PARTS_OF_A_SPIN = 8;

/** A stretch of the body's outline, counter-clockwise. Each end is how far ahead and how far left it lies. */
type Edge = [from: [number, number], to: [number, number]];

/** The stretches that move outward, and so meet all the new ground. `pivot` is how far aside the turning centre is. */
function leadingEdges({ front, rear, width }: Body, { segment }: PlacedSegment, pivot: number): Edge[] {
  // Worked out for a left turn forward. Mirroring gives the other three, and each mirror turns the edges round.
  const gear = segment.gear === 'forward' ? 1 : -1;
  const side = STEER_SIGN[segment.steer] || 1;
  const [lead, trail] = gear > 0 ? [front, -rear] : [rear, -front];
  const half = width / 2;
  const inner = Math.min(half, pivot);
  // biome-ignore format: an edge to a line
  const edges: Edge[] = [
    [[lead, -half], [lead, inner]],
    [[lead, half], [0, half]],
    [[trail, -half], [0, -half]],
    [[trail, half], [trail, inner]],
  ];
  const moving = edges.slice(0, segment.steer === 'straight' ? 1 : inner < half ? 4 : 3);
  return moving.map((edge) => {
    const [from, to] = edge.map(([ahead, left]): Edge[0] => [gear * ahead, side * left]);
    return gear * side > 0 ? [from, to] : [to, from];
  });
}

/** Counter-clockwise rings which, with the body at the segment's start, cover just the ground that it sweeps. */
export function sweptRings(placed: PlacedSegment, body: Body, radius: number, bulge: number): Point[][] {
  const { start, segment } = placed;
  const pivot = 1 / peakCurvature(segment, radius);
  const count = segment.curvature && pivot < body.width / 2 ? PARTS_OF_A_SPIN : 1;
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [index, index + 1].map((end) => (segment.length * end) / count);
    const part = { start: drive(start, segment, radius, from), segment: partOf(segment, radius, from, to) };
    const poses = posesAlong(part, radius, bulge / (1 + reachOf(body) / radius));
    return leadingEdges(body, part, 1 / peakCurvature(part.segment, radius)).map(([first, second]) => [
      ...poses.map((pose) => onCar(pose, ...first)),
      ...poses.toReversed().map((pose) => onCar(pose, ...second)),
    ]);
  }).flat();
}

export const sweptStyle = ({ swept }: Palette): Style => ({ fill: swept, opacity: 0.2 });

/** One path, whose rings all wind one way: so ground that is crossed twice is no darker. */
export function sweptShapes(result: Result, body: Body, { view, palette, part }: Look): Shape[] {
  const pen = new Pen();
  for (const piece of piecesToDraw(result, 'pieces', part)) {
    const { start, segment } = piece;
    if (!isInView(view, toScreen(view, start), (segment.length + reachOf(body)) * view.scale)) continue;
    const rings = sweptRings(piece, body, result.turningRadius, BULGE / view.scale);
    for (const ring of [cornersAt(start, body), ...rings])
      pen.ring(ring.map((point) => toScreen(view, point)));
  }
  return pen.shapes(sweptStyle(palette));
}
