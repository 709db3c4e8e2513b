import { types } from 'node:util';
import type { Row as TypedRow } from '@eparse/serializer/internal';
import { CellKind, toValue, type Value } from '@eparse/workbook/internal';
import { badArgument } from '../errors';

/**
 * What a cell can be given. A string is always text, even `'=A1'`: a formula is `{ formula: 'A1' }`. A `Date` is
 * written as its day and time in UTC. `null` is a blank.
 */
export type CellValue = string | number | boolean | Date | null | { formula: string };

export const isFormula = (value: unknown): value is { formula: string } =>
  typeof (value as { formula?: unknown } | null | undefined)?.formula === 'string';

function classify(value: CellValue | undefined): [kind: CellKind, number: number] {
  if (value === null || value === undefined || value === '' || isFormula(value)) return [CellKind.Blank, 0];
  if (typeof value === 'string') return [CellKind.Text, 0];
  if (typeof value === 'boolean') return [CellKind.Boolean, Number(value)];
  const isDate = types.isDate(value);
  if ((isDate || typeof value === 'number') && Number.isFinite(Number(value)))
    return [isDate ? CellKind.Date : CellKind.Number, Number(value)];
  const found = isDate || typeof value === 'number' ? String(value) : `a value of the type ${typeof value}`;
  throw badArgument(`a cell cannot hold ${found}. Give a string, a number, a boolean, a Date, null or { formula }.`);
}

/** A program's values, in the form that a table's rows are read in. A formula counts as blank. */
export class ValueRow implements TypedRow {
  readonly kinds: Uint8Array;
  readonly numbers: Float64Array;

  constructor(private readonly values: (CellValue | undefined)[]) {
    const classified = values.map(classify);
    this.kinds = Uint8Array.from(classified, ([kind]) => kind);
    this.numbers = Float64Array.from(classified, ([, number]) => number);
  }

  text(column: number): string {
    const value = this.values[column];
    return typeof value === 'string' ? value : '';
  }

  value(column: number): Value {
    return toValue(this.kinds[column]!, this.numbers[column]!, this.text(column));
  }
}
