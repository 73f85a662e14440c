import { QUARTER_TURN } from '../geometry/angles.ts';
import type { Point, Pose, Segment } from '../geometry/path.ts';
import type { Look } from './look.ts';
import { Pen, type Shape, toward } from './shapes.ts';
import { toScreen } from './view.ts';

const FULL_LOCK = 0.6;

export interface Car {
  /** Of the middle of the rear axle, which is what follows the route. */
  pose: Pose;
  /** From −1, full right, to 1, full left. */
  steering: number;
  gear: Segment['gear'];
}

/** The left half of the outline, as pixels ahead of and to the left of the rear axle. */
const BODY = [
  [-8, 6],
  [-6, 9],
  [24, 9],
  [31, 7],
  [35, 3],
];
const CABIN = [
  [0, 5.5],
  [17, 6.5],
  [20, 3],
];
const REVERSING_BEAM = [
  [-8, 6],
  [-20, 11],
];

export function carShapes({ pose, steering, gear }: Car, { view, palette }: Look): Shape[] {
  const axle = toScreen(view, pose);
  const at = (ahead: number, left: number): Point =>
    toward(toward(axle, pose.theta, ahead), pose.theta + QUARTER_TURN, left);
  const mirrored = (half: number[][]): Pen =>
    new Pen().polygon(
      ...half.map(([ahead, left]) => at(ahead, left)),
      ...half.toReversed().map(([ahead, left]) => at(ahead, -left)),
    );
  const [wheels, headlights, rearLights] = [new Pen(), new Pen(), new Pen()];
  const addWheel = (hub: Point, angle: number) =>
    wheels.line(toward(hub, angle, -3.5), toward(hub, angle, 3.5));
  for (const side of [1, -1]) {
    addWheel(at(0, 10.5 * side), pose.theta);
    addWheel(at(23, 10.5 * side), pose.theta + steering * FULL_LOCK);
    headlights.circle(at(30.5, 4 * side), 2);
    rearLights.circle(at(-7.5, 5 * side), 2.4);
  }
  const reversing = [
    ...mirrored(REVERSING_BEAM).shapes({ fill: palette.reversingLight, opacity: 0.25 }),
    ...rearLights.shapes({ fill: palette.reversingLight }),
  ];
  return [
    ...mirrored(BODY).shapes({ fill: palette.carBody, stroke: palette.ink, width: 1.5 }),
    ...mirrored(CABIN).shapes({ fill: palette.ink, opacity: 0.2 }),
    ...wheels.shapes({ stroke: palette.ink, width: 4 }),
    ...headlights.shapes({ fill: palette.headlight }),
    ...(gear === 'reverse' ? reversing : []),
  ];
}
