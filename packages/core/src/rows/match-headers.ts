// Which column each wanted header names.
import { columnLetters, type Warning } from '@eparse/workbook/internal';
import { columnKey } from '../shape/column-key';
import type { TableData } from '../table/data';

/** For each key, the headers that its column may have. */
export type WantedHeaders = Map<string, readonly string[]>;

/** A form marks a required column with a star, and may end its header in a colon. */
const toKey = (header: string): string => columnKey(header).replace(/[*:]+$/, '');

/** Also without accents and punctuation, which people leave out or add. */
const toLooseKey = (header: string): string =>
  columnKey(header)
    .normalize('NFD')
    .replace(/[\u0300-\u036f*:._-]/g, '');

/** `Amount (EUR)` and `Order (required)` answer to `Amount` and `Order`. */
export const answersLoosely = (text: string, header: string): boolean =>
  [text, text.replace(/[([（][^()[\]]*[)\]）][\s*:]*$/, '')].some((form) => toLooseKey(form) === toLooseKey(header));

/** The columns that fit best: by their whole name, else their last header, else loosely. Empty ones count last. */
function listMatches({ columns }: TableData, headers: readonly string[]): number[] {
  const tests = [
    ...headers.flatMap((header) => [
      (path: string[]): boolean => toKey(path.join(' / ')) === toKey(header),
      (path: string[], name: string): boolean => [path.at(-1)!, name].some((text) => toKey(text) === toKey(header)),
    ]),
    (path: string[]): boolean => headers.some((header) => answersLoosely(path.at(-1)!, header)),
  ];
  for (const test of tests) {
    const found = [...columns.keys()].filter(
      (at) => columns[at]!.path.length > 0 && test(columns[at]!.path, columns[at]!.name),
    );
    const filled = found.filter((at) => columns[at]!.role !== 'blank');
    if (found.length > 0) return filled.length > 0 ? filled : found.slice(0, 1);
  }
  return [];
}

/** For each key that has a column, that column. */
export function matchColumns(table: TableData, wanted: WantedHeaders): Map<string, number> {
  return new Map(
    [...wanted].flatMap(([key, headers]) =>
      listMatches(table, headers)
        .slice(0, 1)
        .map((column) => [key, column]),
    ),
  );
}

export function warnOfRivals(table: TableData, wanted: WantedHeaders): Warning[] {
  return [...wanted].flatMap(([key, headers]) => {
    const [first, ...others] = listMatches(table, headers).map((column) => table.columns[column]!);
    if (others.length === 0) return [];
    const names = others.map(({ name }) => JSON.stringify(name)).join(' or ');
    const message = `Several columns fit "${key}", and column ${columnLetters(first!.place)} was read. For another, ask for ${names}.`;
    return { code: 'several-columns', message };
  });
}
