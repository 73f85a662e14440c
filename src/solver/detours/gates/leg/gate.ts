import type { Cell } from '../cells/cell.ts';
import type { Divide } from '../cells/divide.ts';

export const NONE = -1;

/** What a sweep in one direction knows of each cell of a gate. */
export class Reach {
  /** The least cost between the cell and that end of the route. */
  readonly cost: number[] = [];
  /** The entry that gives a leaf its cost, and the table that holds it. */
  readonly table: number[] = [];
  readonly entry: number[] = [];
  /** The cheapest leaf within the cell. */
  readonly leaf: number[] = [];

  /** A new leaf starts as its parent stands. */
  add(parent: number): void {
    this.leaf.push(this.cost.length);
    this.cost.push(parent === NONE ? Number.POSITIVE_INFINITY : this.cost[parent]);
    this.table.push(parent === NONE ? NONE : this.table[parent]);
    this.entry.push(parent === NONE ? NONE : this.entry[parent]);
  }

  clear(): void {
    this.cost.fill(Number.POSITIVE_INFINITY);
  }

  /** Hands what the entries brought down to the leaves, and then the cheapest leaf up to each cell. */
  spread(firstChild: number[]): void {
    const { cost, table, entry, leaf } = this;
    for (let cell = 0; cell < cost.length; cell++) {
      if (firstChild[cell] === NONE) continue;
      for (let child = firstChild[cell]; child <= firstChild[cell] + 1; child++) {
        if (cost[cell] >= cost[child]) continue;
        cost[child] = cost[cell];
        table[child] = table[cell];
        entry[child] = entry[cell];
      }
    }
    for (let cell = cost.length - 1; cell >= 0; cell--) {
      const first = firstChild[cell];
      if (first === NONE) continue;
      const cheaper = cost[first + 1] < cost[first] ? first + 1 : first;
      cost[cell] = cost[cheaper];
      leaf[cell] = leaf[cheaper];
    }
  }
}

/**
 * A waypoint, or a free stretch of a line, as a forest of cells: each is a leaf, or has two halves. The relaxed
 * route may jump within a leaf.
 */
export class Gate {
  readonly cells: Cell[] = [];
  readonly rootCount: number;
  /** What it lies on. A waypoint has none. */
  readonly divide?: Divide;
  /** The second half follows the first. */
  readonly firstChild: number[] = [];
  /** What the bound loses by each cell's size: an estimate, which only steers the work. */
  readonly loss: number[] = [];
  /** The tolerance at which the loss was measured. Until then it is a guess. */
  readonly measuredAt: number[] = [];
  readonly losesInPlace: boolean[] = [];
  readonly before = new Reach();
  readonly after = new Reach();
  /** The numbers of the tables that leave it. */
  readonly exits: number[] = [];

  constructor(roots: Cell[], divide?: Divide) {
    this.divide = divide;
    this.rootCount = roots.length;
    for (const root of roots) this.#add(root, NONE, root.piece.length + root.max - root.min);
  }

  isLeaf(cell: number): boolean {
    return this.firstChild[cell] === NONE;
  }

  /** From the first root's first leaf to the last root's last. */
  leaves(): number[] {
    const leaves: number[] = [];
    const visit = (cell: number): void => {
      if (this.isLeaf(cell)) leaves.push(cell);
      else for (const half of [0, 1]) visit(this.firstChild[cell] + half);
    };
    for (let root = 0; root < this.rootCount; root++) visit(root);
    return leaves;
  }

  /** Gives a waypoint's leaves their costs, for a sweep to start from. */
  seed(reach: Reach, costOf: (leaf: number) => number): void {
    reach.clear();
    for (let cell = 0; cell < this.cells.length; cell++)
      if (this.isLeaf(cell)) reach.cost[cell] = costOf(cell);
    reach.spread(this.firstChild);
  }

  split(cell: number, halves: Cell[]): void {
    this.firstChild[cell] = this.cells.length;
    for (const half of halves) this.#add(half, cell, this.loss[cell]);
  }

  #add(cell: Cell, parent: number, loss: number): void {
    this.cells.push(cell);
    this.firstChild.push(NONE);
    this.loss.push(loss);
    this.measuredAt.push(Number.POSITIVE_INFINITY);
    this.losesInPlace.push(false);
    this.before.add(parent);
    this.after.add(parent);
  }
}
