import { formatNumber } from '../../common/format-number.ts';
import { toDegrees } from '../../geometry/angles.ts';
import { type Segment, turnOf } from '../../geometry/path.ts';

const STEERING = { left: 'Left', right: 'Right', straight: 'Straight' };

/** As in Reeds and Shepp's words: L⁺ is left and forward, S⁻ straight in reverse. */
export const letterOf = ({ steer, gear }: Segment): string =>
  STEERING[steer][0] + (gear === 'forward' ? '⁺' : '⁻');

export const describeSegment = ({ steer, gear }: Segment): string =>
  `${STEERING[steer]}, ${gear === 'forward' ? 'forward' : 'in reverse'}`;

/** How far some segments to one side turn the car. */
export function angleOf(segments: readonly Segment[], radius: number): string | undefined {
  const turn = segments.reduce((sum, segment) => sum + turnOf(segment, radius), 0);
  return turn > 0 ? `${formatNumber(toDegrees(turn), 3)}°` : undefined;
}

/** What the wheels do on a curve. Elsewhere they stand straight, or at full lock. */
export function describeWheels({ curvature }: Segment): string | undefined {
  if (!curvature) return undefined;
  const [from, to] = curvature.map(Math.abs);
  return from < to ? 'steering in' : from > to ? 'steering out' : 'short of full lock';
}

/** A smooth turn is several segments: in, round and out. They read as one. */
export function turnsOf(segments: readonly Segment[]): Segment[][] {
  const turns: Segment[][] = [];
  segments.forEach((segment, place) => {
    const before = segments[place - 1];
    const goesOn =
      before && letterOf(before) === letterOf(segment) && (before.curvature ?? segment.curvature);
    if (goesOn) turns[turns.length - 1].push(segment);
    else turns.push([segment]);
  });
  return turns;
}
