import { clamp } from '../../common/clamp.ts';
import { normalizeDeg, toDegrees } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { withListed } from '../../scene/commands.ts';
import { LIMITS } from '../../scene/limits.ts';
import { type ValidScene, type Waypoint, wedgeOf } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { tidy } from './wedge-edits.ts';

// Each edit returns a new scene, and keeps the objects of the waypoints that it leaves alone, but for those whose jumps it renumbers.

export const FIRST_FOV_DEG = 90;

export type Change = (waypoint: Waypoint, index: number) => Waypoint;

const indicesOf = ({ waypoints }: ValidScene): number[] => [...waypoints.keys()];

export function withChanged(scene: ValidScene, indices: readonly number[], change: Change): ValidScene {
  const chosen = new Set(indices);
  return {
    ...scene,
    waypoints: scene.waypoints.map((waypoint, index) =>
      chosen.has(index) ? change(waypoint, index) : waypoint,
    ),
  };
}

export function placed<Thing extends Point>(thing: Thing, { x, y }: Point): Thing {
  const within = (value: number) => tidy(clamp(value, -LIMITS.maxCoordinate, LIMITS.maxCoordinate));
  return { ...thing, x: within(x), y: within(y) };
}

export function shifted(waypoint: Waypoint, by: Point): Waypoint {
  // The sum is as exact as its larger term, so that 0.3 − 0.1 − 0.2 comes to 0.
  const add = (a: number, b: number): number => {
    const decimals = 14 - Math.ceil(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
    return b === 0 ? a : Number((a + b).toFixed(clamp(decimals, 0, 100)));
  };
  return placed(waypoint, { x: add(waypoint.x, by.x), y: add(waypoint.y, by.y) });
}

/**
 * The new waypoint's wedge faces away from the one before it, and is as wide as that one's. Among zones it takes any
 * heading, since the straight line from there says nothing of the way.
 */
export function withInserted(scene: ValidScene, index: number, at: Point, headingDeg?: number): ValidScene {
  const previous: Waypoint | undefined = scene.waypoints[index - 1];
  const away = previous ? toDegrees(Math.atan2(at.y - previous.y, at.x - previous.x)) : 0;
  const wedge = {
    headingDeg: normalizeDeg(Math.round(headingDeg ?? away)),
    fovDeg: previous ? wedgeOf(previous).fovDeg : FIRST_FOV_DEG,
  };
  const waypoint = { ...placed({ x: 0, y: 0 }, at), ...(!hasZones(scene) && wedge) };
  return withAdded(scene, index, [waypoint]);
}

export function withAdded(scene: ValidScene, index: number, added: Waypoint[]): ValidScene {
  const own = indicesOf(scene);
  return withListed(scene, [...own.slice(0, index), ...added, ...own.slice(index)]);
}

export function without(scene: ValidScene, indices: readonly number[]): ValidScene {
  const chosen = new Set(indices);
  return withListed(
    scene,
    indicesOf(scene).filter((index) => !chosen.has(index)),
  );
}

export function withMoved(scene: ValidScene, from: number, to: number): ValidScene {
  return withListed(scene, indicesOf(scene).toSpliced(from, 1).toSpliced(to, 0, from));
}

/** A round trip keeps its start. */
export function reversed(scene: ValidScene): ValidScene {
  const kept = scene.closed ? 1 : 0;
  const own = indicesOf(scene);
  return withListed(scene, [...own.slice(0, kept), ...own.slice(kept).reverse()]);
}

/** A round trip keeps its shape. On an open route the others keep their order, and so the end stays the end. */
export function startingAt(scene: ValidScene, index: number): ValidScene {
  const own = indicesOf(scene);
  if (!scene.closed) return withMoved(scene, index, 0);
  return withListed(scene, [...own.slice(index), ...own.slice(0, index)]);
}
