import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { eparse, temporaryFolder, xlsxOf } from '@eparse/testing';

/** Two tables in the sheet `One`, at C3 and C8, and one in the sheet `2024`. */
export const book = () =>
  xlsxOf({
    One: [
      [],
      [],
      [null, null, 'ID', 'Amount'],
      [null, null, '007', -5],
      [null, null, 'B2', 120],
      [],
      [],
      [null, null, 'Part', 'Bin', 'Count'],
      [null, null, 'Bolt', '=A1', 40],
      [null, null, 'Nut', 'B7', 9],
    ],
    2024: [
      ['Month', 'Units'],
      ['May', 3],
      ['June', 4],
    ],
  });

/** A CSV whose text is far more than a pipe holds. */
export const longCsv = (rows = 30_000) =>
  `Name,Count\n${Array.from({ length: rows }, (_, row) => `item ${row},${row}\n`).join('')}`;

/** A new folder with these files, and a way to run the binary in it. A line is split at spaces. */
export async function workplace(files = {}) {
  const cwd = temporaryFolder();
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), await content);
  }
  return {
    cwd,
    path,
    read: (name) => readFileSync(path(name), 'utf8'),
    run: (line, options) => eparse(Array.isArray(line) ? line : line.split(' '), { cwd, ...options }),
  };
}

/** A run that went well and printed these lines. */
export const printed = (...lines) => ({ status: 0, stdout: lines.map((line) => `${line}\n`).join(''), stderr: '' });

/** A run that printed nothing but an error. */
export const refused = (status, message) => ({ status, stdout: '', stderr: expect.stringContaining(message) });
