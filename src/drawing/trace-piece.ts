import { QUARTER_TURN } from '../geometry/angles.ts';
import {
  drive,
  type Point,
  type Pose,
  partOf,
  peakCurvature,
  type Segment,
  STEER_SIGN,
} from '../geometry/path.ts';
import { type Pen, toward } from './shapes.ts';
import { isInView, toScreen, type View } from './view.ts';

/** Longer stretches are halved, so that a deep zoom draws only what is near the window. */
const LONGEST_STRETCH = 2400;
/** An arc that bulges less than this many pixels is a line; its far-off centre would lose precision. */
const LEAST_BULGE = 0.02;
/** A clothoid is drawn as chords that stray from it by at most this many pixels. */
const CHORD_BULGE = 0.05;

export interface PlacedSegment {
  start: Pose;
  segment: Segment;
}

/** The centre of the circle that a full-lock arc runs on. */
export function turningCentre({ start, segment }: PlacedSegment, radius: number): Point {
  const side = STEER_SIGN[segment.steer] * radius;
  return { x: start.x - side * Math.sin(start.theta), y: start.y + side * Math.cos(start.theta) };
}

/** Evenly spaced poses from one end of a segment to the other, whose chords stray from it by at most `bulge`. */
export function posesAlong({ start, segment }: PlacedSegment, radius: number, bulge: number): Pose[] {
  const chords = Math.ceil(segment.length * Math.sqrt(peakCurvature(segment, radius) / (8 * bulge))) || 1;
  return Array.from({ length: chords + 1 }, (_, end) =>
    drive(start, segment, radius, (segment.length * end) / chords),
  );
}

/** Adds what is in view of a segment to a path, as a line, a true arc, or a curve's chords. */
export function tracePiece(pen: Pen, { start, segment }: PlacedSegment, radius: number, view: View): void {
  const pixels = segment.length * view.scale;
  const from = toScreen(view, start);
  if (!isInView(view, from, pixels + 20)) return;
  if (pixels > LONGEST_STRETCH) {
    const { length } = segment;
    const [first, second] = [
      partOf(segment, radius, 0, length / 2),
      partOf(segment, radius, length / 2, length),
    ];
    tracePiece(pen, { start, segment: first }, radius, view);
    tracePiece(pen, { start: drive(start, first, radius), segment: second }, radius, view);
    return;
  }
  if (segment.curvature) {
    pen.through(
      posesAlong({ start, segment }, radius, CHORD_BULGE / view.scale).map((pose) => toScreen(view, pose)),
    );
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
