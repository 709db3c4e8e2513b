import { jsonLines } from '@eparse/testing';
import Sqlite from 'better-sqlite3';
import { printed, refused, workplace } from './workplace';

const STEPS = [
  'migration_000102_000200',
  'migration_000200_010000',
  'migration_010000_010100',
  'migration_010100_010200',
];

test("Python eparse's database is queried as it is, and written to after migrate", async () => {
  const { run, path } = await workplace({ 'a.csv': 'Part,Count\nBolt,4\n' });
  const texts = ['value', 'type', 'c_header', 'r_header', 'excel_RC', 'name', 'sheet', 'f_name'];
  new Sqlite(path('old.db'))
    .exec(
      `CREATE TABLE excelparse (id INTEGER PRIMARY KEY, "row" INTEGER, "column" INTEGER, ${texts.map((name) => `${name} VARCHAR(255)`).join()})`,
    )
    .exec(
      `INSERT INTO excelparse VALUES (7, 1, 1, '3', '<class ''int''>', 'Count', 'Bolt', 'B2', 'Part', 'Sheet1', 'a.csv')`,
    )
    .close();
  const counts = async () =>
    jsonLines((await run('-i old.db query -f number__gt 0 --format jsonl')).stdout).map(({ value }) => value);

  expect(await counts()).toEqual(['3']);
  expect(await run('parse a.csv -o old.db')).toEqual(refused(1, 'eparse migrate'));
  expect(await run('-i old.db migrate -m nope')).toEqual(refused(2, STEPS[0]));
  expect(await run('-i old.db migrate --dry-run')).toEqual(printed(...STEPS.map((step) => `would apply ${step}`)));
  expect(await run(`-i old.db migrate -m ${STEPS[0]}`)).toEqual(printed(`applied ${STEPS[0]}`));
  expect(await run('-i old.db migrate')).toEqual(printed(...STEPS.slice(1).map((step) => `applied ${step}`)));
  expect(await run('-i old.db migrate')).toEqual(printed('the database is up to date'));

  expect((await run('parse a.csv -o old.db')).stderr).toContain('--replace-migrated');
  expect(await counts()).toEqual(['3', '4']);
  expect(await run('parse a.csv -o old.db --replace-migrated')).toEqual(printed('a.csv'));
  expect(await counts()).toEqual(['4']);
});
