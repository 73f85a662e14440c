import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import { type Reading, refuseTooManyToThin } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import type { Area, Mark } from '../outlines/area.ts';
import type { Row, Table } from './table.ts';

/** A track with more points than this was most likely logged, not planned. */
const DENSE = 50;
const MAX_OFFERED_SINGLY = 20;

export const POLYGON_NOTE = "The polygon's corners became a route that returns to its start.";

interface Shape<Kind> {
  kind: Kind;
  rows: Row[];
  /** Of each single point, or of the line. */
  properties: Mark['properties'][];
}

/** Collects the shapes of a map file, and picks those whose points become the waypoints. */
export class Layers<Kind extends string> {
  private readonly kinds: readonly Kind[];
  private readonly shapes: Shape<Kind>[] = [];
  private pointCount = 0;
  private readonly areas: Area[] = [];
  private holeCount = 0;

  /** In order of preference. The first kind is the single point. */
  constructor(kinds: readonly Kind[]) {
    this.kinds = kinds;
  }

  /** Starts a shape, and returns the way to add its points. */
  start(kind: Kind): (row: Row, properties?: Mark['properties']) => void {
    const shape: Shape<Kind> = { kind, rows: [], properties: [] };
    return (row, properties) => {
      refuseTooManyToThin(++this.pointCount);
      if (shape.rows.push(row) === 1) this.shapes.push(shape);
      if (shape.rows.length === 1 || kind === this.kinds[0]) shape.properties.push(properties);
    };
  }

  /** A polygon whole, with its holes and its name. */
  addArea(area: Area, ringCount: number): void {
    this.areas.push(area);
    this.holeCount += Math.max(0, ringCount - 1);
  }

  get isEmpty(): boolean {
    return this.pointCount === 0;
  }

  /** `positionOf` finds x and y in a row. */
  choose(
    reading: Reading,
    positionOf = ({ cells }: Row): unknown => cells,
  ): Pick<Table, 'rows' | 'closed' | 'areas' | 'marks'> {
    if (reading.purpose === 'zones') return { rows: [], areas: this.areas, marks: this.marks(positionOf) };
    const layers = this.layers();
    const [preferred] = layers.keys();
    if (preferred === undefined)
      throw new InputError(
        `There are no ${listed(
          this.kinds.map((kind) => `${kind}s`),
          'or',
        )} in it.`,
      );
    const chosen = layers.get(reading.choose('layer', preferred, [...layers.keys()])) ?? [];
    const taken = new Set(chosen);
    const skipped = this.shapes.filter((shape) => !taken.has(shape));
    if (skipped.length > 0)
      reading.assume('layer', `Read ${this.describe(chosen)}, and skipped ${this.describe(skipped)}.`);

    const { kind } = chosen[0];
    const rows = chosen.flatMap((shape) => shape.rows);
    if (kind !== this.kinds[0]) {
      if (chosen.length > 1)
        reading.assume('layer', `Joined ${this.describe(chosen)}, in the order of the file.`);
      if (rows.length > DENSE) {
        reading.assume(
          'thin',
          `Each of the ${countOf(rows.length, 'point')} along the ${kind} became a waypoint. They can be thinned.`,
        );
      }
    }
    const closed = chosen.length === 1 && kind === 'polygon';
    if (closed) reading.note(POLYGON_NOTE);
    const hasSpareAreas = this.areas.length > 0 && !chosen.some((shape) => shape.kind === 'polygon');
    if (this.holeCount > 0 && !hasSpareAreas)
      reading.note(`Skipped ${countOf(this.holeCount, 'hole')} of polygons.`);
    return { rows, ...(closed && { closed }), ...(hasSpareAreas && { areas: this.areas }) };
  }

  private marks(positionOf: (row: Row) => unknown): Mark[] {
    const marks: Mark[] = [];
    const add = (kind: Kind, rows: Row[], properties: Mark['properties']): void => {
      const place = rows[0].place.replace(/\.geometry\..*|, point 1$/, '');
      marks.push({ kind, place, positions: rows.map(positionOf), properties });
    };
    for (const [kind, shapes] of this.byKind(this.shapes)) {
      for (const { rows, properties } of kind === 'polygon' ? [] : shapes) {
        if (kind !== this.kinds[0]) add(kind, rows, properties[0]);
        else for (let index = 0; index < rows.length; index++) add(kind, [rows[index]], properties[index]);
      }
    }
    return marks;
  }

  /** By name: "lines" is all of a kind, "line-2" is one of several, and "all" is everything. */
  private layers(): Map<string, Shape<Kind>[]> {
    const groups = this.byKind(this.shapes);
    const layers = new Map(groups.map(([kind, shapes]): [string, Shape<Kind>[]] => [`${kind}s`, shapes]));
    for (const [kind, shapes] of groups) {
      if (kind === this.kinds[0] || shapes.length < 2 || shapes.length > MAX_OFFERED_SINGLY) continue;
      for (const [index, shape] of shapes.entries()) layers.set(`${kind}-${index + 1}`, [shape]);
    }
    return groups.length > 1 ? layers.set('all', this.shapes) : layers;
  }

  private byKind(shapes: Shape<Kind>[]): [Kind, Shape<Kind>[]][] {
    return this.kinds
      .map((kind): [Kind, Shape<Kind>[]] => [kind, shapes.filter((shape) => shape.kind === kind)])
      .filter(([, found]) => found.length > 0);
  }

  private describe(shapes: Shape<Kind>[]): string {
    const count = (kind: Kind, found: Shape<Kind>[]): number =>
      kind === this.kinds[0] ? found.reduce((sum, { rows }) => sum + rows.length, 0) : found.length;
    return listed(this.byKind(shapes).map(([kind, found]) => countOf(count(kind, found), kind)));
  }
}
