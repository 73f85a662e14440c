/** The priced car's paths. They come from the same sums as its tables, so the two fall to the same side of a jump. */
import { easiestPath, TIE } from '../../geometry/effort.ts';
import { storeCosAndSin } from '../../geometry/fast-trig.ts';
import type { Path, Point, Pose, Segment, Wedge } from '../../geometry/path.ts';
import { headingsOf } from '../../geometry/sectors.ts';
import type { EndGears } from '../seam/car.ts';
import { trimmed, within } from '../seam/wedges.ts';
import { type Candidate, costs, landings, NOISE, record } from './candidates.ts';
import { DX, DY, query, setOffset, THETA1, THETA2 } from './leg.ts';
import { findEveryFreeEnd } from './leg-table.ts';
import type { Lexicon } from './lexicon.ts';
import { costPoses, searchBothFree, searchEveryBranch, searchPoses } from './search.ts';
import { PARAMETER, shape, unfold } from './shape.ts';

function segmentsOf({ branch, mirror, parameter, firstArc, lastArc }: Candidate, radius: number): Segment[] {
  const { parts, joints, laps } = branch.word;
  shape[PARAMETER] = parameter;
  const straight = unfold(branch);
  const headingAt = (joint: number): number => joints[joint].sign * shape[joints[joint].angle];
  const segments: Segment[] = [];
  for (let at = 0; at < parts.length; at++) {
    const { side, gear: sign } = parts[at];
    let run = at === 0 ? firstArc : lastArc;
    if (at > 0 && at < joints.length) {
      run = side === 0 ? straight : side * sign * (headingAt(at) - headingAt(at - 1)) + laps[at];
    }
    if (sign === 0 || run <= NOISE) continue;
    const steer = side === 0 ? 'straight' : side === mirror ? 'left' : 'right';
    const gear = sign > 0 ? 'forward' : 'reverse';
    const previous = segments.at(-1);
    if (previous?.steer === steer && previous.gear === gear) previous.length += run * radius;
    else segments.push({ steer, gear, length: run * radius });
  }
  return segments;
}

const poseOf = ({ x, y }: Point, theta: number): Pose => ({ x, y, theta });

function pathOf(start: Pose, end: Pose, radius: number, segments: Segment[]): Path {
  return { start, end, radius, length: segments.reduce((sum, { length }) => sum + length, 0), segments };
}

function setAngle(at: number, theta: number): void {
  query[at + 1] = Math.cos(theta);
  query[at + 2] = Math.sin(theta);
  // A large angle would lose its digits in a sum.
  query[at] = Math.abs(theta) < 200 ? theta : Math.atan2(query[at + 2], query[at + 1]);
}

const offsetOf = (from: Point, to: Point, radius: number): Point => ({
  x: (to.x - from.x) / radius,
  y: (to.y - from.y) / radius,
});

function candidatesBetween(
  lexicon: Lexicon,
  from: Pose,
  to: Pose,
  radius: number,
  search = searchPoses,
): Candidate[] {
  setOffset(offsetOf(from, to, radius));
  setAngle(THETA1, from.theta);
  setAngle(THETA2, to.theta);
  return record(() => search(lexicon));
}

function costBetween({ vehicle }: Lexicon, { branch, cost }: Candidate, { before, after }: EndGears): number {
  const differs = (gear: EndGears['before'], bit: number): number =>
    gear !== undefined && (gear === 'reverse') !== bit > 0 ? 1 : 0;
  return (
    cost + vehicle.cuspCost * (differs(before, branch.gearPair & 2) + differs(after, branch.gearPair & 1))
  );
}

function cheapestOf<Option>(options: Option[], costOf: (option: Option) => number): Option[] {
  const least = Math.min(...options.map(costOf));
  return options.filter((option) => costOf(option) <= least * (1 + TIE) + 1e-13);
}

function pathsOf(candidates: Candidate[], from: Pose, to: Pose, radius: number): Path[] {
  const [start, end] = [poseOf(from, from.theta), poseOf(to, to.theta)];
  return candidates.map((candidate) => pathOf(start, end, radius, segmentsOf(candidate, radius)));
}

export function cheapestPaths(
  lexicon: Lexicon,
  from: Pose,
  to: Pose,
  radius: number,
  gears: EndGears = {},
): Path[] {
  const candidates = candidatesBetween(lexicon, from, to, radius);
  return pathsOf(
    cheapestOf(candidates, (each) => costBetween(lexicon, each, gears)),
    from,
    to,
    radius,
  );
}

export function allPaths(lexicon: Lexicon, from: Pose, to: Pose, radius: number): Path[] {
  return pathsOf(candidatesBetween(lexicon, from, to, radius, searchEveryBranch), from, to, radius);
}

/** The cost of the cheapest path of a car with one gear, in the scene's unit. Allocates nothing. */
export function leastCost(lexicon: Lexicon, from: Pose, to: Pose, radius: number): number {
  query[DX] = (to.x - from.x) / radius;
  query[DY] = (to.y - from.y) / radius;
  query[THETA1] = from.theta;
  query[THETA2] = to.theta;
  storeCosAndSin(query, THETA1);
  storeCosAndSin(query, THETA2);
  costPoses(lexicon);
  return costs[0] * radius;
}

interface Choice {
  candidate: Candidate;
  departure: number;
  arrival: number;
  /** The candidate runs from the leg's end to its start, turned half round. */
  isTurned: boolean;
}

/** The paths at the corners, and those with a free end, whose headings lie inside the wedges. */
function choicesBetween(lexicon: Lexicon, from: Wedge, to: Wedge, radius: number): Choice[] {
  const choices: Choice[] = [];
  const offer = (candidate: Candidate, departure: number, arrival: number, isTurned = false): void => {
    if (!Number.isNaN(departure + arrival)) choices.push({ candidate, departure, arrival, isTurned });
  };
  const departures = headingsOf([from.min, from.max]);
  const arrivals = headingsOf([to.min, to.max]);
  setOffset(offsetOf(from, to, radius));
  record(() => searchBothFree(lexicon)).forEach((candidate, index) => {
    offer(candidate, within(from, landings[4 * index]), within(to, landings[4 * index + 1]));
  });
  for (let edge = 0; edge < 2; edge++) {
    const departure = departures.angles[edge];
    for (const arrival of arrivals.angles) {
      const candidates = candidatesBetween(lexicon, poseOf(from, departure), poseOf(to, arrival), radius);
      for (const candidate of candidates) offer(candidate, departure, arrival);
    }
    record(() => findEveryFreeEnd(lexicon, departures, edge)).forEach((candidate, index) => {
      offer(candidate, departure, within(to, landings[4 * index + 1]));
    });
    record(() => findEveryFreeEnd(lexicon, arrivals, edge)).forEach((candidate, index) => {
      offer(candidate, within(from, landings[4 * index + 1]), arrivals.angles[edge], true);
    });
  }
  return choices;
}

export function intervalPath(
  lexicon: Lexicon,
  from: Wedge,
  to: Wedge,
  radius: number,
  gears: EndGears = {},
): Path {
  const swapped = { before: gears.after, after: gears.before };
  const cheapest = cheapestOf(
    choicesBetween(lexicon, trimmed(from), trimmed(to), radius),
    ({ candidate, isTurned }) => costBetween(lexicon, candidate, isTurned ? swapped : gears),
  );
  return easiestPath(
    cheapest.map(({ candidate, departure, arrival, isTurned }) => {
      const segments = isTurned
        ? segmentsOf({ ...candidate, mirror: -candidate.mirror }, radius).reverse()
        : segmentsOf(candidate, radius);
      return pathOf(poseOf(from, departure), poseOf(to, arrival), radius, segments);
    }),
  );
}
