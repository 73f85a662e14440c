/**
 * The rows that make a tour leave a node in the state that it arrived in.
 *
 * State by state, an edge brings no more than the node's other edges take away (a link), and where direction
 * matters, what arrives also leaves (a balance). Any weighted sum of those holds too. Each row here weighs the
 * states by a tent over their places. A few tents already make both legs agree on the mean heading, which is most
 * of what a row for each state would give, so the rows stay few however finely the sectors are split.
 */
import { INTEGRAL } from '../../graph/cuts.ts';
import { type Entries, isDeleted, type Programme, type Row } from '../methods/programme.ts';
import {
  arrivesAt,
  type Bearing,
  type Edge,
  type EdgeColumn,
  entriesAlong,
  isUsed,
  stateAt,
  waysAlong,
} from './edge-columns.ts';
import type { StopSectors } from './stop-sectors.ts';

interface Tent {
  /** The edge of a link. A balance has none. */
  edge?: Edge;
  /** The tent peaks at this whole place, and falls to nothing at the next on either side. */
  knot: number;
}

export interface Link extends Tent {
  row: Row;
}

/** A link that is broken by less gains too little for its row. */
const LEAST_EXCESS = 0.03;

export function weightAt({ knot }: Tent, place: number): number {
  const weight = 1 - Math.abs(place - knot);
  return weight > INTEGRAL ? weight : 0;
}

export class Links {
  /** By node. */
  readonly at: Link[][];
  readonly #programme: Programme;
  readonly #edgesAt: Edge[][];
  readonly #sectors: StopSectors[];

  constructor(programme: Programme, edgesAt: Edge[][], sectors: StopSectors[], isDirected: boolean) {
    this.#programme = programme;
    this.#edgesAt = edgesAt;
    this.#sectors = sectors;
    this.at = edgesAt.map(() => []);
    if (isDirected) for (const [node, { knots }] of sectors.entries()) this.#add(node, undefined, knots);
  }

  /** Those that may be deleted, since they are found again when broken. */
  get rows(): Row[] {
    return this.at.flat().flatMap(({ edge, row }) => (edge ? [row] : []));
  }

  entriesOf(way: Bearing): Entries<Row> {
    const entries: Entries<Row> = [];
    for (const node of [way.edge.a, way.edge.b]) {
      for (const link of this.at[node]) {
        const coefficient = this.#coefficient(node, link, way);
        if (coefficient !== 0) entries.push([link.row, coefficient]);
      }
    }
    return entries;
  }

  /** An edge that breaks a link at a node gets one over each of its ways there, or it would just move to the next. */
  addBroken(): void {
    this.#edgesAt.forEach((edges, node) => {
      if (this.#sectors[node].places.length === 1) return;
      const usedEdges = edges.filter(isUsed);
      const usedWays = waysAlong(usedEdges).filter(({ column }) => isUsed(column));
      const knots = this.#knotsOver(node, usedWays);
      for (const edge of usedEdges) {
        if (knots.some((knot) => this.#excess(node, { edge, knot }, usedWays) > LEAST_EXCESS))
          this.#add(node, edge, this.#knotsOver(node, waysAlong([edge])));
      }
    });
  }

  forgetDeleted(): void {
    this.at.forEach((links, node) => {
      this.at[node] = links.filter(({ row }) => !isDeleted(row));
    });
  }

  #coefficient(node: number, tent: Tent, way: Bearing): number {
    const weight = weightAt(tent, this.#sectors[node].places[stateAt(node, way)]);
    return (tent.edge ? way.edge === tent.edge : arrivesAt(node, way)) ? weight : -weight;
  }

  #excess(node: number, tent: Tent, ways: EdgeColumn[]): number {
    let excess = 0;
    for (const way of ways) excess += this.#coefficient(node, tent, way) * way.column.value;
    return excess;
  }

  /** The knots whose tents give weight to any of the ways. */
  #knotsOver(node: number, ways: EdgeColumn[]): number[] {
    const knots = new Set<number>();
    for (const way of ways) {
      const place = this.#sectors[node].places[stateAt(node, way)];
      knots.add(Math.floor(place + INTEGRAL)).add(Math.ceil(place - INTEGRAL));
    }
    return [...knots];
  }

  #add(node: number, edge: Edge | undefined, knots: number[]): void {
    const links = this.at[node];
    const ways = waysAlong(this.#edgesAt[node]);
    for (const knot of knots) {
      if (links.some((link) => link.edge === edge && link.knot === knot)) continue;
      const tent = { edge, knot };
      const entries = entriesAlong(ways, (way) => this.#coefficient(node, tent, way));
      links.push({
        edge,
        knot,
        row: this.#programme.addRow(edge ? Number.NEGATIVE_INFINITY : 0, 0, entries),
      });
    }
  }
}
