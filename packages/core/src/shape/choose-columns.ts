import { columnLetters, EparseError, parseArea, type Warning } from '@eparse/workbook/internal';
import type { ColumnData, TableData } from '../table/data';

/** Finds a table's columns, counted from 0. */
type Finder = (table: TableData) => number[];

const LETTERS = /^([a-z]{1,3})(?::([a-z]{1,3}))?$/i;
const MAX_LISTED = 50;
const MAX_EXAMPLES = 3;

const loosely = (name: string): string =>
  name
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(/ ?\/ ?/g, '/')
    .trim()
    .toLowerCase();

function abridge(items: string[], max: number): string {
  return items.slice(0, max).join(', ') + (items.length > max ? ` and ${items.length - max} more` : '');
}

const indexesWhere = ({ columns }: TableData, test: (column: ColumnData, index: number) => boolean): number[] =>
  columns.flatMap((column, index) => (test(column, index) ? [index] : []));

/** The exact name; else the name in any case and spacing; else any header in the path, such as a group's. */
function byName(wanted: string): Finder {
  const loose = loosely(wanted);
  const tests: ((column: ColumnData) => boolean)[] = [
    ({ name }) => name === wanted,
    ({ name }) => loosely(name) === loose,
    ({ path }) => path.some((header) => loosely(header) === loose),
  ];
  return (table) =>
    tests
      .map((test) => indexesWhere(table, (column) => column.path.length > 0 && test(column)))
      .find((indexes) => indexes.length > 0) ?? [];
}

function byLetters(wanted: string): Finder {
  const [, first, last = first] = LETTERS.exec(wanted.trim()) ?? [];
  if (first === undefined) return () => [];
  const { left, right } = parseArea(`${first}:${last}`)!;
  const isInside = (column: number): boolean => column >= left && column <= right;
  return (table) => indexesWhere(table, ({ place }) => isInside(place));
}

function noSuchColumn(wanted: string, tables: TableData[]): EparseError {
  const choices = tables.flatMap((table) =>
    table.columns.map(({ name, place }) => `${JSON.stringify(name)} (${columnLetters(place)})`),
  );
  const list = abridge([...new Set(choices)], MAX_LISTED);
  return new EparseError('no-such-column', `there is no column ${JSON.stringify(wanted)}. Choose from: ${list}.`);
}

/** A name wins over letters, and over a list such as `A,C:E`, if any of the tables has it. */
function makeFinders(wanted: string, tables: TableData[]): [wanted: string, find: Finder][] {
  const find = [byName(wanted), byLetters(wanted)].find((find) => tables.some((table) => find(table).length > 0));
  if (find) return [[wanted, find]];
  if (!wanted.includes(',')) throw noSuchColumn(wanted, tables);
  return wanted.split(',').flatMap((part) => makeFinders(part.trim(), tables));
}

export interface Choice {
  /** For each table, the columns to keep; none if it has none of those wanted. */
  columns: Map<TableData, number[]>;
  warnings: Warning[];
}

/** A column that no table of the file has is an error. One that only some lack is a warning. */
export function chooseColumns(tables: TableData[], wanted: readonly string[]): Choice {
  const finders = tables.length === 0 ? [] : wanted.flatMap((each) => makeFinders(each, tables));
  const columns = new Map<TableData, number[]>();
  const [leftOut, incomplete]: [string[], string[]] = [[], []];
  for (const table of tables) {
    const found = finders.map(([, find]) => find(table));
    const lacking = finders.filter((_, index) => found[index]!.length === 0).map(([name]) => JSON.stringify(name));
    const place = `${table.sheet}!${table.range}`;
    if (lacking.length === finders.length) leftOut.push(place);
    else if (lacking.length > 0) incomplete.push(`${place} has no ${lacking.join(' or ')}`);
    columns.set(table, [...new Set(found.flat())]);
  }
  const messages = [
    leftOut.length > 0 && `tables with none of the chosen columns were left out: ${abridge(leftOut, MAX_EXAMPLES)}.`,
    incomplete.length > 0 && `some tables lack a chosen column: ${abridge(incomplete, MAX_EXAMPLES)}.`,
  ];
  return { columns, warnings: messages.flatMap((message) => (message ? { code: 'missing-columns', message } : [])) };
}
