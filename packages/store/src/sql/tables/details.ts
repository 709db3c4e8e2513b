// All of a table that its cells and its entry in `tables` do not hold, whatever fields `TableData` has: deflated JSON.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { pythonValue, type RowsData, type TableData } from '@eparse/core/internal';
import { findCell, holdsText, textOf } from '@eparse/workbook/internal';
import type { StoredCell } from './cells';

/** Where a table that was put together from records lies among the positions of `rows` and `columns`. */
export type Positions = Record<'rows' | 'columns', Int32Array>;

type KeptElsewhere = 'grid' | 'rows' | 'file' | 'sheet' | 'name' | 'range' | 'title' | 'doubts';

/** What `tables.details` holds. */
export interface Details extends Omit<TableData, KeptElsewhere> {
  /** The values of the merges that start outside the table, by their place in the grid. */
  outerCells: StoredCell[];
  positions?: Positions;
}

const TYPED_ARRAYS = { Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float64Array };

/** A typed array as runs, each with its first number, its step and its length. Most arrays of a table are a few. */
interface Runs {
  typedArray: keyof typeof TYPED_ARRAYS;
  runs: (number | string)[];
}

function toRuns(array: Float64Array): Runs {
  const runs: Runs['runs'] = [];
  for (let start = 0, length; start < array.length; start += length) {
    const first = array[start]!;
    const step = Number.isInteger(array[start + 1]! - first) ? array[start + 1]! - first : 0;
    for (length = 1; array[start + length] === first + length * step;) length++;
    runs.push(Number.isFinite(first) ? first : String(first), step, length);
  }
  return { typedArray: array[Symbol.toStringTag], runs };
}

function fromRuns({ typedArray, runs }: Runs): ArrayBufferView {
  const numbers: number[] = [];
  for (let index = 0; index < runs.length; index += 3) {
    const [first, step, length] = [Number(runs[index]), Number(runs[index + 1]), Number(runs[index + 2])];
    for (let count = 0; count < length; count++) numbers.push(first + count * step);
  }
  return new TYPED_ARRAYS[typedArray](numbers);
}

/** Most details are short, and a small window is much quicker to set up. */
const DEFLATE = { level: 4, windowBits: 14, memLevel: 6, chunkSize: 2048 };

/** It does not look into lists. A replacer for `JSON.stringify` would, and be called for each of their many values. */
function withRuns(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return toRuns(value as Float64Array);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withRuns(field)]));
}

const encode = (value: object): string => deflateRawSync(JSON.stringify(withRuns(value)), DEFLATE).toString('base64');

function withArrays(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  if (Array.isArray((value as Runs).runs) && 'typedArray' in value) return fromRuns(value as Runs);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withArrays(field)]));
}

const decode = (text: string): unknown =>
  withArrays(JSON.parse(inflateRawSync(Buffer.from(text, 'base64')).toString()));

function findOuterCells({ grid, area, merges }: TableData): StoredCell[] {
  return merges.flatMap(({ top: row, left: column }) => {
    const cell = row < area.top || column < area.left ? findCell(grid, row, column) : -1;
    if (cell < 0) return [];
    const [kind, number] = [grid.kinds[cell]!, grid.values[cell]!];
    return { row, column, kind, number, value: pythonValue(kind, number, holdsText(kind) ? textOf(grid, cell) : '') };
  });
}

export function formatDetails(data: TableData, positions?: Positions): string {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- they are named to leave them out
  const { grid, rows, file, sheet, name, range, title, doubts, ...rest } = data;
  return encode({ ...rest, outerCells: findOuterCells(data), positions } satisfies Details);
}

/** Empties the texts that `rows.header` holds. In a list, they would be nearly all of the details. */
export function omitHeaders(rows: RowsData): RowsData {
  const { kinds, values, texts } = rows.steps;
  const kept = texts.slice();
  for (const step of rows.headers) if (step >= 0 && holdsText(kinds[step]!)) kept[values[step]!] = '';
  return { ...rows, steps: { ...rows.steps, texts: kept } };
}

/** Undoes `omitHeaders` for one row. */
export function restoreHeader({ headers, steps }: RowsData, row: number, header: string): void {
  const step = headers[row]!;
  if (step >= 0 && holdsText(steps.kinds[step]!)) steps.texts[steps.values[step]!] ||= header;
}

export const formatRowDetails = (rows: RowsData): string => encode(rows);

/** Before schema 1.2, details were plain JSON with fewer fields, and a table of records had none. */
export const hasCurrentDetails = (details: string | null): details is string =>
  details !== null && !details.startsWith('{');

export const parseDetails = (details: string): Details => decode(details) as Details;

export const parseRowDetails = (details: string): RowsData => decode(details) as RowsData;
