import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { xlsxOf } from '@eparse/testing';

export const FILE_COUNT = 16;

const rowsOf = (mark: string, count: number) => [
  ['Part', 'Bin', 'Count', 'Price'],
  ...Array.from({ length: count }, (_, row) => [`${mark} ${row}`, `Bin ${row % 7}`, row, row + 0.25]),
];

/** Three tables, so that a file stored in part would show. Editions differ in every table. */
function workbookOf(edition: number, file: number) {
  const sheets = ['North', 'South', 'West'].map((name) => [name, rowsOf(`${edition} ${file} ${name}`, 50 - edition)]);
  return xlsxOf(Object.fromEntries(sheets));
}

const workbooks: Record<string, Buffer> = {};

export async function writeCorpus(folder: string, edition = 1) {
  for (let file = 0; file < FILE_COUNT; file++) {
    const bytes = (workbooks[`${edition} ${file}`] ??= await workbookOf(edition, file));
    writeFileSync(join(folder, `stock ${String(file).padStart(2, '0')}.xlsx`), bytes);
  }
  return folder;
}
