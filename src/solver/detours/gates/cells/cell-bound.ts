/** The least that a clear path can cost from one cell to another. docs/how-it-works/zones.md has the argument. */

import { carOf } from '../../../../cars/car-of.ts';
import { type Car, GEARS, UNKNOWN } from '../../../../cars/seam/car.ts';
import { counterClockwise, FULL_TURN, wrap } from '../../../../geometry/angles.ts';
import { direction, storeCosAndSin } from '../../../../geometry/fast-trig.ts';
import type { Path } from '../../../../geometry/path.ts';
import { addSectors, noSectors, type Sectors } from '../../../../geometry/sectors.ts';
import { squaredToSegment } from '../../../../zones/capsules.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { type Cell, type GatePart, middleOf, type Runs } from './cell.ts';
import { fewestCusps, isDeadEnd, mustShunt } from './cusps.ts';
import type { Fan } from './fan.ts';
import { findOneWayTurn, IS_ATTAINED, LENGTH, oneWayTurn } from './one-way-turn.ts';
import { blurOf, LEEWAY, TOUCHING } from './rounding.ts';
import { ENDLESS, runFrom } from './run.ts';

/** About what it takes to find a cell's runs, in bounds. */
const WORK_PER_RUNS = 4;
/** Most cells share this, to save memory. */
const ROOMY: Runs = { leaving: ENDLESS, arriving: ENDLESS };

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
  const blur = from.radius + to.radius + blurOf(from) + blurOf(to);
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

/** Whether both cells hold a heading that lies at this angle to some direction of the span. */
function mayGoStraight(from: Cell, to: Cell, angle: number): boolean {
  const first = span[PHI0] + angle;
  const width = span[PHI1] - span[PHI0];
  return (
    counterClockwise(first, from.max) <= width + from.max - from.min &&
    counterClockwise(first, to.max) <= width + to.max - to.min
  );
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
  readonly space: FreeSpace;
  /** The same car with cusps for nothing, and whether it set the last bound. */
  readonly #shunter: Car;
  #isShunting = false;

  constructor(car: Car, space: FreeSpace) {
    this.car = car;
    this.space = space;
    this.#shunter = carOf({ reverseFactor: car.vehicle.reverseFactor }, 1);
    this.#corners = new Float64Array(4 * car.gears ** 2);
    this.#costs = new Float64Array(car.gears ** 2);
  }

  /** With a fan, only paths whose headings stay in it count. It is infinite if there is none. */
  between(from: Cell, to: Cell, fan?: Fan): number {
    const { car } = this;
    const { forwardOnly, cuspCost } = car.vehicle;
    this.work += car.isPlain ? 1 : 2;
    this.#isShunting = false;
    if (!forwardOnly && cuspCost === 0) return this.#freeCost(car, from, to, this.#travel(from, to));
    const [start, end] = [this.#runsOf(from), this.#runsOf(to)];
    const shunts = fan !== undefined && mustShunt(from, to, fan);
    if (forwardOnly && (shunts || isDeadEnd(from, start) || isDeadEnd(to, end)))
      return Number.POSITIVE_INFINITY;
    const travel = this.#travel(from, to);
    const cost = this.#freeCost(car, from, to, travel);
    const cusps = Math.max(shunts ? 2 : 0, fewestCusps(from, start, to, end, cost, travel, car.vehicle));
    if (forwardOnly && cusps > 0) return Number.POSITIVE_INFINITY;
    if (cusps < 2) return cost;
    this.work++;
    const shunting = this.#freeCost(this.#shunter, from, to, travel) + cusps * cuspCost;
    this.#isShunting = shunting > cost;
    return Math.max(cost, shunting);
  }

  /** The path behind the bound, shrunk to join the two middles. It knows no zones, and only steers the work. */
  pathBetween(from: Cell, to: Cell, fan?: Fan): Path | undefined {
    if (this.car.gears === 2) this.between(from, to, fan);
    const car = this.#isShunting ? this.#shunter : this.car;
    measureSpan(from.piece, to.piece);
    if (span[R0] < TOUCHING) return undefined;
    const [start, end] = [middleOf(from.piece), middleOf(to.piece)];
    const bearing = Math.atan2(end.y - start.y, end.x - start.x);
    const radius = Math.hypot(end.x - start.x, end.y - start.y) / span[R1];
    const turned = ({ min, max }: Cell): { min: number; max: number } => ({
      min: min - span[PHI1] + bearing,
      max: max - span[PHI0] + bearing,
    });
    const gears = car.gears === 2 ? { before: GEARS[from.gear], after: GEARS[to.gear] } : undefined;
    return car.intervalPath({ ...start, ...turned(from) }, { ...end, ...turned(to) }, radius, gears);
  }

  #runsOf(cell: Cell): Runs {
    if (cell.runs) return cell.runs;
    const sense = cell.gear === 0 ? 1 : -1;
    const countsCusps = this.car.gears === 2;
    const leaving = runFrom(this.space, cell, sense, countsCusps);
    const arriving = runFrom(this.space, cell, -sense, countsCusps);
    this.work += WORK_PER_RUNS;
    cell.runs = leaving === ENDLESS && arriving === ENDLESS ? ROOMY : { leaving, arriving };
    return cell.runs;
  }

  /** No clear path is shorter. It leaves the span and the turn measured. */
  #travel(from: Cell, to: Cell): number {
    measureSpan(from.piece, to.piece);
    findOneWayTurn(from, to);
    return Math.max(span[R0], oneWayTurn[LENGTH], geodesicBetween(from.piece, to.piece));
  }

  /** For a car with all the room that it needs. Enlarging a path leaves the price of a cusp as it is. */
  #freeCost(car: Car, from: Cell, to: Cell, travel: number): number {
    const cusp = from.gear === to.gear ? 0 : car.vehicle.cuspCost;
    if (span[R0] < TOUCHING) return travel + cusp;
    // The interval problem takes most of the time, and adds nothing where its answer is one turn or a straight.
    const isEnough = car.isPlain
      ? oneWayTurn[IS_ATTAINED] === 1 || mayGoStraight(from, to, 0) || mayGoStraight(from, to, Math.PI)
      : from.gear + to.gear === 0 && mayGoStraight(from, to, 0);
    if (isEnough) return travel + cusp;
    return Math.max(travel, (span[R0] / span[R1]) * (this.#enlargedCost(car, from, to) - cusp)) + cusp;
  }

  /** The interval problem, with the ends r1 apart along the x axis. */
  #enlargedCost(car: Car, from: Cell, to: Cell): number {
    this.#offset.x = span[R1];
    setTurnedHeadings(this.#from, from);
    setTurnedHeadings(this.#to, to);
    car.fillCorners(this.#offset, this.#from, this.#to, this.#corners.fill(UNKNOWN));
    car.fillCells(this.#offset, this.#from, this.#to, this.#corners, this.#costs);
    return this.#costs[car.gears === 2 ? 2 * from.gear + to.gear : 0];
  }
}
