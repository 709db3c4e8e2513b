import { mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crawl, findFiles } from '@eparse/crawler';
import { openPostgres } from '@eparse/db-postgres';
import { openSqlite } from '@eparse/db-sqlite';
import { startPostgres, temporaryFolder, xlsxOf } from '@eparse/testing';
import { connect } from './connect';

let postgres;
beforeAll(async () => (postgres = await startPostgres()));
afterAll(() => postgres.stop());

const STAFF = [
  ['Name', 'Desk', 'Salary'],
  ['Ann', 11, 51234],
  ['Bob', 25, 52345],
  ['Cid', 37, 53456],
];
const LAYOFFS = [
  ['Person', 'Severance'],
  ['Zed', 77123],
  ['Yan', 71234],
];
const SECRETS = /77123|71234|Zed|9182/;
const harvest = (year, wheat) => `Crop,${year - 1},${year}\nWheat,${wheat},${wheat + 7}\nRye,33,45\nOats,21,18\n`;

describe.each([
  ['SQLite', () => openSqlite(':memory:')],
  ['PostgreSQL', async () => openPostgres(await postgres.createDatabase())],
])('%s', (_, open) => {
  async function fill(store, paths, options) {
    for (const path of paths)
      for await (const { status } of crawl(await findFiles([path]), store, options)) expect(status).toBe('stored');
  }

  describe('what is hidden', () => {
    const file = join(temporaryFolder(), 'staff.xlsx');
    let store, call;
    beforeAll(async () => {
      const sheets = { Staff: STAFF, Layoffs: LAYOFFS, Keys: [['The safe opens with 9182']] };
      const hide = ({ worksheets: [staff, layoffs, keys] }) => {
        staff.getColumn(3).hidden = staff.getRow(3).hidden = true;
        [layoffs.state, keys.state] = ['veryHidden', 'hidden'];
      };
      writeFileSync(file, await xlsxOf(sheets, hide));
      await fill((store = await open()), [file], { into: 'people' });
      ({ call } = await connect(store));
    });
    afterAll(() => store.close());

    test.each([
      ['search', { query: 'zed severance' }],
      ['search', { query: 'safe opens' }],
      ['read_table', { file, sheet: 'Layoffs' }],
      ['read_range', { file, sheet: 'Layoffs' }],
      ['read_range', { file, sheet: 'Keys' }],
      ['series', { query: 'severance' }],
      ['sql', { query: 'select value from facts' }],
      ['sql', { query: 'select * from people' }],
      ['sql', { query: 'select value from eparse_loose_cells' }],
    ])('%s %j shows a hidden sheet only with includeHidden', async (tool, input) => {
      const answer = await call(tool, input).then(JSON.stringify, String);
      expect(answer).not.toMatch(SECRETS);
      expect(answer).toContain('2 hidden sheets');
      const all = JSON.stringify(await (await connect(store, { includeHidden: true })).call(tool, input));
      expect(all).toMatch(SECRETS);
      expect(all).toContain('"hidden');
    });

    test('list_tables neither lists nor counts its tables, and names none of its columns', async () => {
      const answer = await call('list_tables');
      expect(answer).toMatchObject({ database: { tables: 1 }, tables: [{ sheet: 'Staff' }] });
      expect(JSON.stringify(answer)).not.toContain('Severance');
    });

    test('hidden rows and columns are marked', async () => {
      const marks = (items) => items.map(({ hidden }) => hidden ?? false);
      for (const form of ['found', 'data']) {
        const { rows, columns } = await call('read_table', { file, form });
        expect([marks(rows), marks(columns)]).toEqual([
          [false, true, false],
          [false, false, true],
        ]);
      }
      const tidy = await call('read_table', { file, form: 'tidy' });
      expect(tidy.rows.filter((row) => !row.at(-1)).map((row) => row.at(-2))).toEqual(['B2', 'B4']);
      expect(marks((await call('read_range', { file, range: '2:3' })).rows)).toEqual([['C'], ['A', 'B', 'C']]);
      expect((await call('search', { query: 'ann salary' })).hits[0]).toMatchObject({ cell: 'C2', hidden: true });
      expect((await call('search', { query: 'ann', file: 'absent' })).advice).toContain('Leave out file');
      expect(marks((await call('search', { query: 'ann' })).hits[0].values)).toEqual([false, true]);
      expect((await call('series', { query: 'ann salary' })).series[0].sources[0].points[0].hidden).toBe(true);
    });
  });

  test('series follow the editions, and no tool gives a figure that its file no longer holds', async () => {
    const folder = join(temporaryFolder(), 'in');
    const [first, second, third] = [2022, 2023, 2024].map((year) => join(folder, `harvest-${year}.csv`));
    mkdirSync(folder);
    writeFileSync(first, harvest(2022, 100));
    writeFileSync(second, harvest(2023, 200));
    writeFileSync(third, harvest(2024, 300));
    const store = await open();
    await fill(store, [first, second, third]);
    const { call } = await connect(store);
    const wheat = async (input) => {
      const { series } = await call('series', { query: 'wheat', ...input });
      return series.flatMap(({ sources }) => sources.flatMap(({ points }) => points.map(({ value }) => value)));
    };
    expect((await call('series')).families).toMatchObject([{ editions: 3, series: 3, last_period: '2024' }]);
    expect(await wheat()).toEqual([100, 200, 300, 307]);
    expect(await wheat({ vintages: true, before: '2023' })).toEqual([100, 107, 200]);

    utimesSync(first, 0, 0);
    rmSync(second);
    writeFileSync(third, harvest(2024, 400));
    expect(await wheat()).toEqual([100, 107]);
    const { rows, notices } = await call('sql', { query: 'select distinct file from facts' });
    expect([rows, notices]).toEqual([[[first]], [expect.stringContaining(`${second}, ${third}`)]]);
    expect((await call('search', { query: 'wheat' })).hits.map(({ file }) => file)).toEqual([first]);
    await expect(call('read_range', { file: third })).rejects.toThrow('Changed or deleted');
    const archive = await connect(store, { includeOutdated: true });
    expect((await archive.call('list_tables')).tables).toHaveLength(3);

    await fill(store, [third]);
    expect(await wheat()).toEqual([100, 107, 400, 407]);
    await store.close();
  });

  test('a cancelled call stops its query', async () => {
    const store = await open();
    const stop = new AbortController();
    const select = store.select.bind(store);
    const ended = new Promise((resolve) => {
      store.select = (...given) => (setTimeout(() => stop.abort('enough'), 200), select(...given).catch(resolve));
    });
    const query = 'with recursive up(n) as (select 1 union all select n + 1 from up) select count(*) from up';
    const { call } = await connect(store, { sqlTimeoutSeconds: 3600 });
    await expect(call('sql', { query }, { signal: stop.signal })).rejects.toThrow('enough');
    expect(await ended).toBe('enough');
    await store.close();
  });
});
