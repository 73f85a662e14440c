import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { OptionName } from '../common/options.ts';
import { quote } from '../common/wording.ts';
import { describeColumn } from './columns.ts';
import { type DecimalMark, isNumeric, parseQuantity, type Quantity } from './numbers.ts';
import type { Cell, Column, Row, Table } from './table.ts';
import type { Role } from './titles.ts';

/** A table's cells by role. Whatever is wrong with one is told with its row and column. */
export class Cells {
  readonly table: Table;
  private readonly mark: DecimalMark;
  private readonly indexOf: Partial<Record<Role, number>> = {};

  constructor(table: Table, mark: DecimalMark) {
    this.table = table;
    this.mark = mark;
    table.columns.forEach(({ role }, index) => {
      if (role) this.indexOf[role] ??= index;
    });
  }

  column(role: Role): Column | undefined {
    return this.table.columns[this.indexOf[role] ?? -1];
  }

  /** The column's title in quotes, or its letter. */
  title(role: Role): string {
    return describeColumn(this.table.columns, this.indexOf[role] ?? 0);
  }

  cell(row: Row, role: Role): Cell {
    const index = this.indexOf[role];
    return index === undefined ? undefined : row.cells[index];
  }

  /** Undefined for an empty cell. */
  quantity(row: Row, role: Role): Quantity | undefined {
    const cell = this.cell(row, role);
    if (cell === undefined) return undefined;
    const quantity = parseQuantity(cell, this.mark);
    if (quantity) return quantity;
    if (!isNumeric(cell)) this.refuse(row, role, `${quote(cell)} is not a finite number`);
    this.refuse(row, role, `${quote(cell)} does not fit the decimal ${this.mark} of the other numbers`);
  }

  required(row: Row, role: Role): Quantity {
    return this.quantity(row, role) ?? this.refuse(row, role, 'the number is missing');
  }

  refuse(row: Row, role: Role, cause: string, option?: OptionName): never {
    const column = `${this.table.fixedColumns ? '' : 'column '}${this.title(role)}`;
    const message = `${row.place}, ${column}: ${cause}.`;
    throw option ? new ChoiceError(option, message) : new InputError(message);
  }
}
