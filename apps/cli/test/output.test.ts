import { spawnSync } from 'node:child_process';
import { existsSync, openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { EPARSE_BINARY, jsonLines } from '@eparse/testing';
import { book, printed, refused, workplace } from './workplace';

const STOCK = 'Part,Count\nBolt,4\nNut,9\n';
const describeStatus = (text) => text.trim().split(/\r?\n/);

test.each(['csv', 'tsv', 'html', 'xlsx'])('the extension .%s picks a format that reads back', async (extension) => {
  const { run } = await workplace({ 'a.xlsx': book() });
  expect(await run(`parse a.xlsx -s 2024 -o new/out.${extension}`)).toEqual(printed('a.xlsx'));
  expect((await run(`parse new/out.${extension} --format tsv`)).stdout).toMatch(/^Month\tUnits\s+May\t3\s+June\t4\s+$/);
});

test('--format wins over the extension', async () => {
  const { run, read } = await workplace({ 'a.csv': STOCK });
  await run('parse a.csv --format parquet -o out.data');
  expect(read('out.data')).toMatch(/^PAR1/);
});

test('several tables need a folder or --combine', async () => {
  const { run, read, path } = await workplace({ 'a.xlsx': book() });
  expect(await run('parse a.xlsx -o out.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--combine'),
  });
  expect(existsSync(path('out.csv'))).toBe(false);
  await run('parse a.xlsx -o out/');
  expect(readdirSync(path('out'))).toHaveLength(3);
  await run('parse a.xlsx --combine -o out.csv');
  expect(describeStatus(read('out.csv'))).toHaveLength(7);
});

test('--append and --no-formula-guard', async () => {
  const { run, read } = await workplace({ 'a.xlsx': book() });
  await run('parse a.xlsx -t part --row-limit 1 -o out.csv');
  await run('parse a.xlsx -t part --row-limit 1 -o out.csv --append --no-formula-guard');
  expect(describeStatus(read('out.csv'))).toEqual(['Part,Bin,Count', "Bolt,'=A1,40", 'Bolt,=A1,40']);
});

describe('an output never overwrites an input', () => {
  test.each(['parse a.csv -o a.csv', 'parse a.csv -o link.csv', 'scan a.csv -o a.csv', 'report a.html -o a.html'])(
    '%s',
    async (line) => {
      const { run, read, path } = await workplace({ 'a.csv': STOCK, 'a.html': STOCK });
      symlinkSync('a.csv', path('link.csv'));
      expect(await run(line)).toEqual(refused(1, 'is an input'));
      expect([read('a.csv'), read('a.html')]).toEqual([STOCK, STOCK]);
    },
  );

  test.each(['in/a.csv', 'in/b.xlsx'])('nor %s, which a folder holds', async (output) => {
    const { run, read } = await workplace({ 'in/a.csv': STOCK, 'in/b.xlsx': book() });
    const before = read(output);
    expect(await run(`parse in --combine -o ${output}`)).toEqual(refused(1, 'is an input'));
    expect(read(output)).toBe(before);
  });
});

describe('a crawl never reads its own output', () => {
  test.each(['--combine -o in/all.csv', '--combine -o in/all.xlsx', '-o in/out/'])('%s', async (output) => {
    const { run } = await workplace({ 'in/a.csv': STOCK });
    expect(await run(`parse -r in ${output}`)).toEqual(printed('a.csv'));
    expect(await run(`parse -r in ${output}`)).toEqual(printed('a.csv'));
  });

  test('the searched folder cannot be the output', async () => {
    const { run } = await workplace({ 'in/a.csv': STOCK });
    expect(await run('parse in -o ./in/')).toEqual(refused(2, 'is being searched'));
  });

  (process.platform === 'linux' ? test : test.skip)('a redirection', async () => {
    const { cwd, path } = await workplace({ 'a.csv': STOCK });
    const stdio = ['ignore', openSync(path('z.csv'), 'w'), 'pipe'];
    expect(spawnSync(process.execPath, [EPARSE_BINARY, 'scan', '.'], { cwd, stdio }).status).toBe(0);
    expect(readFileSync(path('z.csv'), 'utf8')).toBe('a.csv\n');
  });
});

test('report lists the tables and the failures', async () => {
  const { run, read } = await workplace({ 'a.xlsx': book(), 'bad.xlsx': 'PK\x03\x04' });
  const { status, stderr } = await run('report a.xlsx bad.xlsx gone.xlsx -o report.html');
  expect([status, describeStatus(stderr).length]).toEqual([1, 2]);
  for (const text of ['Bolt', 'bad.xlsx', 'gone.xlsx']) expect(read('report.html')).toContain(text);
  expect((await run('report a.xlsx')).stdout).toMatch(/^<!doctype html>.*Bolt/is);
});

test('partition gives one array for all files', async () => {
  const { run, read } = await workplace({ 'a.xlsx': book(), 'b.csv': STOCK });
  const elements = JSON.parse((await run('partition a.xlsx b.csv -t part --mode table-digest')).stdout);
  expect(elements).toMatchObject(
    ['a.xlsx', 'b.csv'].map((filename) => ({
      text: expect.stringMatching(/^Part is a spreadsheet table/),
      metadata: { filename },
    })),
  );
  await run('partition b.csv --max-characters 18 -o chunks.jsonl');
  expect(jsonLines(read('chunks.jsonl'))).toHaveLength(2);
});

test('partition gives piped input no time from a file of the same name', async () => {
  const { run } = await workplace({ 'b.csv': STOCK });
  const timeOf = async (line) => JSON.parse((await run(line, { input: STOCK })).stdout)[0].metadata.last_modified;
  expect(await timeOf('partition b.csv')).toEqual(expect.any(String));
  expect(await timeOf('partition - --file-name b.csv')).toBeUndefined();
});

test('--facts stacks files with other columns, also from a database', async () => {
  const { run } = await workplace({ 'a.csv': STOCK, 'b.csv': 'Town,Q1 2024\nOakby,41.5\nElmby,7\n' });
  const { stdout } = await run('parse a.csv b.csv --facts --format jsonl');
  expect(jsonLines(stdout).map(({ row_label, period }) => `${row_label} ${period}`)).toEqual([
    'Bolt null',
    'Nut null',
    'Oakby 2024-Q1',
    'Elmby 2024-Q1',
  ]);
  await run('parse b.csv -o cells.db');
  expect(jsonLines((await run('query -i cells.db --facts --format jsonl')).stdout)).toMatchObject([
    { row_label: 'Oakby', period: '2024-Q1', value: 41.5 },
    { value: 7 },
  ]);
  expect((await run('parse a.csv --facts --formatted')).stderr).toContain('--formatted cannot be used with --facts');
});
