import { type Cell, type Column, columnTitled, type Row, refuseWideRow, toCell } from './table.ts';
import { isPosition, ROLES } from './titles.ts';

export type Property = [key: string, value: unknown];

/** Lines up values that come by key, as in YAML or a feature's properties, into columns. */
export class Records {
  readonly columns: Column[] = [];
  private readonly indexOf = new Map<string, number>();
  private readonly verdicts = new Map<string, boolean>();

  /** Keys that differ only in letter case are one column. */
  row(place: string, values: Property[]): Row {
    const cells = new Array<Cell>(values.length);
    for (const [key, value] of values) {
      const id = key.toLowerCase();
      const index = this.indexOf.get(id) ?? this.columns.push(columnTitled(key)) - 1;
      this.indexOf.set(id, index);
      refuseWideRow(place, this.columns.length);
      cells[index] = toCell(value) ?? cells[index];
    }
    return { place, cells };
  }

  /** A map file's point. */
  point(place: string, [x, y]: unknown[], properties: Property[] = []): Row {
    return this.row(place, [['x', x], ['y', y], ...properties]);
  }

  /** Of a feature's properties, those that give a name or a wedge. */
  useful(properties: Iterable<Property>): Property[] {
    return [...properties]
      .filter(([key]) => this.isUseful(key))
      .slice(0, ROLES.length)
      .map(([key, value]) => [key, toCell(value)]);
  }

  private isUseful(key: string): boolean {
    let verdict = this.verdicts.get(key);
    if (verdict === undefined) {
      const { role } = columnTitled(key);
      verdict = role !== undefined && !isPosition(role);
      this.verdicts.set(key, verdict);
    }
    return verdict;
  }
}
