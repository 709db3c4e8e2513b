import { existsSync, readdirSync, rmSync } from 'node:fs';
import { jsonLines, startPostgres } from '@eparse/testing';
import { book, printed, refused, workplace } from './workplace';

const FILES = { 'in/a.xlsx': book(), 'in/b.csv': 'Part,Count\nBolt,4\n' };

describe('query', () => {
  let run, read, path;
  beforeAll(async () => {
    ({ run, read, path } = await workplace(FILES));
    expect(await run('-r -f in -o sqlite3:///cells.db parse')).toEqual(printed('a.xlsx', 'b.csv'));
  });
  const query = async (words, input = 'cells.db') =>
    jsonLines((await run(`-i ${input} query ${words} --format jsonl`)).stdout);

  test.each([
    ['-f value -5', ['-5']],
    ['-f value 007', ['007']],
    ['-f value__gt -6 -f value__lt 4', ['3', '-5']],
    ['-f c_header__ilike %AMOUNT% -m get_queryset -z --limit 2', ['Amount', '-5']],
    ['-f sheet 2024 -f value__in May,June,Nut', ['May', 'June']],
  ])('%s', async (words, values) => expect((await query(words)).map(({ value }) => value)).toEqual(values));

  test('every name of the database is the same database', async () => {
    for (const input of ['sqlite3:///cells.db', `sqlite3:///${path('cells.db')}`, 'html:///cells.db'])
      expect(await query('-f value 120', input)).toMatchObject([{ excel_RC: 'D5' }]);
  });

  test('without -o it prints', async () => {
    expect((await run('-i cells.db query -f value 120')).stdout).toMatch(/c_header.*120.*Amount/s);
  });

  test.each(['c_header', 'get_c_header'])('-m %s groups', async (method) => {
    expect(await query(`-m ${method} -f c_header Amount`)).toEqual([
      { c_header: 'Amount', 'Total Rows': 3, 'Data Types': 2, 'Distinct Values': 3 },
    ]);
  });

  test('--as-tables gives what parse gave', async () => {
    const [table] = jsonLines((await run('parse in/a.xlsx -t id --format jsonl')).stdout);
    expect(await query('-f value 120 --as-tables')).toEqual([{ ...table, file: path('in/a.xlsx') }]);
  });

  test('no match still gives a header', async () => {
    await run('-i cells.db query -f value none -o none.csv');
    expect(read('none.csv').trim()).toMatch(/^id,row,column,.*,number,role,title,unit,hidden$/);
  });

  test('a database as -o gets the records, or their tables', async () => {
    expect(await run('-i cells.db query -f value 120 -o one.db')).toEqual(printed());
    expect(await query('-z', 'one.db')).toMatchObject([{ value: '120', c_header: 'Amount' }]);
    await run('-i cells.db query -f value 120 --as-tables -o table.db');
    expect(await query('-z', 'table.db')).toHaveLength(6);
  });

  test.each([
    ['-i cells.db query -f nope 1 -o new.db', 2, 'c_header'],
    ['-i cells.db query -f value__nope 1 --format csv', 2, '__ilike'],
    ['-i cells.db query -m sheet -o new.db', 2, 'groups cannot be copied'],
    ['-i cells.db query -o ./cells.db', 2, 'the same database'],
    ['-i new.db query', 1, 'no such database'],
    ['-i new.db status', 1, 'no such database'],
    ['-i new.db migrate', 1, 'no such database'],
    ['parse gone.xlsx -o new.db', 1, 'no such file'],
  ])('%s is refused, and creates nothing', async (line, status, message) => {
    expect(await run(line)).toEqual(refused(status, message));
    expect(existsSync(path('new.db'))).toBe(false);
  });
});

test('a second crawl skips, --force does not, and --prune removes', async () => {
  const { run, path } = await workplace(FILES);
  const crawl = (more) => run(`parse in -o cells.db ${more}`);
  await crawl('-r');
  expect((await crawl('-v')).stdout).toContain('b.csv is unchanged');
  expect((await crawl('-v --force')).stdout).toContain('b.csv table Part (2, 2) found at A1 in Sheet1');
  rmSync(path('in/b.csv'));
  expect(await crawl('--prune')).toEqual({
    status: 0,
    stdout: 'a.xlsx\n',
    stderr: expect.stringMatching(/^pruned .*b\.csv\n$/),
  });
  expect(JSON.parse((await run('-i cells.db status --format json')).stdout)).toMatchObject({
    files: 1,
    tables: 3,
    cells: 21,
  });
});

test('status says which files failed, and why', async () => {
  const { run } = await workplace({ ...FILES, 'in/c.xlsx': '' });
  expect((await run('parse in -o cells.db')).status).toBe(1);
  expect((await run('-o cells.db status')).stdout).toMatch(/files: +2\n.*failed: +1\n.*c\.xlsx: .*empty/s);
});

test('sqlite3:/// makes a new database, and names it', async () => {
  const { run, path } = await workplace(FILES);
  const { stderr } = await run('parse in/b.csv -o sqlite3:///');
  const [name] = readdirSync(path('.files'));
  expect([name, stderr]).toEqual([expect.stringMatching(/^[\da-f-]{36}\.db$/), expect.stringContaining(name)]);
});

describe('PostgreSQL', () => {
  let server;
  beforeAll(async () => (server = await startPostgres()));
  afterAll(() => server.stop());

  test('queued files, copied to SQLite, equal a crawl', async () => {
    const [{ run }, url] = [await workplace(FILES), await server.createDatabase()];
    expect(await run(`-o ${url} enqueue in/a.xlsx -s One`)).toEqual(printed('queued 1 file'));
    expect(await run(`-o ${url} worker --drain`)).toEqual(printed('a.xlsx'));
    await run(`-i ${url} query -o copy.db`);
    await run('parse in/a.xlsx -s One -o direct.db');
    const cellsOf = async (name) =>
      jsonLines((await run(`-i ${name} query --format jsonl`)).stdout).map((cell) => ({
        ...cell,
        id: 0,
        timestamp: 0,
      }));
    const direct = await cellsOf('direct.db');
    expect([direct.length, await cellsOf('copy.db')]).toEqual([15, direct]);
  });

  test('a wrong password is not shown, even with -d', async () => {
    const [{ run }, url] = [await workplace(), new URL(await server.createDatabase())];
    url.password = 'hunter2';
    const { status, stderr } = await run(`-d -i ${url} status`);
    expect([status, stderr]).toEqual([1, expect.stringContaining('password')]);
    expect(stderr).not.toContain('hunter2');
  });
});
