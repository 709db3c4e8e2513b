// Compares what eparse says about a sheet's numbers with the sheet's labels. docs/meaning.md defines each measure.
import type { Table } from '@eparse/core';
import {
  columnLetters,
  findCell,
  type Grid,
  overlaps,
  parseArea,
  type Value,
  valueOf,
} from '@eparse/workbook/internal';
import type { MeaningLabel, SheetLabel } from './labels';

export const MEASURES = [
  'sumsRight',
  'totalsCaught',
  'addendsKept',
  'titles',
  'labelColumns',
  'rowsToldApart',
  'columnPaths',
  'rowPaths',
] as const;
export type Measure = (typeof MEASURES)[number];

export interface Verdict {
  measure: Measure;
  /** For each thing that was judged in a table or a sheet, whether it is right. */
  marks: boolean[];
  /** Describes the first one that is wrong. */
  miss?: string;
}

/** Ignores case, punctuation, raised digits, a time of midnight, trailing zeros, and a step that repeats its parent. */
function normalize(path: Value[]): string[] {
  return path
    .map((step) => String(step).replace(/[⁰¹²³⁴-⁹]/g, (digit) => digit.normalize('NFKC')))
    .map((step) => step.replace(/[T ]00:00:00$/, '').trim())
    .map((step) => (/^-?\d+\.\d+$/.test(step) ? String(Number(Number(step).toPrecision(10))) : step))
    .map((step) => step.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''))
    .filter((step, index, steps) => step !== '' && step !== steps[index - 1]);
}

const rowNumber = (table: Table, index: number): number => table.sheetRow(table.headerRows + index) + 1;

/** The title is right if it is one of the labelled cells, or several of them joined. */
function judgeTitle({ titleCells = [] }: MeaningLabel, table: Table, grid: Grid): Verdict {
  const cells = titleCells.map((address) => parseArea(address)!).map(({ top, left }) => findCell(grid, top, left));
  const texts = normalize(cells.filter((cell) => cell >= 0).map((cell) => valueOf(grid, cell)));
  const [found = ''] = normalize([table.title ?? '']);
  const rest = texts.sort((a, b) => b.length - a.length).reduce((left, text) => left.replace(text, ''), found);
  return {
    measure: 'titles',
    marks: texts.length > 0 ? [found !== '' && rest === ''] : [],
    miss: `found ${JSON.stringify(table.title)}, labelled ${titleCells.join(' ')}`,
  };
}

function judgeLabelColumns({ headerColumns }: MeaningLabel, table: Table): Verdict[] {
  if (!headerColumns) return [];
  const hasNumber = (row: Value[]): boolean => row.slice(headerColumns).some((value) => typeof value === 'number');
  const paths = table.rows.flatMap((row, index) => (hasNumber(row) ? [table.rowPath(index).join(' / ')] : []));
  const counts = new Map<string, number>();
  for (const path of paths) counts.set(path, (counts.get(path) ?? 0) + 1);
  const isOwn = (path: string): boolean => path !== '' && counts.get(path) === 1;
  return [
    {
      measure: 'labelColumns',
      marks: [table.headerColumns === headerColumns],
      miss: `found ${table.headerColumns}, labelled ${headerColumns}`,
    },
    {
      measure: 'rowsToldApart',
      marks: paths.map(isOwn),
      miss: `shared: ${JSON.stringify(paths.find((path) => !isOwn(path)))}`,
    },
  ];
}

function judgePaths(label: MeaningLabel, tables: Table[]): Verdict[] {
  const found = { columnPaths: new Map<string, string[]>(), rowPaths: new Map<string, string[]>() };
  // Where tables share a row or a column, the first one counts.
  for (const table of [...tables].reverse()) {
    table.columns.forEach(({ path }, column) => found.columnPaths.set(columnLetters(table.sheetColumn(column)), path));
    if (label.rowPaths)
      table.rows.forEach((_, index) => found.rowPaths.set(String(rowNumber(table, index)), table.rowPath(index)));
  }
  const optional = normalize(label.optional ?? []);
  const spell = (path: string[]): string =>
    normalize(path)
      .filter((step) => !optional.includes(step))
      .join('/');
  return (['columnPaths', 'rowPaths'] as const).map((measure) => {
    const pairs = Object.entries(label[measure] ?? {}).map(([place, labelled]) => ({
      place,
      labelled,
      found: found[measure].get(place) ?? [],
    }));
    const marks = pairs.map((pair) => spell(pair.labelled) === spell(pair.found));
    return { measure, marks, miss: JSON.stringify(pairs[marks.indexOf(false)]) };
  });
}

/** A sheet sums right if every addend is a row of data, and no total is. */
function judgeTotals({ totals, addends = [] }: SheetLabel, tables: Table[]): Verdict[] {
  if (!totals) return [];
  const dataRows = new Set(
    tables.flatMap((table) =>
      table.rowRoles.flatMap((role, index) => (role === 'data' ? [rowNumber(table, index)] : [])),
    ),
  );
  const missed = totals.filter((row) => dataRows.has(row));
  const lost = addends.filter((row) => !dataRows.has(row));
  return [
    {
      measure: 'totalsCaught',
      marks: totals.map((row) => !dataRows.has(row)),
      miss: `rows ${missed.slice(0, 8).join()} count as data`,
    },
    {
      measure: 'addendsKept',
      marks: addends.map((row) => dataRows.has(row)),
      miss: `rows ${lost.slice(0, 8).join()} do not count as data`,
    },
    { measure: 'sumsRight', marks: [missed.length + lost.length === 0] },
  ];
}

/** Titles and label columns are judged only where the table's range was found exactly. */
export function judgeSheet(sheet: SheetLabel, tables: Table[], grid: Grid): Verdict[] {
  const verdicts = (sheet.tables ?? []).flatMap((label) => {
    const area = label.range ? parseArea(label.range) : undefined;
    const inPlace = tables.filter(({ range }) => !area || overlaps(parseArea(range)!, area));
    const exact = tables.find(({ range }) => range === label.range);
    const ofExact = exact ? [judgeTitle(label, exact, grid), ...judgeLabelColumns(label, exact)] : [];
    return [...judgePaths(label, inPlace), ...ofExact];
  });
  return [...judgeTotals(sheet, tables), ...verdicts].filter(({ marks }) => marks.length > 0);
}
