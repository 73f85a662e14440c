import type { Point } from '../../geometry/path.ts';
import type { Leg } from '../../result/result.ts';

export type KeptLeg = Omit<Leg, 'length'>;

/** An earlier route, or the part of one that could be driven. It may come from a stranger, and is never trusted. */
export interface KeptRoute {
  legs: KeptLeg[];
  /** Where those are smooth: the legs that they were made from. */
  sharpLegs?: KeptLeg[];
}

/** What a search starts from, and how it holds on to that. */
export interface Kept {
  /** A leg is taken from the first that has one which still holds. */
  routes: KeptRoute[];
  /** The waypoints that have been edited since the first route. The legs beside them are free to change. */
  edited: number[];
  /** The share of the cost that a route must save, to be shown though it moves other legs. */
  worth: number;
}

export const sharpLegsOf = ({ legs, sharpLegs = legs }: KeptRoute): KeptLeg[] => sharpLegs;

export const placeKey = ({ x, y }: Point): string => `${x} ${y}`;

/** Each leg is listed under the key of its start. */
export function byStart(legs: KeptLeg[]): Map<string, KeptLeg[]> {
  const lists = new Map<string, KeptLeg[]>();
  for (const leg of legs) {
    const key = placeKey(leg.start);
    const same = lists.get(key);
    if (same) same.push(leg);
    else lists.set(key, [leg]);
  }
  return lists;
}
