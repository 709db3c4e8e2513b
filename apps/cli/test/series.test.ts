import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { fixturePath, jsonLines } from '@eparse/testing';
import Database from 'better-sqlite3';
import { refused, workplace } from './workplace';

async function withEditions() {
  const place = await workplace();
  cpSync(fixturePath('samples/editions'), place.path('editions'), { recursive: true });
  return place;
}

test('a database gives the panel that its files give', async () => {
  const { run } = await withEditions();
  await run('parse editions -o cells.db');
  const runs = await Promise.all(
    ['editions', '-i cells.db'].map((from) => run(`series ${from} -t GENERATION --vintages --format jsonl`)),
  );
  const [fromFiles, fromDatabase] = runs.map(({ stdout }) =>
    jsonLines(stdout).map((fact) => ({ ...fact, file: fact.file.slice(-17) })),
  );
  expect(fromFiles.filter(({ series, period }) => series === 'Renewables / Solar' && period === '2024')).toMatchObject([
    { edition: '2022-03', scale: 1e3, flag: 'Proj.', sheet: 'Table 1' },
    { edition: '2023-03', scaled_value: 3_604_000 },
    { edition: '2024-03', scale: 1e6, scaled_value: 4_198_000 },
    { edition: '2025-03', flag: 'Est.', file: 'outlook-2025.xlsx', cell: 'E7' },
  ]);
  expect(fromDatabase).toEqual(fromFiles);
});

test('--into keeps one table current, and a mistyped path leaves it alone', async () => {
  const { run, path } = await withEditions();
  const wind = () => {
    const database = new Database(path('panel.db'));
    const rows = database
      .prepare("SELECT edition, value FROM panel WHERE series = 'Renewables / Wind' AND period = '2024'")
      .all();
    database.close();
    return rows;
  };
  rmSync(path('editions/outlook-2025.xlsx'));
  await run('series editions --all -o panel.db --into panel');
  expect(wind()).toEqual([{ edition: '2024-03', value: 6.267 }]);

  cpSync(fixturePath('samples/editions/outlook-2025.xlsx'), path('editions/outlook-2025.xlsx'));
  await run('parse editions -o panel.db');
  expect((await run('series -i panel.db --all -o panel.db --into panel')).status).toBe(0);
  expect((await run('series edition --all -o panel.db --into panel')).status).toBe(1);
  expect(wind()).toEqual([{ edition: '2025-03', value: 6.192 }]);
});

test('the panel may be written into the folder of the editions, but not over one', async () => {
  const { run, read } = await workplace({
    'in/a.csv': 'Part,2023\nBolt,40\nNut,9\n',
    'in/b.csv': 'Part,2024\nBolt,41\nNut,8\n',
  });
  for (let night = 0; night < 2; night++) await run('series in --all -o in/panel.csv');
  expect(read('in/panel.csv').trim().split('\n')).toHaveLength(5);
  expect((await run('series in --all -o in/b.csv')).status).not.toBe(0);
  expect(read('in/b.csv')).toContain('Part,2024');
});

test('files without numbers are refused', async () => {
  const { run, path } = await workplace();
  writeFileSync(path('staff.csv'), 'Office,Town\nNorth,Leeds\nSouth,Dover\n');
  expect(await run('series staff.csv')).toEqual(refused(2, 'no table of numbers'));
});

test('a name that no family has is refused', async () => {
  const { run } = await withEditions();
  expect(await run('series editions -t wages')).toEqual(refused(2, 'no family'));
});

test('diff --exit-code says whether anything changed', async () => {
  const { run } = await workplace({
    'a.csv': 'Part,Count\nBolt,40\nNut,9\n',
    'b.csv': 'Part,Count\nNut,9\nBolt,40\n',
    'c.csv': 'Part,Count\nBolt,41\nNut,9\n',
  });
  expect(await run('diff a.csv b.csv --exit-code')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(await run('diff a.csv c.csv --exit-code')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/revised +Bolt \/ Count +40 +41/),
  });
});
