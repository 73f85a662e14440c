import { type Cell, type Column, columnTitled, type Row, refuseWideRow, toCell } from './table.ts';
import { isPosition } from './titles.ts';

/** Lines up values that come by key, as in YAML or a feature's properties, into columns. */
export class Records {
  readonly columns: Column[] = [];
  private readonly indexOf = new Map<string, number>();
  private readonly verdicts = new Map<string, boolean>();

  /** Keys that differ only in letter case are one column. */
  row(place: string, values: Iterable<[key: string, value: unknown]>): Row {
    const cells: Cell[] = [];
    for (const [key, value] of values) {
      const id = key.toLowerCase();
      const index = this.indexOf.get(id) ?? this.columns.push(columnTitled(key)) - 1;
      this.indexOf.set(id, index);
      refuseWideRow(place, this.columns.length);
      cells[index] = toCell(value) ?? cells[index];
    }
    return { place, cells };
  }

  /** A map file's point, with those of its properties that give a name or a wedge. */
  feature(place: string, [x, y]: unknown[], properties: Iterable<[string, unknown]> = []): Row {
    const useful = [...properties].filter(([key]) => this.isUseful(key));
    return this.row(place, [['x', x], ['y', y], ...useful]);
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
