import { once } from 'node:events';
import { createServer } from 'node:http';
import { jsonLines } from '@eparse/testing';
import { book, longCsv, printed, refused, workplace } from './workplace';

let run;
beforeAll(async () => {
  ({ run } = await workplace({
    'a.xlsx': book(),
    'bad.xlsx': (await book()).subarray(0, 900),
    'long.csv': longCsv(100),
    'survey.csv': 'Who,Paid,Score\nAda,ja,-999\nBo,nein,7\nCy,ja,8\n',
    'prices.csv': 'Day;Price\n01.02.2024;1.250\n',
    'costs.csv': 'Item,May,June,Both\nRent,950,975,1925\nFood,312,288,600\nFuel,88,91,179\nTotal,1350,1354,2704\n',
    'empty/notes.txt': '',
  }));
});
const tablesOf = async (line, options) => jsonLines((await run(`${line} --format jsonl`, options)).stdout);

describe('what is printed', () => {
  test.each([
    ['-f a.xlsx parse', ['a.xlsx']],
    ['parse a.xlsx -o null:///', ['a.xlsx']],
    ['-v -f a.xlsx parse -s One -t id', ['a.xlsx', 'a.xlsx table ID (3, 2) found at C3 in One']],
    ['parse a.xlsx -s 2024 --format csv', ['Month,Units', 'May,3', 'June,4']],
  ])('%s', async (line, lines) => {
    const result = await run(line);
    expect({ ...result, stdout: result.stdout.replaceAll('\r', '') }).toEqual(printed(...lines));
  });

  test('-v says why a row or a column is a total', async () => {
    expect((await run('-v parse costs.csv')).stderr.trim().split('\n')).toEqual([
      'costs.csv Sheet1 column D: total: the sum of columns B and C',
      'costs.csv Sheet1 row 5: total: the sum of rows 2 to 4',
    ]);
  });

  test.each(['parse a.xlsx', '-f a.xlsx -o stdout:/// parse', '-f a.xlsx parse --format text'])(
    '%s shows the tables',
    async (line) => {
      expect((await run(line)).stdout).toMatch(/^a\.xlsx\n.*Bolt +=A1 +40\n/s);
    },
  );

  test('-t before the command prints a long table whole', async () => {
    expect((await run('parse long.csv')).stdout).not.toContain('item 50 ');
    expect((await run('-t parse long.csv')).stdout).toContain('item 50 ');
  });

  test('-v leaves JSON alone', async () => {
    const { stdout, stderr } = await run('-v parse a.xlsx --format json');
    expect(JSON.parse(stdout)).toHaveLength(3);
    expect(stderr).toContain('a.xlsx table ID');
  });

  test('-z gives cell records', async () => {
    const records = await tablesOf('parse a.xlsx -z -t id');
    expect(records).toHaveLength(6);
    expect(records[3]).toMatchObject({ value: '-5', type: "<class 'int'>", c_header: 'Amount', excel_RC: 'D4' });
  });
});

describe('options reach the library', () => {
  test.each([
    ['a.xlsx -s one --detector sheet', { range: 'C3:E10' }],
    [
      'a.xlsx -s One --range C8:D9 --header-rows 0 --header-columns 2',
      { range: 'C8:D9', headerRows: 0, headerColumns: 2 },
    ],
    ['a.xlsx -t part --columns Count,C --row-limit 1 --objects', { rows: [{ Count: 40, Part: 'Bolt' }] }],
    [
      'survey.csv --true-values ja --false-values nein --missing-values -999 --row-limit 1',
      { rows: [['Ada', true, null]] },
    ],
    ['prices.csv --keep-text --header-rows 1', { rows: [['01.02.2024', '1.250']] }],
    ['prices.csv --delimiter ; --decimal , --thousands . --date-order mdy', { rows: [['2024-01-02', 1250]] }],
  ])('%s', async (line, table) => expect(await tablesOf(`parse ${line}`)).toMatchObject([table]));

  test('a limit is named by its flag', async () => {
    expect(await run('parse a.xlsx --max-cells 3')).toEqual(refused(1, 'raise --max-cells.'));
  });

  test('EPARSE_DETECTOR gives way to the flags, also to those that imply a detector', async () => {
    const env = { EPARSE_DETECTOR: 'sheet' };
    const count = async (flags) => (await tablesOf(`parse a.xlsx ${flags}`, { env })).length;
    expect(await Promise.all(['-r', '--detector layout', '-l', '--nacount 0'].map(count))).toEqual([2, 3, 3, 3]);
    expect(await run('parse a.xlsx', { env: { EPARSE_DETECTOR: 'x' } })).toEqual(
      refused(2, 'EPARSE_DETECTOR cannot be "x"'),
    );
  });
});

describe('sources', () => {
  test('standard input', async () => {
    const input = await book();
    expect(await tablesOf('parse - -t id', { input })).toMatchObject([{ file: '-', range: 'C3:D5' }]);
    expect(await run('-f - parse --file-name b.xlsx', { input })).toEqual(printed('b.xlsx'));
  });

  test('a file whose reader is loaded late, after a pipe was looked at', async () => {
    const input = Buffer.from('Größe;Stück\nZwölf;3\n', 'latin1');
    expect(await tablesOf('parse - --encoding windows-1252', { input })).toMatchObject([{ rows: [['Zwölf', 3]] }]);
  });

  test('a URL, whose password is never shown', async () => {
    const bytes = await book();
    const server = createServer(({ url }, response) => response.writeHead(url === '/a.xlsx' ? 200 : 404).end(bytes));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const base = `http://me:hunter2@127.0.0.1:${server.address().port}`;
    const { status, stdout, stderr } = await run(`-d parse ${base}/a.xlsx ${base}/b.xlsx --format jsonl`);
    server.close();
    expect([status, jsonLines(stdout).length]).toEqual([1, 3]);
    expect(stderr).toMatch(/b\.xlsx.*404/);
    expect(stdout + stderr).not.toContain('hunter2');
  });
});

describe('bad input', () => {
  test('each failure gets one line, and the other files are still done', async () => {
    const { status, stdout, stderr } = await run('parse bad.xlsx gone.xlsx a.xlsx --format json');
    expect([status, JSON.parse(stdout).length]).toEqual([1, 3]);
    expect(stderr).toMatch(/^error: gone\.xlsx: .*"a\.xlsx".*\nerror: bad\.xlsx: .*\n$/);
  });

  test('-d adds the stack trace', async () => {
    expect((await run('-d parse bad.xlsx')).stderr).toMatch(/\n +at /);
  });

  test('a wrong sheet gets the right ones', async () => {
    expect(await run('parse a.xlsx -s 1')).toEqual(refused(1, '"2024", "One"'));
  });

  test('finding nothing is said', async () => {
    expect(await run('parse empty')).toMatchObject({ status: 0, stderr: expect.stringContaining('Add -r') });
    expect(await run('parse a.xlsx -t zzz')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('no table matches'),
    });
  });
});
