import { execFileSync } from 'node:child_process';
import fs, { symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { findFiles, type FindOptions } from '../src';
import { folderOf } from './helpers';

const treeOf = (...names: string[]) => folderOf(Object.fromEntries(names.map((name) => [name, ''])));

async function namesIn(folder: string, options: FindOptions = {}) {
  const { files, errors } = await findFiles([folder], { recursive: true, ...options });
  expect(errors).toEqual([]);
  return files.map(({ name }) => relative(folder, name));
}

afterEach(() => jest.restoreAllMocks());

test('a folder yields spreadsheets, whatever the case of their extension', async () => {
  const wanted = 'a.XLSX b.xlsm c.Xlsb d.xls e.xltx f.xltm g.xlt h.ODS i.fods j.CSV k.tsv l.xlw m.ots n.et'.split(' ');
  expect(await namesIn(treeOf(...wanted, 'l.txt', 'm.xlsx.bak', 'n.html', 'xlsx'))).toEqual(wanted);
});

test('the files that are passed over are counted by extension', async () => {
  const folder = treeOf('a.xlsx', 'b.pdf', 'c.PDF', 'd.txt', 'README', '~$a.xlsx', '.DS_Store', 'eparse.yaml');
  expect((await findFiles([folder])).passedOver).toEqual({ '.pdf': 2, '.txt': 1, '': 1 });
  expect((await findFiles([folder], { exclude: ['*.pdf'] })).passedOver).toEqual({ '.txt': 1, '': 1 });
});

test('lock files and resource forks are passed over, unless they are named', async () => {
  const folder = treeOf('a.xlsx', '~$a.xlsx', '._a.xlsx');
  expect(await namesIn(folder)).toEqual(['a.xlsx']);
  expect(await namesIn(folder, { include: ['*'] })).toEqual(['a.xlsx']);
  expect((await findFiles([join(folder, '~$a.xlsx')], { exclude: ['*'] })).files).toHaveLength(1);
});

test('subfolders are searched only on request, also one that is named like a file', async () => {
  const folder = treeOf('b.csv', 'a/z.csv', 'c.xlsx/d.csv');
  expect(await namesIn(folder, { recursive: false })).toEqual(['b.csv']);
  expect(await namesIn(folder)).toEqual(['a/z.csv', 'b.csv', 'c.xlsx/d.csv']);
});

test('a file keeps the name that it was given, and is known by its full path', async () => {
  const folder = treeOf('a.csv');
  const given = relative(process.cwd(), folder);
  expect((await findFiles([`${given}/`])).files).toEqual([{ name: `${given}/a.csv`, location: `${folder}/a.csv` }]);
});

test('each file comes once, in the order of the paths given', async () => {
  const folder = treeOf('a.csv', 'b.csv');
  const { files } = await findFiles([`${folder}/b.csv`, folder, `${folder}/./a.csv`, '-', '-']);
  expect(files.map(({ location }) => location)).toEqual([`${folder}/b.csv`, `${folder}/a.csv`, '-']);
});

test("a URL's name holds no password", async () => {
  const location = 'https://ann:secret@127.0.0.1/a.xlsx';
  expect((await findFiles([location])).files).toEqual([{ name: 'https://127.0.0.1/a.xlsx', location }]);
});

test('links are followed, loops end, and a file is known by its path without links', async () => {
  const [folder, elsewhere] = [treeOf('real/a.csv'), treeOf('b.csv')];
  symlinkSync(folder, join(folder, 'real/up'));
  symlinkSync('real', join(folder, 'alias'));
  symlinkSync('self', join(folder, 'self'));
  symlinkSync(elsewhere, join(folder, 'out'));
  symlinkSync(folder, join(elsewhere, 'back'));
  expect(await namesIn(folder)).toEqual(['out/b.csv', 'real/a.csv']);
});

test('a broken link to a spreadsheet is listed, so that reading reports it', async () => {
  const folder = treeOf('a.csv');
  symlinkSync('nowhere', join(folder, 'b.xlsx'));
  expect(await namesIn(folder)).toEqual(['a.csv', 'b.xlsx']);
});

test('a pipe in a folder is passed over', async () => {
  const folder = treeOf('a.csv');
  execFileSync('mkfifo', [join(folder, 'b.csv')]);
  expect(await namesIn(folder)).toEqual(['a.csv']);
});

test('an unreadable folder is reported, and the search goes on', async () => {
  const folder = treeOf('a/a.csv', 'closed/b.csv', 'z/c.csv');
  // A folder's mode does not stop root, as whom tests often run.
  const { readdirSync } = fs;
  jest.spyOn(fs, 'readdirSync').mockImplementation((path, options) => {
    if (!String(path).endsWith('closed')) return readdirSync(path, options);
    throw Object.assign(new Error(`EACCES: permission denied, scandir '${path}'`), { code: 'EACCES' });
  });
  const { files, errors } = await findFiles([folder], { recursive: true });
  expect(files.map(({ name }) => relative(folder, name))).toEqual(['a/a.csv', 'z/c.csv']);
  expect(errors).toMatchObject([{ code: 'unreadable', file: `${folder}/closed` }]);
  expect(errors[0].reason).toContain('(permission denied)');
});

test('a missing path is reported with what its folder holds, the likeliest first', async () => {
  const folder = treeOf('accounts.csv', 'report.xlsx');
  const { files, errors } = await findFiles([`${folder}/reprot.xlsx`, `${folder}/accounts.csv`]);
  expect(files).toHaveLength(1);
  expect(errors).toMatchObject([
    { code: 'not-found', reason: expect.stringContaining('"report.xlsx", "accounts.csv"') },
  ]);
});

// Other systems refuse to create such a name.
(process.platform === 'linux' ? test : test.skip)('a name that is not UTF-8 is reported as that', async () => {
  const folder = treeOf('a.csv');
  writeFileSync(Buffer.from(`${folder}/caf\xe9.csv`, 'latin1'), '');
  const { files, errors } = await findFiles([folder]);
  expect(files).toHaveLength(1);
  expect(errors).toMatchObject([{ reason: expect.stringContaining('not valid UTF-8') }]);
});

describe('globs', () => {
  const NAMES = ['!old/e.csv', 'a (1).xlsx', 'a.XLSX', 'cafe\u0301.csv', 'notes.txt', 'sub/b.xlsx', 'sub/deep/c.csv'];

  test.each<[FindOptions, string[]]>([
    [{ include: ['*.txt'] }, ['notes.txt']],
    [{ include: ['*.xlsx'] }, ['a (1).xlsx', 'a.XLSX', 'sub/b.xlsx']],
    [{ include: ['sub/*'] }, ['sub/b.xlsx']],
    [{ include: ['./sub/**/*.{csv,xlsx}'] }, ['sub/b.xlsx', 'sub/deep/c.csv']],
    [{ include: ['caf\u00e9.*'] }, ['cafe\u0301.csv']],
    [{ include: ['* (?).xlsx'] }, ['a (1).xlsx']],
    [{ include: ['*.csv'], exclude: ['!old', 'deep/'] }, ['cafe\u0301.csv']],
    [{ include: ['*.xlsx'], exclude: ['*(1)*', '**/sub/**'] }, ['a.XLSX']],
  ])('%j', async (options, expected) => {
    expect(await namesIn(treeOf(...NAMES), options)).toEqual(expected);
  });

  test('an empty one is refused', async () => {
    await expect(findFiles(['.'], { exclude: [''] })).rejects.toMatchObject({ code: 'bad-option' });
  });
});

test('the output is left out, by whatever path it is named', async () => {
  const folder = treeOf('a.csv', 'all.csv', 'out/table.csv');
  const alias = join(treeOf(), 'alias');
  symlinkSync(folder, alias);
  expect(await namesIn(folder, { leaveOut: [`${alias}/all.csv`, `${folder}/out/`] })).toEqual(['a.csv']);
});
