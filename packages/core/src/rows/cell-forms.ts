// A cell has several forms, and each key takes the one that its schema wants: `1001` is an amount or an order's id.
import { CellKind, findCell, type Grid, readWorkbook, styleOf, type Value, valueOf } from '@eparse/workbook/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Loaded } from '../extract';
import type { RowReader } from '../table/row-reader';
import type { Table } from '../table/table';

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

export function keyOf({ path }: StandardSchemaV1.Issue): string | null {
  const [first] = path ?? [];
  return first === undefined ? null : String(typeof first === 'object' ? first.key : first);
}

export class CellForms {
  /** The sheet before any text became a number. It is read when a schema first wants such a text. */
  private typed: Promise<Grid> | undefined;

  constructor(
    private readonly table: Table,
    /** It stands on the row that is being checked. */
    private readonly cells: RowReader,
    private readonly columns: Map<string, number>,
    private readonly loaded: Loaded,
  ) {}

  /** Checks a row's values, and then those that failed once more in their other form. */
  async validate<Row>(
    schema: StandardSchemaV1<unknown, Row>,
    row: number,
    record: Record<string, Value>,
  ): Promise<StandardSchemaV1.Result<Row>> {
    const result = await schema['~standard'].validate(record);
    if (!result.issues) return result;
    const first = new Map(result.issues.map((issue) => [keyOf(issue), issue]));
    const others: Record<string, unknown> = {};
    for (const [key, column] of this.columns)
      if (first.has(key)) others[key] = await this.readOtherForm(row, column, record[key]!);
    const second = await schema['~standard'].validate({ ...record, ...others });
    if (!second.issues) return second;
    // For a value that fits in neither form, the message speaks of what the cell holds. A date's may be about its range.
    const keepsFirst = (key: string | null): boolean => key !== null && !(others[key] instanceof Date);
    return { issues: second.issues.map((issue) => (keepsFirst(keyOf(issue)) && first.get(keyOf(issue))) || issue) };
  }

  /** A blank may be left out, a date be a `Date`, and a number the text that was typed or is shown. */
  private async readOtherForm(row: number, column: number, value: Value): Promise<unknown> {
    if (value === null) return undefined;
    const { kinds, numbers } = this.cells;
    if (kinds[column] === CellKind.Date) return new Date(numbers[column]!);
    if (typeof value === 'string' && ISO_DAY.test(value) && new Date(value).toJSON()?.startsWith(value))
      return new Date(value);
    if (kinds[column] !== CellKind.Number) return value;
    const grid = await (this.typed ??= this.readTyped());
    const cell = findCell(grid, this.table.sheetRow(row), this.table.sheetColumn(column));
    if (cell < 0) return String(value);
    const zeros = /^0+$/.exec(styleOf(grid, cell).numberFormat)?.[0] ?? '';
    return String(valueOf(grid, cell) ?? value)
      .trim()
      .padStart(zeros.length, '0');
  }

  private async readTyped(): Promise<Grid> {
    const { bytes, options } = this.loaded;
    return (await readWorkbook(bytes, { ...options, keepText: true, sheets: [this.table.sheet] })).sheets[0]!.grid;
  }
}
