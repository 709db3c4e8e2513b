import { FactReader, type Period, type Table } from '@eparse/core/internal';
import { entryOf, groupBy } from '../collections';
import { labelKey } from '../labels/keys';
import { rollPeriods } from '../labels/rolling';
import { readCodes } from './codes';
import { splitDescriptions } from './key-column';
import type { Axis, Block, Entry, Line, RowOfFacts } from './line';
import { dateChanges, dropOwnMonth, dropPassingHeaders, dropRowCounts, partUndated } from './period-labels';

function commonUnit(entries: readonly Entry[]): string | null {
  const { unit } = entries[0]!.fact;
  return entries.every(({ fact }) => fact.unit === unit) ? unit : null;
}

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
  rows.forEach(({ row, steps, description, facts }, index) => {
    const wording = steps.filter((step) => !allCodes.has(step));
    const code = codes?.[index];
    addRow({ ...newLine(wording.length === 0 && code ? [code] : wording, code), description }, facts, () =>
      table.rowPath(row - table.headerRows),
    );
  });
  // The fields stand in a nameless column after the last.
  for (const fact of reader.fieldFacts()) addRow(newLine([fact.row_label]), [[table.width, fact]], () => []);
  for (const column of columns.values()) {
    const { fact } = column.entries[0]!;
    if (fact.period === column.entries.at(-1)!.fact.period)
      column.wording = dropOwnMonth(rollPeriods(column.wording, fact), fact);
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
  dropRowCounts(rows);
  splitDescriptions(table, rows);
  dateChanges(rows);
  return toBlock(table, reader, rows);
}

/** Whether a table has only the year in its file's name, which says more once it is read beside its namesakes. */
function hasOnlyYearOfName({ table, entries }: Block, { period }: Period): boolean {
  if (!entries.every(({ fact }) => period!.startsWith(`${fact.period}-`))) return false;
  return [...new FactReader({ ...table.data, file: null })].every((fact) => fact.period === null);
}

/** `fallback` is the period of a table that states none. */
export function readBlock(table: Table, fallback: Period | null): Block {
  const block = readFacts(table, new FactReader(table.data));
  // Several columns without a label have lost their header, and with it periods that no name of a file can replace.
  const isHeadless = block.columns.some(({ wording, repeat }) => wording.length === 0 && repeat !== null);
  if (!fallback || isHeadless) return block;
  if (block.entries.some(({ fact }) => fact.period !== null) && !hasOnlyYearOfName(block, fallback)) return block;
  return readFacts(table, new FactReader({ ...table.data, period: fallback.period! }));
}
