import { type CutRow, cutsByNode, type Edge, type TourLp } from './tour-lp.ts';

/**
 * The LP's duals as prices in turning radii, with their signs clamped. Whatever their values, every tour costs
 * at least `base` plus the reduced costs of its ways, so a bound made from them never rests on the LP being right.
 */
export class Duals {
  /** Duals times right-hand sides. */
  readonly base: number;
  /** The most that any sector of each node takes off a way's cost. */
  readonly greatestCredit: Float64Array;
  readonly #lp: TourLp;
  readonly #credits: Float64Array[];
  readonly #cutsAt: CutRow[][];
  readonly #listedCutCharges = new Map<Edge, number>();

  constructor(lp: TourLp) {
    this.#lp = lp;
    const binding = lp.cuts.filter(({ row }) => row.dual < 0);
    this.#cutsAt = cutsByNode(lp.graph.size, binding);
    let base = 0;
    for (const { row, limit, edges } of binding) {
      base += row.dual * limit;
      for (const edge of edges)
        this.#listedCutCharges.set(edge, this.listedCutCharge(edge) - row.dual / lp.scale);
    }
    this.greatestCredit = new Float64Array(lp.graph.size).fill(Number.NEGATIVE_INFINITY);
    this.#credits = lp.junctions.map((junctions, node) => {
      const { dual } = lp.degreeRows[node];
      base += 2 * dual;
      const credits = new Float64Array(junctions.length);
      for (let sector = 0; sector < credits.length; sector++) {
        let credit = dual;
        for (const { row } of junctions[sector].links) if (row.dual < 0) credit -= row.dual;
        credits[sector] = credit / lp.scale;
        this.greatestCredit[node] = Math.max(this.greatestCredit[node], credits[sector]);
      }
      return credits;
    });
    this.base = base / lp.scale;
  }

  /** Writes what each sector of a node takes off the ways of one edge. An edge pays for its own link rows. */
  storeCredits(node: number, edge: Edge | undefined, credits: Float64Array): void {
    credits.set(this.#credits[node]);
    if (!edge?.isLinked[node === edge.a ? 0 : 1]) return;
    const junctions = this.#lp.junctions[node];
    for (let sector = 0; sector < junctions.length; sector++) {
      for (const link of junctions[sector].links) {
        if (link.edge === edge && link.row.dual < 0) credits[sector] += (2 * link.row.dual) / this.#lp.scale;
      }
    }
  }

  /** Writes, for each other node, what the cuts around both charge the edge between them. */
  storeCutCharges(node: number, charges: Float64Array): void {
    charges.fill(0);
    for (const { nodes, row } of this.#cutsAt[node]) {
      const charge = -row.dual / this.#lp.scale;
      for (let place = 0; place < nodes.length; place++) charges[nodes[place]] += charge;
    }
  }

  /** What the cuts that list an edge by name charge it. */
  listedCutCharge(edge: Edge): number {
    return this.#listedCutCharges.get(edge) ?? 0;
  }
}
