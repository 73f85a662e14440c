import type { Edge } from '../formulation/edge-columns.ts';
import { type Link, weightAt } from '../formulation/links.ts';
import { type CutRow, leastCrossing } from '../formulation/node-cuts.ts';
import { worthOfEnd } from '../formulation/sector-cuts.ts';
import type { TourLp } from '../formulation/tour-lp.ts';

/** A sector cut with a dual: what it charges a way that has both ends inside it. */
export interface Toll {
  amount: number;
  /** By node, the states inside. */
  states: Map<number, number[]>;
  /** The nodes whose states are all inside. Between two of them, every way pays. */
  whole: Set<number>;
}

/**
 * The LP's duals as prices in turning radii, with their signs clamped. Whatever their values, every tour costs
 * at least `base` plus the reduced costs of its ways, so a bound made from them never rests on the LP being right.
 *
 * A way's reduced cost is its table's, less a credit at either end, plus what the cuts around both ends charge.
 */
export class Duals {
  /** Duals times right-hand sides. */
  base = 0;
  /** The most that any state of each node takes off a way's cost. */
  readonly greatestCredit: Float64Array;
  readonly tollsAt: Toll[][];
  readonly #lp: TourLp;
  readonly #credits: Float64Array[];
  /** What the balance rows add to the credit of a way that arrives, and take from that of one that leaves. */
  readonly #potentials: Float64Array[];
  readonly #linksAt: Link[][];
  readonly #cutsAt: CutRow[][];
  readonly #listedCutCharges = new Map<Edge, number>();

  constructor(lp: TourLp) {
    this.#lp = lp;
    const places = lp.partition.sectors.map((sectors) => sectors.places);
    this.#credits = places.map(({ length }, node) =>
      new Float64Array(length).fill(lp.degreeRows[node].dual / lp.scale),
    );
    for (const { dual } of lp.degreeRows) this.base += (2 * dual) / lp.scale;
    this.#potentials = places.map(({ length }) => new Float64Array(length));
    this.#linksAt = lp.links.at.map((links) =>
      links.filter(({ edge, row }) => (edge ? row.dual < 0 : row.dual !== 0)),
    );
    this.#linksAt.forEach((links, node) => {
      for (const link of links) {
        if (link.edge) this.#addTent(node, link, -1, this.#credits[node]);
        else this.#addTent(node, link, 1, this.#potentials[node]);
      }
    });
    this.#cutsAt = places.map(() => []);
    this.#readNodeCuts();
    this.tollsAt = places.map(() => []);
    this.#readSectorCuts();
    this.greatestCredit = Float64Array.from(this.#credits, (credits, node) =>
      Math.max(...credits.map((credit, state) => credit + Math.abs(this.#potentials[node][state]))),
    );
  }

  /** Writes what each state of a node takes off the ways of one edge. An edge pays for its own links. */
  storeCredits(node: number, edge: Edge | undefined, arrives: boolean, credits: Float64Array): void {
    const [own, potentials] = [this.#credits[node], this.#potentials[node]];
    const sign = arrives ? 1 : -1;
    for (let state = 0; state < own.length; state++) credits[state] = own[state] + sign * potentials[state];
    if (!edge) return;
    for (const link of this.#linksAt[node]) if (link.edge === edge) this.#addTent(node, link, 2, credits);
  }

  /** Writes, for each other node, what the cuts around both charge every way between them. */
  storeCutCharges(node: number, charges: Float64Array): void {
    charges.fill(0);
    for (const { nodes, row } of this.#cutsAt[node]) {
      const charge = (2 * row.dual) / this.#lp.scale;
      for (let place = 0; place < nodes.length; place++) charges[nodes[place]] += charge;
    }
    for (const { amount, whole } of this.tollsAt[node]) {
      if (whole.has(node)) for (const other of whole) charges[other] += amount;
    }
  }

  /** What the cuts that list an edge by name charge it. */
  listedCutCharge(edge: Edge): number {
    return this.#listedCutCharges.get(edge) ?? 0;
  }

  #addTent(node: number, link: Link, times: number, prices: Float64Array): void {
    const { places } = this.#lp.partition.sectors[node];
    const price = (times * link.row.dual) / this.#lp.scale;
    for (let state = 0; state < places.length; state++)
      prices[state] += price * weightAt(link, places[state]);
  }

  /** A way that crosses a border earns the cut's price: each end inside earns it, and a way with both pays it twice. */
  #readNodeCuts(): void {
    const nodeCredits = new Float64Array(this.#credits.length);
    for (const cut of this.#lp.nodeCuts.all) {
      const price = cut.row.dual / this.#lp.scale;
      if (price <= 0) continue;
      this.base += price * leastCrossing(cut);
      for (const node of cut.nodes) {
        this.#cutsAt[node].push(cut);
        nodeCredits[node] += price;
      }
      for (const edge of cut.edges) this.#listedCutCharges.set(edge, this.listedCutCharge(edge) + 2 * price);
    }
    this.#credits.forEach((credits, node) => {
      for (let state = 0; state < credits.length; state++) credits[state] += nodeCredits[node];
    });
  }

  #readSectorCuts(): void {
    for (const cut of this.#lp.sectorCuts.all) {
      const price = cut.row.dual / this.#lp.scale;
      if (price <= 0) continue;
      const toll: Toll = { amount: 2 * price, states: new Map(), whole: new Set() };
      for (const [node, inside] of cut.inside) {
        const states: number[] = [];
        for (let state = 0; state < inside.length; state++) if (inside[state]) states.push(state);
        for (const state of states) this.#credits[node][state] += price * worthOfEnd(cut, node);
        toll.states.set(node, states);
        if (states.length === inside.length) toll.whole.add(node);
        this.tollsAt[node].push(toll);
      }
    }
  }
}
