import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { xlsxOf } from '@eparse/testing';

export const FILE_COUNT = 16;

const rowsOf = (mark: string, count: number) => [
  ['Part', 'Bin', 'Count', 'Price'],
  ...Array.from({ length: count }, (_, row) => [`${mark} ${row}`, `Bin ${row % 7}`, row, row + 0.25]),
];

/** Writes workbooks of three tables each, so that a file stored in part would show. Editions differ in every table. */
export async function writeCorpus(folder: string, edition = 1) {
  for (let file = 0; file < FILE_COUNT; file++) {
    const sheets = ['North', 'South', 'West'].map((name) => [name, rowsOf(`${edition} ${file} ${name}`, 50 - edition)]);
    writeFileSync(
      join(folder, `stock ${String(file).padStart(2, '0')}.xlsx`),
      await xlsxOf(Object.fromEntries(sheets)),
    );
  }
  return folder;
}
