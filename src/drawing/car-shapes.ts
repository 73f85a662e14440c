import { QUARTER_TURN } from '../geometry/angles.ts';
import { type Body, scaledBody } from '../geometry/body.ts';
import type { Point, Pose, Segment } from '../geometry/path.ts';
import type { Look } from './look.ts';
import { Pen, type Shape, toward } from './shapes.ts';
import { toScreen } from './view.ts';

const FULL_LOCK = 0.6;
/** As a share of the way from the rear axle to the nose. No scene gives it, and it only places the front wheels. */
const WHEELBASE = 0.7;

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
const RECTANGLE = [
  [-8, 9],
  [35, 9],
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

/** The toy's extent, in those pixels. A body stretches its cabin and lights to fit. */
const TOY = { front: 35, rear: 8, width: 18 };
/** In pixels. The toy stands in for a shorter body, which would be lost on the route. */
const LEAST_LENGTH = 16;

/** To scale if it has a body, and else as a toy of one size. */
export function carShapes(
  { pose, steering, gear }: Car,
  body: Body | undefined,
  { view, palette }: Pick<Look, 'view' | 'palette'>,
): Shape[] {
  const isToScale = body !== undefined && (body.front + body.rear) * view.scale >= LEAST_LENGTH;
  const { front, rear, width } = isToScale ? scaledBody(body, view.scale) : TOY;
  const [along, across] = [(front + rear) / (TOY.front + TOY.rear), width / TOY.width];
  const size = Math.min(along, across);
  const axle = toScreen(view, pose);
  const onBody = (ahead: number, left: number): Point =>
    toward(toward(axle, pose.theta, ahead), pose.theta + QUARTER_TURN, left);
  const at = (ahead: number, left: number): Point => onBody((ahead + TOY.rear) * along - rear, left * across);
  const mirrored = (half: number[][]): Pen =>
    new Pen().polygon(
      ...half.map(([ahead, left]) => at(ahead, left)),
      ...half.toReversed().map(([ahead, left]) => at(ahead, -left)),
    );
  // A toy's wheels stick out, to be seen. A body's lie within it, as all must that is drawn to scale.
  const [track, tyre, lamp] = isToScale ? [width / 2 - 2.2 * size, 1.9 * size, size] : [10.5, 4, 2.2];
  const [wheels, headlights, rearLights] = [new Pen(), new Pen(), new Pen()];
  const addWheel = (hub: Point, angle: number) =>
    wheels.line(toward(hub, angle, -tyre), toward(hub, angle, tyre));
  for (const side of [1, -1]) {
    addWheel(onBody(0, track * side), pose.theta);
    addWheel(onBody(WHEELBASE * front, track * side), pose.theta + steering * FULL_LOCK);
    headlights.circle(at(isToScale ? 33 : 30.5, (isToScale ? 5.5 : 4) * side), lamp);
    rearLights.circle(at(-6.5, 5 * side), lamp);
  }
  // To scale, a red beam on a neighbour would read as a crash.
  const beam = isToScale ? new Pen() : mirrored(REVERSING_BEAM);
  const reversing = [
    ...beam.shapes({ fill: palette.reversingLight, opacity: 0.25 }),
    ...rearLights.shapes({ fill: palette.reversingLight }),
  ];
  return [
    ...mirrored(isToScale ? RECTANGLE : BODY).shapes({
      fill: palette.carBody,
      stroke: palette.ink,
      width: 1.5,
    }),
    ...mirrored(CABIN).shapes({ fill: palette.ink, opacity: isToScale ? 0.12 : 0.2 }),
    ...wheels.shapes({ stroke: palette.ink, width: tyre }),
    ...headlights.shapes({ fill: palette.headlight }),
    ...(gear === 'reverse' ? reversing : []),
  ];
}
