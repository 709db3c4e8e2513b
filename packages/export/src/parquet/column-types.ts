import { CellKind, type Table } from '@eparse/core/internal';
import type { Row } from '@eparse/serializer/internal';
import { holdsText } from '@eparse/workbook/internal';
import type { SchemaElement } from 'hyparquet-writer';
import { type Batch, toBodyBatch } from '../rows';

const DAY = 86_400_000;

export type ParquetValue = string | number | bigint | boolean;

export interface ParquetType {
  schema: Omit<SchemaElement, 'name'>;
  /** A filled cell as the column holds it; undefined if it cannot. */
  valueOf(row: Row, column: number): ParquetValue | undefined;
}

const numeric = (
  kind: CellKind,
  schema: ParquetType['schema'],
  convert: (number: number) => ParquetValue | undefined = (number) => number,
): ParquetType => ({
  schema,
  valueOf: ({ kinds, numbers }, column) => (kinds[column] === kind ? convert(numbers[column]!) : undefined),
});

const TEXT: ParquetType = {
  schema: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
  valueOf: (row, column) => String(row.value(column)),
};
const DOUBLE = numeric(CellKind.Number, { type: 'DOUBLE' });
const INTEGER = numeric(CellKind.Number, { type: 'INT64' }, (number) =>
  Number.isSafeInteger(number) ? BigInt(number) : undefined,
);
const BOOLEAN = numeric(CellKind.Boolean, { type: 'BOOLEAN' }, (number) => number !== 0);
const DATE = numeric(
  CellKind.Date,
  { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
  (time) => (time % DAY === 0 ? time / DAY : undefined),
);
const WALL_CLOCK = { isAdjustedToUTC: false, unit: 'MILLIS' } as const;
const TIMESTAMP = numeric(CellKind.Date, { type: 'INT64', logical_type: { type: 'TIMESTAMP', ...WALL_CLOCK } }, BigInt);
const TIME = numeric(CellKind.Time, { type: 'INT32', logical_type: { type: 'TIME', ...WALL_CLOCK } });

const ISO_DATE: ParquetType = {
  schema: DATE.schema,
  valueOf: (row, column) => Date.parse(row.text(column)) / DAY,
};

/** The first facts may all be placeholders, or lack a period, so their values cannot tell these types. */
const FACT_TYPES = new Map([
  ['value', DOUBLE],
  ['period_start', ISO_DATE],
  ['period_end', ISO_DATE],
]);

/** Numbers are always doubles, so that files of the same columns can be read as one. */
const TABLE_TYPES = new Map([
  ['number', [DOUBLE]],
  ['boolean', [BOOLEAN]],
  ['date', [DATE, TIMESTAMP]],
  ['time', [TIME]],
]);
/** The fields of cell records, groups and scan lines that count something. */
const COUNTS = new Set('id,row,column,Total Rows,Data Types,Distinct Values,bytes,headerRows,headerColumns'.split(','));

/** For each column, the first of its candidates that holds all its cells of the kinds that count, or else text. */
function narrowest(
  candidates: ParquetType[][],
  batch: Batch | undefined,
  counts: (kind: number) => boolean,
): ParquetType[] {
  for (let index = 0; batch && index < batch.length; index++) {
    const row = batch.read(index);
    candidates.forEach((types, column) => {
      if (row.kinds[column] === CellKind.Blank || !counts(row.kinds[column]!)) return;
      while (types.length > 0 && types[0]!.valueOf(row, column) === undefined) types.shift();
    });
  }
  return candidates.map(([type]) => type ?? TEXT);
}

/** A text in a column of another type is a placeholder, and becomes null. */
export const typesOfTable = (table: Table): ParquetType[] =>
  narrowest(
    table.columns.map(({ type }) => [...(TABLE_TYPES.get(type) ?? [])]),
    toBodyBatch(table),
    (kind) => !holdsText(kind),
  );

/** Records stream, so the first of them decide. A cell record's `number` is often null in all of those. */
export function typesOfRecords(fields: readonly string[], first?: Batch): ParquetType[] {
  const areFacts = fields.includes('period') && fields.includes('scale');
  const candidates = fields.map((field, column) => {
    if (areFacts && FACT_TYPES.has(field)) return [FACT_TYPES.get(field)!];
    if (COUNTS.has(field)) return [INTEGER, DOUBLE];
    for (let index = 0; first && index < first.length; index++) {
      const kind = first.read(index).kinds[column];
      if (kind !== CellKind.Blank) return kind === CellKind.Boolean ? [BOOLEAN] : [DOUBLE];
    }
    return field === 'number' ? [DOUBLE] : [];
  });
  return narrowest(candidates, first, (kind) => kind !== CellKind.Error);
}
