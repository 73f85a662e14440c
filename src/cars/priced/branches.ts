/** Cuts a word where r turns back, so that each piece has one root at most. */
import type { Vehicle } from '../seam/vehicle.ts';
import { type Branch, bend, COST, inverseOf, measure, PARAMETER, R, SLOPE, shape, sineOf } from './shape.ts';
import { priceOf, type Word } from './word.ts';

function measureAt(word: Word, v: number, what: number): number {
  shape[PARAMETER] = v;
  measure(word);
  return shape[what];
}

/** The ends of a word's range of v, and the turning points of r between them. */
function cutsOf(word: Word): number[] {
  const samples = 40;
  const most = Math.sqrt(1 - word.leastShare ** 2);
  // At a few prices a word's r is constant, and its slope is noise.
  const rises = (v: number): boolean => measureAt(word, v, SLOPE) > 1e-13;
  const cuts = [0];
  // The samples crowd towards 0, where two angles with nearly equal cosines make r turn sharply.
  for (let sample = 1, before = 1e-12 * most; sample <= samples; sample++) {
    const after = most * (sample / samples) ** 3;
    const rose = rises(before);
    if (rises(after) !== rose) {
      let [low, high] = [before, after];
      for (let round = 0; round < 56; round++) {
        if (rises((low + high) / 2) === rose) low = (low + high) / 2;
        else high = (low + high) / 2;
      }
      cuts.push(low);
    }
    before = after;
  }
  return [...cuts, most];
}

const NO_TABLE = new Float64Array(0);

export function branchesOf(word: Word, vehicle: Required<Vehicle>): Branch[] {
  const { parts, joints, cosines, along, across, straightPrice } = word;
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const gears = parts.filter(({ gear }) => gear !== 0).map(({ gear }) => (gear < 0 ? 1 : 0));
  const baseAlong = along.reduce((x, factor, angle) => x + factor * sineOf(cosines[angle], 0), 0);
  const straightCuts = [baseAlong, ...(baseAlong < 0 ? [0] : []), Number.POSITIVE_INFINITY];
  const cuts = straightPrice > 0 ? straightCuts : cutsOf(word);
  const ends = cuts.map((at) => ({
    at,
    r: straightPrice > 0 ? Math.hypot(at, across) : measureAt(word, at, R),
  }));
  shape[PARAMETER] = 0;
  bend(word);
  const baseCost = shape[COST];
  const headings = joints.map(({ angle, sign }) => sign * shape[angle]);
  return ends.slice(1).map((end, index) => {
    const [near, far] = end.r < ends[index].r ? [end, ends[index]] : [ends[index], end];
    const branch: Branch = {
      word,
      near: near.r,
      far: far.r,
      atNear: near.at,
      atFar: far.at,
      inverse: NO_TABLE,
      baseAlong,
      baseCost,
      baseEntry: headings[0],
      baseExit: headings[headings.length - 1],
      firstTurn: first.side * first.gear || 1,
      lastTurn: last.side * last.gear || 1,
      firstPrice: priceOf(first.gear, vehicle),
      lastPrice: priceOf(last.gear, vehicle),
      firstHasCusp: first.gear === -parts[1].gear,
      lastHasCusp: last.gear === -parts[parts.length - 2].gear,
      gearPair: vehicle.cuspCost > 0 ? 2 * gears[0] + gears[gears.length - 1] : 0,
    };
    if (straightPrice === 0) branch.inverse = inverseOf(branch);
    return branch;
  });
}
