/**
 * The plain car's leg is as long with both headings flipped. So where every heading may be flipped, a heading
 * and its opposite can be one state, and a leg costs the lesser of its two pairings. That halves the states, and
 * forgets only that a closed route must come home facing the way it left.
 */
import { angleBetween } from '../../../geometry/angles.ts';
import type { Headings } from '../../../geometry/sectors.ts';
import type { SolverSetting } from '../../../scene/scene.ts';
import { isSymmetric, type Stop } from '../../model/stop.ts';
import type { TourGraph } from './tour-graph.ts';

export function canFold({ car, stops, detourBounds }: TourGraph, setting: SolverSetting): boolean {
  // An odd number of sectors round a circle has none opposite another.
  const pairsUp = (stop: Stop): boolean => stop.eitherWay || !('k' in setting) || setting.k % 2 === 0;
  return car.isPlain && !detourBounds?.raise && stops.every((stop) => isSymmetric(stop) && pairsUp(stop));
}

/** One of each two opposite headings that a stop allows. */
export function folded(stop: Stop): Stop {
  if (stop.eitherWay) return { ...stop, eitherWay: false };
  return { ...stop, centre: stop.centre - stop.width / 4, width: stop.width / 2 };
}

export function flipped<List extends Headings>(list: List): List {
  return {
    ...list,
    angles: list.angles.map((angle) => angle + Math.PI),
    cos: list.cos.map((cos) => -cos),
    sin: list.sin.map((sin) => -sin),
  };
}

/** By node, the state that faces the other way in the same gear; or nothing, if any heading has no opposite. */
export function oppositeStates(graph: TourGraph, headings: Headings[]): Int32Array[] | undefined {
  const opposites = headings.map(({ angles }) =>
    angles.map((angle) => angles.findIndex((other) => angleBetween(other, angle + Math.PI) < 1e-9)),
  );
  if (opposites.some((own) => own.includes(-1))) return undefined;
  return opposites.map((own, node) => {
    const gears = graph.gearsAt(node);
    return Int32Array.from(
      { length: own.length * gears },
      (_, state) => own[Math.floor(state / gears)] * gears + (state % gears),
    );
  });
}
