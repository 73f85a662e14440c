import { QUARTER_TURN } from '../geometry/angles.ts';
import { drive, type Point, type Pose, type Segment, STEER_SIGN } from '../geometry/path.ts';
import { type Pen, toward } from './shapes.ts';
import { isInView, toScreen, type View } from './view.ts';

/** Longer stretches are halved, so that a deep zoom draws only what is near the window. */
const LONGEST_STRETCH = 2400;
/** An arc that bulges less than this many pixels is a line; its far-off centre would lose precision. */
const LEAST_BULGE = 0.02;

export interface PlacedSegment {
  start: Pose;
  segment: Segment;
}

/** The centre of the circle that a turning segment runs on. */
export function turningCentre({ start, segment }: PlacedSegment, radius: number): Point {
  const side = STEER_SIGN[segment.steer] * radius;
  return { x: start.x - side * Math.sin(start.theta), y: start.y + side * Math.cos(start.theta) };
}

/** Adds what is in view of a segment to a path, as a true arc or a line. */
export function tracePiece(pen: Pen, { start, segment }: PlacedSegment, radius: number, view: View): void {
  const pixels = segment.length * view.scale;
  const from = toScreen(view, start);
  if (!isInView(view, from, pixels + 20)) return;
  if (pixels > LONGEST_STRETCH) {
    const half = { ...segment, length: segment.length / 2 };
    tracePiece(pen, { start, segment: half }, radius, view);
    tracePiece(pen, { start: drive(start, half, radius), segment: half }, radius, view);
    return;
  }
  const end = drive(start, segment, radius);
  const sweep = end.theta - start.theta;
  if ((pixels * Math.abs(sweep)) / 8 < LEAST_BULGE) {
    pen.line(from, toScreen(view, end));
  } else {
    const inward = start.theta + STEER_SIGN[segment.steer] * QUARTER_TURN;
    const centre = toward(from, inward, radius * view.scale);
    pen.arc({ centre, radius: radius * view.scale, from: inward + Math.PI, sweep });
  }
}
