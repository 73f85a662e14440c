/**
 * The fewest items along a run of the route whose straight lines keep the clearance: a shortest path through marks on it,
 * and beside it. Round a zone the items lie just outside the arc, so that the lines touch it and do not cut it.
 * A larger step only allows more lines, so it never adds an item.
 */
import { type Point, type Pose, type Segment, STEER_SIGN } from '../../geometry/path.ts';
import type { Chords } from '../common/chords.ts';
import type { Route } from '../common/route.ts';

/** A pose of the route. The line from one mark to the next is always allowed. */
export interface Mark {
  pose: Pose;
  /** Of the curve that it lies on or begins. */
  steer: Segment['steer'];
  /** The length of curve since the mark before. */
  curve: number;
}

/** In radii, outward from a curve: where its tangents meet that are 7.5°, 15° and 30° apart. */
const OUTWARD = [1 / 450, 1 / 110, 1 / 28];
/** A body swings its far corner wide at each item, so it may need room on the outside too. */
const BOTH_WAYS = [...OUTWARD, ...OUTWARD.map((offset) => -offset)];
/** In radii: no line stands for more than a quarter turn. */
const LONGEST_CURVE = Math.PI / 2;
/** The lines may stray from the route by this many times as much as a chord of one step does. */
const STRAY_IN_BULGES = 1.5;
/** The most that a line moves aside from the route, for each unit of its length. */
const STEEPEST = 0.2;
/** Outweighs any unevenness. */
const UNCLEAR = 1e3;

/** A place for an item, and the best way there. */
interface Spot {
  pose: Pose;
  /** To the left of the route. */
  offset: number;
  count: number;
  /** Decides between equal counts, for items that are evenly spaced and near the route. */
  roughness: number;
  previous?: Spot;
}

/** The items after `start`. The last is the last mark. */
export function fewestItems(start: Pose, given: Mark[], route: Route, chords: Chords | undefined): Pose[] {
  const radius = route.result.turningRadius;
  const marks: Mark[] = [{ pose: start, steer: 'straight', curve: 0 }, ...given];
  const step = Math.min(route.step, LONGEST_CURVE * radius);
  const stray = (STRAY_IN_BULGES * step ** 2) / (8 * radius);
  const offsets = (chords ? (route.scene.body ? BOTH_WAYS : OUTWARD) : [])
    .map((offset) => offset * radius)
    .filter((offset) => Math.abs(offset) <= stray);
  const spots: Spot[][] = [[{ pose: start, offset: 0, count: 0, roughness: 0 }]];

  function reach(index: number, offset: number): Spot | undefined {
    const pose = aside(marks[index].pose, offset);
    if (offset !== 0 && !chords?.isClear(pose, pose)) return undefined;
    const ways: (Spot & { previous: Spot; from: number })[] = [];
    for (let [from, curve] = [index - 1, 0]; from >= 0; from--) {
      curve += marks[from + 1].curve;
      if (curve > step && from < index - 1) break;
      for (const previous of spots[from]) {
        const roughness = previous.roughness + (curve / radius) ** 2 + Math.abs(offset / radius);
        ways.push({ pose, offset, count: previous.count + 1, roughness, previous, from });
      }
    }
    const isAllowed = ({ previous, from }: (typeof ways)[number]): boolean =>
      Math.abs(offset - previous.offset) <= STEEPEST * distance(previous.pose, pose) &&
      marks.slice(from + 1, index).every((mark) => distanceToLine(mark.pose, previous.pose, pose) <= stray) &&
      (chords?.isClear(previous.pose, pose) ?? true);
    const fallback = offset === 0 ? ways[0] : undefined;
    if (fallback && !isAllowed(fallback)) fallback.roughness += UNCLEAR;
    return ways
      .sort((a, b) => a.count - b.count || a.roughness - b.roughness)
      .find((way) => way === fallback || isAllowed(way));
  }

  for (let index = 1; index < marks.length; index++) {
    const sign = index < marks.length - 1 ? -STEER_SIGN[marks[index].steer] : 0;
    const beside = sign === 0 ? [] : offsets.map((offset) => sign * offset);
    spots.push([0, ...beside].flatMap((offset) => reach(index, offset) ?? []));
  }
  const poses: Pose[] = [];
  for (let [spot] = spots[marks.length - 1]; spot.previous; spot = spot.previous) poses.push(spot.pose);
  return poses.reverse();
}

const aside = ({ x, y, theta }: Pose, left: number): Pose => ({
  x: x - left * Math.sin(theta),
  y: y + left * Math.cos(theta),
  theta,
});

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

const distanceToLine = ({ x, y }: Point, from: Point, to: Point): number =>
  Math.abs((x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x)) / distance(from, to);
