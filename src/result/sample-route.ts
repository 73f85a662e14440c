import { curvatureAt, drive, type Segment } from '../geometry/path.ts';
import { InputError } from '../scene/input-error.ts';
import type { Result } from './result.ts';
import { type Piece, routePieces, toPose, toPoseDeg } from './route-pieces.ts';

const MAX_SAMPLES = 2_000_000;

type Placed = Pick<Piece, 'start' | 'segment' | 'distance'>;

export interface Sample {
  distance: number;
  x: number;
  y: number;
  headingDeg: number;
  /** Of the steering as the car leaves, in either gear: from 1 / radius at full lock to the left, to −1 / radius. */
  curvature: number;
  /** From here on. The last sample keeps the gear that the car arrives in. */
  gear: Segment['gear'];
  cusp: boolean;
  /** The index of the waypoint here. Of several that share a pose, the first one visited. */
  waypoint?: number;
}

/** Poses at most `step` apart along the route, with both ends, every joint and every cusp exactly once. */
export function sampleRoute(result: Result, step: number): Sample[] {
  refuseBadStep(step, result.length);
  const { legs, turningRadius: radius } = result;
  if (legs.length === 0) return [];
  const sampleAt = ({ start, segment, distance }: Placed, along: number): Sample => ({
    distance: distance + along,
    ...toPoseDeg(along === 0 ? start : drive(start, segment, radius, along)),
    curvature: curvatureAt(segment, radius, along),
    gear: segment.gear,
    cusp: false,
  });

  const pieces = routePieces(legs, radius);
  const samples: Sample[] = [];
  let previous: Piece | undefined;
  for (const piece of pieces) {
    const { segment } = piece;
    const joint = { ...sampleAt(piece, 0), cusp: piece.startsAtCusp };
    if (piece.legIndex !== previous?.legIndex)
      joint.waypoint = previous ? legs[previous.legIndex].to : legs[0].from;
    samples.push(joint);
    const parts = Math.ceil(segment.length / step - 1e-9);
    for (let part = 1; part < parts; part++) samples.push(sampleAt(piece, (segment.length * part) / parts));
    previous = piece;
  }

  if (!previous) {
    const segment: Segment = { steer: 'straight', gear: 'forward', length: 0 };
    return [
      { ...sampleAt({ start: toPose(legs[0].start), segment, distance: 0 }, 0), waypoint: legs[0].from },
    ];
  }
  const end = sampleAt(previous, previous.segment.length);
  samples.push({ ...end, distance: result.length, waypoint: legs[previous.legIndex].to });
  return samples;
}

function refuseBadStep(step: number, length: number): void {
  if (!(Number.isFinite(step) && step > 0)) {
    throw new InputError(`The step must be a finite number greater than 0, but is ${step}.`);
  }
  if (length / step > MAX_SAMPLES) {
    const smallest = Number(((length / MAX_SAMPLES) * 1.1).toPrecision(2));
    throw new InputError(
      `A step of ${step} gives more than the limit of ${MAX_SAMPLES.toLocaleString('en')} samples. Use ${smallest} or more.`,
    );
  }
}
