import { formatNumber } from '../../common/format-number.ts';
import { toDegrees } from '../../geometry/angles.ts';
import type { Segment } from '../../geometry/path.ts';

const STEERING = { left: 'Left', right: 'Right', straight: 'Straight' };

/** As in Reeds and Shepp's words: L⁺ is left and forward, S⁻ straight in reverse. */
export const letterOf = ({ steer, gear }: Segment): string =>
  STEERING[steer][0] + (gear === 'forward' ? '⁺' : '⁻');

export const describeSegment = ({ steer, gear }: Segment): string =>
  `${STEERING[steer]}, ${gear === 'forward' ? 'forward' : 'in reverse'}`;

/** How far an arc turns the car. */
export const segmentAngle = ({ steer, length }: Segment, radius: number): string | undefined =>
  steer === 'straight' ? undefined : `${formatNumber(toDegrees(length / radius), 3)}°`;
