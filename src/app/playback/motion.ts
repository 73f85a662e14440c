import { placedRoute } from '../../drawing/placed-route.ts';
import type { Result } from '../../result/result.ts';

const SECONDS_PER_LEG = 1.8;
const LEAST_SECONDS = 6;
const WAIT_AT_CUSP_SECONDS = 0.4;
/** The car slows down over the distance that it would cruise in this time. */
const BRAKING_SECONDS = 0.3;
const CREEP = 0.15;

export interface Motion {
  distance: number;
  /** How much longer it stands at a cusp. */
  waitSeconds: number;
}

/** Drives on for a moment. The car slows for each cusp, stands exactly on it, and then pulls away. */
export function advance({ distance, waitSeconds }: Motion, seconds: number, result: Result): Motion {
  if (waitSeconds > 0) return { distance, waitSeconds: Math.max(0, waitSeconds - seconds) };
  const cusps = placedRoute(result).pieces.filter(({ startsAtCusp }) => startsAtCusp);
  const lastStop = cusps.findLast((cusp) => cusp.distance <= distance)?.distance ?? 0;
  const nextStop = cusps.find((cusp) => cusp.distance > distance)?.distance ?? result.length;
  const cruise = result.length / Math.max(LEAST_SECONDS, SECONDS_PER_LEG * result.legs.length);
  const room = Math.max(0, Math.min(distance - lastStop, nextStop - distance)) / (cruise * BRAKING_SECONDS);
  const reached = distance + seconds * cruise * Math.max(CREEP, Math.min(1, Math.sqrt(room)));
  return reached < nextStop
    ? { distance: reached, waitSeconds: 0 }
    : { distance: nextStop, waitSeconds: WAIT_AT_CUSP_SECONDS };
}
