import { type Fact, FactReader, type Period, type Table } from '@eparse/core/internal';
import { entryOf, groupBy } from '../collections';
import { isMonthKey, labelKey } from '../labels/keys';
import { rollPeriods } from '../labels/rolling';
import { readCodes } from './codes';
import type { Block, Entry, Line } from './line';

/** The facts of one row of a table, each with its column. */
export interface RowOfFacts {
  row: number;
  steps: string[];
  facts: [column: number, fact: Fact][];
}

function commonUnit(entries: readonly Entry[]): string | null {
  const { unit } = entries[0]!.fact;
  return entries.every(({ fact }) => fact.unit === unit) ? unit : null;
}

type Axis = 'row' | 'column';

/** Joins lines of the same labels. Only one that has a figure where an earlier one has, in the same period, stays apart. */
function joinRepeats(namesakes: readonly Line[], axis: Axis): Line[] {
  const across = axis === 'row' ? 'column' : 'row';
  const counts = new Map<Line, Map<string | null, number>>();
  const countsAt = (entry: Entry): Map<string | null, number> => entryOf(counts, entry[across], () => new Map());
  const joined: Line[] = [];
  for (const line of namesakes) {
    const repeat = line.entries.reduce((most, entry) => Math.max(most, countsAt(entry).get(entry.fact.period) ?? 0), 0);
    const target = (joined[repeat] ??= line);
    for (const entry of line.entries) {
      countsAt(entry).set(entry.fact.period, repeat + 1);
      entry[axis] = target;
      if (target !== line) target.entries.push(entry);
    }
  }
  if (joined.length > 1) joined.forEach((line, repeat) => (line.repeat = repeat));
  return joined;
}

function settle(lines: Line[], axis: Axis): Line[] {
  for (const line of lines) line.unit = commonUnit(line.entries);
  const namesakes = groupBy(lines, ({ wording, code, unit }) => [code, unit, ...wording.map(labelKey)].join('\n'));
  const kept = new Set([...namesakes.values()].flatMap((same) => (same.length > 1 ? joinRepeats(same, axis) : same)));
  return lines.filter((line) => kept.has(line));
}

/** `Actual` moves on with the years, and a column's number with its place. */
const PASSING_HEADER =
  /^(?:actuals?|outturn|final|estimates?|ist|réalisé|real|observado|факт|実績|\(?\d\d?\)?(?: ?=.*)?)$/i;

/** Lets columns that differ only in such a header be one line, unless two of them then have the same period. */
function dropPassingHeaders(columns: readonly Line[]): void {
  const lasting = ({ wording }: Line): string[] => wording.filter((step) => !PASSING_HEADER.test(step));
  if (columns.every((column) => lasting(column).length === column.wording.length)) return;
  const namesakes = [...groupBy(columns, (column) => lasting(column).join('\n')).values()];
  const hasOwnPeriods = (same: Line[]): boolean => {
    const periods = same.flatMap(({ entries }) => [...new Set(entries.map(({ fact }) => fact.period))]);
    return new Set(periods).size === periods.length;
  };
  if (namesakes.length < columns.length && namesakes.every(hasOwnPeriods))
    for (const column of columns) column.wording = lasting(column);
}

const isWithinYear = ({ fact }: Entry): boolean => fact.period?.[4] === '-';

/**
 * A month leaves its label for the period. Beside the years, a column such as `Average` has no period for it to go
 * into. Gives those figures a line of their own, which keeps the month, so that twelve of them are not one.
 */
function partUndated(line: Line, axis: Axis, pathOf: () => string[]): Line[] {
  if (line.entries.every(isWithinYear) || !line.entries.some(isWithinYear)) return [line];
  const month = pathOf().find((step) => !line.wording.includes(step) && isMonthKey(labelKey(step)));
  if (month === undefined) return [line];
  const undated = {
    ...line,
    wording: [...line.wording, month],
    entries: line.entries.filter((entry) => !isWithinYear(entry)),
  };
  line.entries = line.entries.filter(isWithinYear);
  for (const entry of undated.entries) {
    entry[axis] = undated;
    entry.fact[`${axis}_label`] = undated.wording.join(' / ');
  }
  return [line, undated];
}

/** Sorts a table's facts into rows and columns that no longer depend on periods. */
export function toBlock(table: Table, reader: FactReader, rows: readonly RowOfFacts[]): Block {
  const block: Block = { table, rows: [], columns: [], entries: [] };
  const newLine = (wording: string[], code?: string): Line => ({
    block,
    wording,
    code: code || null,
    entries: [],
    unit: null,
    repeat: null,
  });
  const headersOf = (column: number): string[] => {
    if (column === table.width) return [];
    const { role, path } = table.columns[column]!;
    return role === 'label' ? path : reader.columnSteps(column);
  };
  const columns = new Map<number, Line>();
  const addRow = (row: Line, facts: RowOfFacts['facts'], pathOf: () => string[]): void => {
    for (const [index, fact] of facts) {
      const column = entryOf(columns, index, () => newLine(headersOf(index)));
      const entry = { fact, row, column };
      row.entries.push(entry);
      column.entries.push(entry);
      block.entries.push(entry);
    }
    block.rows.push(...partUndated(row, 'row', pathOf));
  };

  const codes = readCodes(table, rows);
  const allCodes = new Set(codes);
  rows.forEach(({ row, steps, facts }, index) => {
    const wording = steps.filter((step) => !allCodes.has(step));
    const code = codes?.[index];
    addRow(newLine(wording.length === 0 && code ? [code] : wording, code), facts, () =>
      table.rowPath(row - table.headerRows),
    );
  });
  // The fields stand in a nameless column after the last.
  for (const fact of reader.fieldFacts()) addRow(newLine([fact.row_label]), [[table.width, fact]], () => []);
  for (const column of columns.values()) {
    const { fact } = column.entries[0]!;
    if (fact.period === column.entries.at(-1)!.fact.period) column.wording = rollPeriods(column.wording, fact);
  }
  dropPassingHeaders([...columns.values()]);
  block.rows = settle(block.rows, 'row');
  block.columns = settle(
    [...columns]
      .sort(([one], [other]) => one - other)
      .flatMap(([index, line]) => partUndated(line, 'column', () => table.columns[index]?.path ?? [])),
    'column',
  );
  // A unit of the whole table is its rows'. A column has one only where it is the column that states it.
  if (block.rows.every(({ unit }) => unit !== null)) for (const column of block.columns) column.unit = null;
  return block;
}

function readFacts(table: Table, reader: FactReader): Block {
  const rows: RowOfFacts[] = [];
  for (let row = table.headerRows; row < table.height; row++) {
    const { isFact } = reader.read(row);
    const facts: RowOfFacts['facts'] = [];
    for (let column = 0; column < isFact.length; column++)
      if (isFact[column]) facts.push([column, reader.fact(column)]);
    if (facts.length > 0) rows.push({ row, steps: reader.rowSteps(row), facts });
  }
  return toBlock(table, reader, rows);
}

/** `fallback` is the period of a table that states none. */
export function readBlock(table: Table, fallback: Period | null): Block {
  const block = readFacts(table, new FactReader(table.data));
  // Several columns without a label have lost their header, and with it periods that no name of a file can replace.
  const isHeadless = block.columns.some(({ wording, repeat }) => wording.length === 0 && repeat !== null);
  if (!fallback || isHeadless || block.entries.some(({ fact }) => fact.period !== null)) return block;
  return readFacts(table, new FactReader({ ...table.data, period: fallback.period! }));
}
