import type { TableModel } from '../../../src/model/types';
import { type Failure, failures, files, shortPath } from '../report';

/** What a search leaves of a file: for each sheet that is left, by index, the indexes of its tables. */
export interface FileMatch {
  file: number;
  sheets: Map<number, number[]>;
}

export interface Matches {
  files: FileMatch[];
  failures: Failure[];
}

/** Case and accents do not count. */
const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

const tableTexts = new WeakMap<TableModel, string>();

function searchText(table: TableModel): string {
  if (!tableTexts.has(table)) {
    const { name, range, title, notes, columnNames, rows } = table;
    const labels = new Set(Object.values(rows).flatMap(({ path }) => path));
    tableTexts.set(table, folded([name, range, title ?? '', ...notes, ...columnNames, ...labels].join('\n')));
  }
  return tableTexts.get(table)!;
}

const missingFrom = (text: string, words: string[]): string[] => words.filter((word) => !text.includes(word));

/** Every word must be found, in the table itself or in the name of its sheet or file. */
export function search(query: string): Matches {
  const words = folded(query).split(/\s+/).filter(Boolean);
  // The folder that all files share would match them all, so only a query that looks like a path sees it.
  const pathText = (path: string): string => folded(/[\\/]/.test(query) ? path : shortPath(path));
  const matches = files.flatMap(({ path, sheets }, file) => {
    const afterFile = missingFrom(pathText(path), words);
    const kept = new Map<number, number[]>();
    sheets.forEach(({ model: { name }, tables }, sheet) => {
      const rest = missingFrom(folded(name), afterFile);
      const found = [...tables.keys()].filter((index) =>
        rest.every((word) => searchText(tables[index]!).includes(word)),
      );
      if (found.length > 0 || rest.length === 0) kept.set(sheet, found);
    });
    return kept.size > 0 || afterFile.length === 0 ? [{ file, sheets: kept }] : [];
  });
  return {
    files: matches,
    failures: failures.filter(
      ({ path, cause }) => missingFrom(`${pathText(path)}\n${folded(cause)}`, words).length === 0,
    ),
  };
}

export const tablesIn = ({ sheets }: FileMatch): number =>
  [...sheets.values()].reduce((sum, tables) => sum + tables.length, 0);
