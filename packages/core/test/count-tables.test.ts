import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath } from '@eparse/testing';
import { countTables, extractTables } from '../src';

const FILES = ['samples', 'cases/layouts', 'cases/structure'].flatMap((folder) =>
  readdirSync(fixturePath(folder))
    .filter((name) => /\.(xlsx|csv)$/.test(name))
    .map((name) => join(fixturePath(folder), name)),
);

const settle = (found, count) =>
  found.then(
    ({ sheets, warnings }) => ({ counts: sheets.map(count), warnings }),
    ({ code, message }) => ({ code, message }),
  );

test.each([
  {},
  { detector: 'corners' },
  { detector: 'sheet' },
  { skipHidden: true, headerRows: 2, rowLimit: 1, missingValues: ['-'], dataOnly: true },
  { table: 'sales' },
  { columns: ['Units'] },
  { range: 'A1:B2' },
  { transpose: true },
  { convertText: true },
  { maxTableArea: 12 },
  { rules: [{ tables: [{ anchor: 'Depot' }] }] },
])('with %j, counting gives the numbers, warnings and errors of extracting', async (options) => {
  expect(FILES.length).toBeGreaterThan(10);
  for (const file of FILES)
    expect(await settle(countTables(file, options), ({ tableCount }) => tableCount)).toEqual(
      await settle(extractTables(file, options), ({ tables }) => tables.length),
    );
});
