/**
 * Nav2 ends a path as soon as the car is within the goal tolerance of its last pose, and turns back before a cusp.
 * So the route is sent in parts of one gear, each with a tail that carries the car to where it should stop.
 */
import type { Point, Segment } from '../../geometry/path.ts';
import type { PoseDeg } from '../../result/result.ts';
import { type Piece, toPoseDeg } from '../../result/route-pieces.ts';
import { type Sample, sampleRoute } from '../../result/sample-route.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { hasZones } from '../../zones/zone.ts';
import type { Route } from '../common/route.ts';
import { metresPerUnit } from '../measures/units.ts';
import { cutsOf } from './cuts.ts';
import { runsOf } from './runs.ts';
import { posesOfTail, roomForTail, tailAfter } from './tails.ts';

/** In metres. The car passes a cusp by this much, which gives it the time to steer for the way back. */
const OVERRUN = 0.2;
/** In metres, beyond the goal tolerance. A car that passes this near to a part's end may stray into the tolerance. */
const STRAY = 0.25;
/** In metres. The direction between poses that lie closer is all rounding. */
const LEAST_SPACING = 0.001;
const SHORTEST_TAIL = 0.01;

/** One `FollowPath` goal, in the scene's plane. */
export interface Part {
  gear: Segment['gear'];
  /** Those on the route. */
  poses: PoseDeg[];
  /** Those past its last pose on the route. */
  tail: PoseDeg[];
}

/** A cusp where the zones leave too little room for a whole tail. */
export interface TightCusp extends Point {
  /** The index of the waypoint that the car has last reached. */
  after: number;
}

export interface Nav2Route {
  parts: Part[];
  tightCusps: TightCusp[];
}

export function nav2Parts(route: Route): Nav2Route {
  const { scene, result, step, goalTolerance } = route;
  const metre = 1 / metresPerUnit(scene);
  const spacing = LEAST_SPACING * metre;
  const space = hasZones(scene) && new FreeSpace(scene, result.turningRadius, scene.waypoints[0]);
  const samplesByRun = splitAtCusps(sampleRoute(result, step));
  const tightCusps: TightCusp[] = [];

  const parts = runsOf(route).flatMap((run, index, runs) => {
    const last = run.at(-1) as Piece;
    const next = runs.at(index + 1)?.[0];
    const wanted = (goalTolerance + (next ? OVERRUN : 0)) * metre;
    const room = space ? roomForTail(space, last, wanted, result) : wanted;
    const path = tailAfter(last, room, result);
    if (next && room < wanted)
      tightCusps.push({ x: path.start.x, y: path.start.y, after: result.legs[next.legIndex].from });

    const poses = spacedOut(samplesByRun[index], spacing);
    const beyond = room < SHORTEST_TAIL * metre ? [] : posesOfTail(path, Math.max(step, spacing));
    const tail = spacedOut([poses[poses.length - 1], ...beyond.map(toPoseDeg)], spacing).slice(1);
    const ends = [0, ...cutsOf(poses, tail, (goalTolerance + STRAY) * metre)];
    return ends.map((from, at): Part => {
      const to = ends.at(at + 1);
      const { gear } = last.segment;
      return { gear, poses: poses.slice(from, to && to + 1), tail: to ? [] : tail };
    });
  });
  return { parts: parts.filter(({ poses, tail }) => poses.length + tail.length > 1), tightCusps };
}

/** Both sides hold the cusp. */
function splitAtCusps(samples: Sample[]): Sample[][] {
  const runs: Sample[][] = [[]];
  for (const sample of samples) {
    runs[runs.length - 1].push(sample);
    if (sample.cusp) runs.push([sample]);
  }
  return runs;
}

function spacedOut<Place extends Point>(places: Place[], spacing: number): Place[] {
  const kept: Place[] = [];
  for (const place of places) {
    const last = kept.at(-1);
    if (!last || Math.hypot(place.x - last.x, place.y - last.y) >= spacing) kept.push(place);
  }
  return kept;
}
