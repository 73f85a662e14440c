/** The least that a clear path can cost from one cell to another. docs/how-it-works/zones.md has the argument. */
import { type Car, GEARS, UNKNOWN } from '../../../../cars/seam/car.ts';
import { FULL_TURN, wrap } from '../../../../geometry/angles.ts';
import { direction, storeCosAndSin } from '../../../../geometry/fast-trig.ts';
import type { Path } from '../../../../geometry/path.ts';
import { addSectors, noSectors, type Sectors } from '../../../../geometry/sectors.ts';
import { squaredToSegment } from '../../../../zones/capsules.ts';
import { type Cell, type GatePart, middleOf } from './cell.ts';
import { findOneWayTurn, IS_ATTAINED, LENGTH, oneWayTurn } from './one-way-turn.ts';

// The bound's truth rests on these three, and on `ROUNDING` in divide.ts and `TOUCHES` in patch.ts. Each may be raised,
// at a loss of tightness, but not lowered. Every other constant of the gates only steers the work.
/** Pieces that come this near to each other, in turning radii, may lie in any direction. */
const TOUCHING = 1e-7;
/** Every place and heading may be off by this much, so that rounding falls on the cheap side of a jump in cost. */
const LEEWAY = 1e-11;
/** Far from the origin a place is off by this share of its coordinates too: a few of their last bits. */
const LEEWAY_SHARE = 1e-15;

/** The vectors from one piece to another have lengths from r0 to r1, and directions from φ0 to φ1. */
const span = new Float64Array(4);
const [R0, R1, PHI0, PHI1] = [0, 1, 2, 3];

/** The vectors fill a parallelogram, with a corner for each pair of ends. */
function measureSpan(from: GatePart, to: GatePart): void {
  const middleX = to.x - from.x + (to.dx - from.dx) / 2;
  const middleY = to.y - from.y + (to.dy - from.dy) / 2;
  let x = to.x - from.x;
  let y = to.y - from.y;
  let nearest = Number.POSITIVE_INFINITY;
  let furthest = 0;
  let rightmost = 0;
  let leftmost = 0;
  let sidesToTheLeft = 0;
  let sidesToTheRight = 0;
  for (let corner = 0; corner < 4; corner++) {
    const sign = corner < 2 ? 1 : -1;
    const sideX = sign * (corner % 2 === 0 ? to.dx : -from.dx);
    const sideY = sign * (corner % 2 === 0 ? to.dy : -from.dy);
    nearest = Math.min(nearest, squaredToSegment(-x, -y, sideX, sideY));
    furthest = Math.max(furthest, x * x + y * y);
    const turn = direction(middleX * y - middleY * x, middleX * x + middleY * y);
    if (turn < rightmost) rightmost = turn;
    if (turn > leftmost) leftmost = turn;
    const sweep = x * sideY - y * sideX;
    if (sweep > 0) sidesToTheLeft++;
    if (sweep < 0) sidesToTheRight++;
    x += sideX;
    y += sideY;
  }
  const piecesCross = sidesToTheLeft === 4 || sidesToTheRight === 4;
  const middle = direction(middleY, middleX);
  const blur =
    from.radius +
    to.radius +
    LEEWAY +
    LEEWAY_SHARE * (Math.abs(from.x) + Math.abs(from.y) + Math.abs(to.x) + Math.abs(to.y));
  span[R0] = piecesCross ? 0 : Math.max(0, Math.sqrt(nearest) - blur);
  span[R1] = Math.sqrt(furthest) + blur;
  span[PHI0] = middle + rightmost - LEEWAY - blur / span[R0];
  span[PHI1] = middle + leftmost + LEEWAY + blur / span[R0];
}

const trig = new Float64Array(3);

function setBoundary(sector: Sectors, boundary: number, angle: number): void {
  trig[0] = angle;
  storeCosAndSin(trig, 0);
  sector.angles[boundary] = angle;
  sector.cos[boundary] = trig[1];
  sector.sin[boundary] = trig[2];
}

/** A cell's headings as seen from any direction of the span. */
function setTurnedHeadings(sector: Sectors, { min, max }: Cell): void {
  const first = min - span[PHI1];
  const last = max - span[PHI0];
  const wrapped = wrap(first);
  setBoundary(sector, 0, wrapped);
  setBoundary(sector, 1, wrapped + Math.min(last - first, FULL_TURN + LEEWAY));
}

/** A geodesic changes no faster than a clear path runs, or than one moves along a piece. */
function geodesicBetween(from: GatePart, to: GatePart): number {
  const change = Math.max(Math.abs(to.toStart - from.toStart), Math.abs(to.toEnd - from.toEnd));
  return change < Number.POSITIVE_INFINITY ? change - (from.length + to.length) / 2 : 0;
}

export class CellBound {
  /** The measure of work: the plain car's bounds worked out, and what others have added in that unit. */
  work = 0;
  readonly car: Car;
  readonly #offset = { x: 0.5, y: 0 };
  readonly #from = addSectors(noSectors(), 0.5, 1.5, 1);
  readonly #to = addSectors(noSectors(), 0.5, 1.5, 1);
  readonly #corners: Float64Array;
  readonly #costs: Float64Array;

  constructor(car: Car) {
    this.car = car;
    this.#corners = new Float64Array(4 * car.gears ** 2);
    this.#costs = new Float64Array(car.gears ** 2);
  }

  between(from: Cell, to: Cell): number {
    this.work += this.car.isPlain ? 1 : 2;
    measureSpan(from.piece, to.piece);
    findOneWayTurn(from, to);
    const cusp = from.gear === to.gear ? 0 : this.car.vehicle.cuspCost;
    const travel = Math.max(span[R0], oneWayTurn[LENGTH], geodesicBetween(from.piece, to.piece));
    const isEnough = this.car.isPlain && oneWayTurn[IS_ATTAINED] === 1;
    if (isEnough || span[R0] < TOUCHING) return travel + cusp;
    return Math.max(travel + cusp, (span[R0] / span[R1]) * this.#enlargedCost(from, to));
  }

  /** The path behind the bound, shrunk to join the two middles. It knows no zones, and only steers the work. */
  pathBetween(from: Cell, to: Cell): Path | undefined {
    measureSpan(from.piece, to.piece);
    if (span[R0] < TOUCHING) return undefined;
    const [start, end] = [middleOf(from.piece), middleOf(to.piece)];
    const bearing = Math.atan2(end.y - start.y, end.x - start.x);
    const radius = Math.hypot(end.x - start.x, end.y - start.y) / span[R1];
    const turned = ({ min, max }: Cell): { min: number; max: number } => ({
      min: min - span[PHI1] + bearing,
      max: max - span[PHI0] + bearing,
    });
    const gears = this.car.gears === 2 ? { before: GEARS[from.gear], after: GEARS[to.gear] } : undefined;
    return this.car.intervalPath({ ...start, ...turned(from) }, { ...end, ...turned(to) }, radius, gears);
  }

  /** The interval problem, with the ends r1 apart along the x axis. */
  #enlargedCost(from: Cell, to: Cell): number {
    const { car } = this;
    this.#offset.x = span[R1];
    setTurnedHeadings(this.#from, from);
    setTurnedHeadings(this.#to, to);
    car.fillCorners(this.#offset, this.#from, this.#to, this.#corners.fill(UNKNOWN));
    car.fillCells(this.#offset, this.#from, this.#to, this.#corners, this.#costs);
    return this.#costs[from.gear * car.gears + to.gear];
  }
}
