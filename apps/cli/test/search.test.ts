import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fixturePath, jsonLines, xlsxOf } from '@eparse/testing';
import { printed, refused, workplace } from './workplace';

const labour = () =>
  xlsxOf({
    Rates: [
      ['Unemployment by region'],
      [],
      ['Region', 2018, 2019],
      ['Île-de-France', 7.9, 7.4],
      ['Bretagne', 7.3, 6.9],
      ['Grand Est', 8.6, 8.2],
    ],
    About: [['Ask the \x1b[31mhelp desk about revisions']],
  });

let place;
const search = async (words, database = 'cells.db') =>
  jsonLines((await place.run(['search', '-i', database, '--format', 'jsonl', ...words])).stdout);

beforeAll(async () => {
  place = await workplace({
    'in/labour.xlsx': labour(),
    'in/parts.csv': 'Part,Count\nBolt,40\nNut,9\n',
    'old.db': readFileSync(fixturePath('databases', 'schema-1.0.db')),
  });
  await place.run('parse in --jobs 2 -o cells.db');
});

test('a hit is a cell record with a score, or a few lines for a person', async () => {
  expect(await search(['unemployment', 'ile-de-france', '2019'])).toMatchObject([
    { value: '7.4', excel_RC: 'C4', title: 'Unemployment by region', f_name: 'labour.xlsx', score: expect.any(Number) },
  ]);
  expect(await place.run('search -i cells.db bretagne 2019')).toEqual(
    printed('Unemployment by region', 'labour.xlsx, Rates', '  C5  6.9  Bretagne | 2019'),
  );
  expect((await place.run('search -i cells.db bretagne')).stdout).toContain('(2018: 7.3; 2019: 6.9)');
  expect(
    await place.run('search -i cells.db bretagne -f number__lt 7 --columns value,match --format csv'),
  ).toMatchObject({
    stdout: expect.stringMatching(/^value,match\r?\n6.9,row\r?\n$/),
  });
});

test("the shell's quotes make a phrase, unless they hold the whole query", async () => {
  expect(await search(['est grand', '2019', '--no-partial'])).toEqual([]);
  expect(await search(['grand est', '2019'])).toHaveLength(1);
  expect(await search(['est grand 2019'])).toHaveLength(1);
});

test('a hit may lack words, unless --no-partial is given', async () => {
  expect(await place.run('search -i cells.db bolt walrus --no-partial')).toEqual(printed());
  expect(await search(['bolt', 'walrus'])).toMatchObject([{ value: '40', missing: ['walrus'] }]);
});

test('a sheet without a table is searched, but not queried', async () => {
  const { stdout } = await place.run('search -i cells.db revisions');
  expect(stdout).toContain('labour.xlsx, About\n  A1  Ask the');
  expect(stdout).not.toContain('\x1b');
  expect(await place.run('query -i cells.db -f sheet About --format jsonl')).toEqual(printed());
});

test('an older database is searched after the migration that the error names', async () => {
  expect(await place.run('search -i old.db total')).toEqual(refused(1, 'Run "eparse migrate"'));
  await place.run('migrate -i old.db');
  expect(await search(['total'], 'old.db')).not.toEqual([]);
});

test('it refuses no words, and a database as its output', async () => {
  expect(await place.run('search -i cells.db')).toEqual(refused(2, 'no words were given'));
  expect(await place.run('search -i cells.db bolt -o other.db')).toEqual(refused(2, 'cannot be copied'));
});

test('a re-run and a prune leave no old hits', async () => {
  writeFileSync(place.path('in/parts.csv'), 'Part,Count\nWasher,3\nNut,9\n');
  rmSync(place.path('in/labour.xlsx'));
  await place.run('parse in --prune -o cells.db');
  const hits = await search(['bolt', 'washer', 'bretagne', 'revisions', '--partial']);
  expect(hits.map(({ r_path }) => r_path)).toEqual(['Washer']);
});
