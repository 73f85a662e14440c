/**
 * Cheap lower bounds that spare most branches their root and their angles. The distance r between the first and
 * the last circle is cut into rings. Within one, a branch's cost and its headings at both ends vary little.
 */
import { FULL_TURN, wrap } from '../../geometry/angles.ts';
import { type Branch, COST, ENTRY, EXCESS, EXIT, fit, PARAMETER, place, R, shape } from './shape.ts';

/** The branches of all words with the same kinds of end. Each ring is worked out when it is first needed. */
export interface Family {
  branches: Branch[];
  rings: (Float64Array | undefined)[];
}

/**
 * A ring has a row for each branch that reaches it, in the order of FLOOR. The inner parts cost at least
 * r + FLOOR. An end arc, in full turns, is at most the fraction of TURN × its end's bearing + SHIFT, and less by
 * no more than its slack. So the whole path costs at least r + BASE + each such fraction × PRICE.
 */
export const [FLOOR, BASE, GEAR_PAIR, BRANCH] = [0, 1, 2, 3];
export const [FIRST_TURN, FIRST_SHIFT, FIRST_PRICE] = [4, 5, 6];
export const [LAST_TURN, LAST_SHIFT, LAST_PRICE, LAST_SLACK] = [7, 8, 9, 10];
export const ROW = 11;

const RINGS = 128;
/** Half of the rings lie within this r. */
const MIDDLE = 4;
/** Beyond this r, headings no longer change, and cost − r no longer falls. */
const HORIZON = 1e6;
/** Far more than rounding, or than a tie. */
const MARGIN = 1e-3;

export const familyOf = (branches: Branch[]): Family => ({
  branches,
  rings: new Array(RINGS + 1).fill(undefined),
});

export const ringIndex = (r: number): number => ((RINGS * r) / (r + MIDDLE)) | 0;
const innerEdge = (ring: number): number => (ring < RINGS ? (MIDDLE * ring) / (RINGS - ring) : HORIZON);

/** Cost − r, and the two headings, at the ring's inner edge, its middle and its outer edge. */
const samples = new Float64Array(9);

function sample(branch: Branch, r: number, at: number): void {
  if (r <= branch.near || r >= branch.far) {
    shape[PARAMETER] = r <= branch.near ? branch.atNear : branch.atFar;
  } else {
    shape[R] = r;
    shape[EXCESS] = r * r - 1;
    fit(branch);
  }
  place(branch);
  samples[at] = shape[COST] - r;
  samples[at + 3] = branch.firstTurn * shape[ENTRY];
  samples[at + 6] = -branch.lastTurn * shape[EXIT];
}

/** A curve that bends one way strays from its chord by at most twice as much as it does in the middle. */
const strayOf = (toMiddle: number, toEnd: number): number => Math.abs(2 * toMiddle - toEnd) + MARGIN;

/** The most that an end arc exceeds TURN × bearing by, and how much less it can be, in full turns. */
function arcRange(at: number, ring: number): [shift: number, slack: number] {
  // Circles that nearly coincide have no line of centres to speak of.
  if (ring === 0) return [0, 1];
  const toMiddle = wrap(samples[at + 1] - samples[at]);
  const toEnd = toMiddle + wrap(samples[at + 2] - samples[at + 1]);
  const stray = strayOf(toMiddle, toEnd);
  return [(samples[at] + Math.max(toEnd, 0) + stray) / FULL_TURN, (Math.abs(toEnd) + 2 * stray) / FULL_TURN];
}

function rowOf(branch: Branch, index: number, ring: number): number[] {
  const within = (r: number): number => Math.min(Math.max(r, branch.near), branch.far);
  const [inner, outer] = [within(innerEdge(ring)), within(innerEdge(ring + 1))];
  sample(branch, inner, 0);
  sample(branch, (inner + outer) / 2, 1);
  sample(branch, outer, 2);
  const floor = Math.min(samples[0], samples[2]) - strayOf(samples[1] - samples[0], samples[2] - samples[0]);
  const [firstShift, firstSlack] = arcRange(3, ring);
  const [lastShift, lastSlack] = arcRange(6, ring);
  const [firstPrice, lastPrice] = [branch.firstPrice * FULL_TURN, branch.lastPrice * FULL_TURN];
  const base = floor - firstPrice * firstSlack - lastPrice * lastSlack;
  const { gearPair, firstTurn, lastTurn } = branch;
  return [
    floor,
    base,
    gearPair,
    index,
    firstTurn,
    firstShift,
    firstPrice,
    lastTurn,
    lastShift,
    lastPrice,
    lastSlack,
  ];
}

export function buildRing({ branches, rings }: Family, ring: number): Float64Array {
  const rows: number[][] = [];
  branches.forEach((branch, index) => {
    const reaches = branch.near < innerEdge(ring + 1) + 1e-9 && branch.far > innerEdge(ring) - 1e-9;
    if (reaches) rows.push(rowOf(branch, index, ring));
  });
  rows.sort((a, b) => a[FLOOR] - b[FLOOR]);
  const table = new Float64Array(rows.length * ROW);
  for (let row = 0; row < rows.length; row++) table.set(rows[row], row * ROW);
  rings[ring] = table;
  return table;
}
