import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { attachRules, type AttachRulesOptions, findFiles } from '@eparse/crawler';
import { crawled, newStore } from './crawling';
import { csv, folderOf, write, zipOf } from './helpers';

/** A rule that can be told from others by its sheet. */
const rule = (files: string, sheet: string) => `- files: '${files}'\n  sheet: ${sheet}\n  skip: true\n`;

async function attach(paths: string[], options?: AttachRulesOptions) {
  const found = await findFiles(paths, { recursive: true });
  const warnings = await attachRules(found, options);
  return { sheets: found.files.map(({ rules = [] }) => rules.map(({ sheet }) => sheet).join()), warnings };
}

describe('which rules a file gets', () => {
  let top: string;
  beforeEach(() => {
    top = folderOf({
      'eparse.yaml': rule('**/*.csv', 'outer') + rule('all.zip/in/*', 'member') + rule('sub/b.*', 'path'),
      'a.csv': '',
      'all.zip': zipOf({ 'in/d.tsv': '' }),
      'sub/eparse.yaml': rule('b.csv', 'inner') + rule('c.csv', 'other'),
      'sub/b.csv': '',
      'sub/c.csv': '',
    });
  });

  test('those of the searched folders above it, nearest first', async () => {
    expect(await attach([top, join(top, 'all.zip')])).toEqual({
      sheets: ['outer', 'inner,outer,path', 'other,outer', 'member'],
      warnings: [],
    });
  });

  test('the same from a folder further down, and for a named file', async () => {
    expect(await attach([join(top, 'sub')])).toEqual({ sheets: ['inner,outer,path', 'other,outer'], warnings: [] });
    expect(await attach([join(top, 'sub/b.csv')])).toEqual({ sheets: ['inner,outer,path'], warnings: [] });
  });

  test('the same through a link to it, to its folder or to the whole tree', async () => {
    const links = folderOf({});
    for (const [name, target] of Object.entries({ 'b.csv': 'sub/b.csv', sub: 'sub', tree: '.' }))
      symlinkSync(join(top, target), join(links, name));
    for (const path of ['b.csv', 'sub/b.csv', 'tree/sub/b.csv'])
      expect(await attach([join(links, path)])).toEqual({ sheets: ['inner,outer,path'], warnings: [] });
  });

  test('only those of a rules file that is named, wherever it lies', async () => {
    const file = join(folderOf({ 'mine.yaml': rule('sub/*', 'mine') }), 'mine.yaml');
    expect((await attach([top], { file })).sheets).toEqual(['', 'mine', 'mine']);
    await expect(attach([top], { file: `${file}x` })).rejects.toThrow('no such rules file');
  });

  test('a rule that fits no file is reported with its line', async () => {
    expect((await attach([top])).warnings).toMatchObject([{ file: join(top, 'eparse.yaml:4'), code: 'unused-rule' }]);
  });
});

test('a rule that changes parses again the files that it fits, and no others', async () => {
  const [forA, forB] = [
    `- { files: a.csv, options: { headerRows: 1 } }\n`,
    `- { files: b.csv, options: { rowLimit: 1 } }\n`,
  ];
  const folder = folderOf({ 'a.csv': csv('A'), 'b.csv': csv('B'), 'c.csv': csv('C'), 'eparse.yaml': forA });
  const store = await newStore();
  const storedUnder = async (rules: string) =>
    (await crawled(store, write(folder, { 'eparse.yaml': rules }))).filter((line) => line.startsWith('stored'));

  expect(await storedUnder(forA)).toHaveLength(3);
  expect(await storedUnder(`# A comment\n${forB}${forA}`)).toEqual(['stored b.csv']);
  expect(await storedUnder(forA + forB)).toEqual([]);
  expect(await storedUnder(forA + forB.replace('1', '2'))).toEqual(['stored b.csv']);
  expect(await storedUnder('')).toEqual(['stored a.csv', 'stored b.csv']);

  const read = { rules: [{ files: 'c.csv', options: { rowLimit: 1 } }] };
  expect(await crawled(store, folder, { read })).toEqual(['unchanged a.csv', 'unchanged b.csv', 'stored c.csv']);
});

const aliasBomb = [...'abcdefghi']
  .map((name, at, names) => `- &${name} [${Array(9).fill(at ? `*${names[at - 1]}` : 'x')}]`)
  .join('\n');

test.each([
  ['a wrong key', '- files: a.csv\n  tabels: []', 2, /Did you mean tables/],
  ['a wrong range', '- files: a.csv\n  tables:\n    - name: X\n      range: 5A', 4, /is no range/],
  ['a wrong glob', "- sheet: X\n- sheet: Y\n  files: '[a.csv'", 3, /glob/],
  ['a glob without quotes', '- sheet: X\n  files: *.csv', 2, /quotes/],
  ['a key given twice', '- files: a.csv\n  files: b.csv', 2, /unique/],
  ['a raised limit', '- options:\n    maxCells: 1e12', 2, /cannot set maxCells/],
  ['a limit behind an alias', '- options: &o\n    password: x\n- options: *o', 2, /cannot set password/],
  ['code', '- sheet: X\n  files: !!js/function "() => 1"', 2, /tag/],
  ['an include', '- !include other.yaml', 1, /tag/],
  ['an alias bomb', aliasBomb, 1, /aliases/],
  ['an endless value', '- &a\n  tables: [*a]', 2, /itself/],
  ['a map for the list', 'files: a.csv', 1, /list/],
])('%s is an error with the file and the line', async (_, text, line, reason) => {
  const folder = folderOf({ 'eparse.yaml': text });
  await expect(attach([folder])).rejects.toMatchObject({
    code: 'bad-option',
    file: join(folder, `eparse.yaml:${line}`),
    reason: expect.stringMatching(reason),
  });
});

test('rules may share options through an alias, in a file that Windows wrote', async () => {
  const text = '\uFEFF- { files: a.csv, options: &o { dateOrder: dmy } }\r\n- { files: b.csv, options: *o }\r\n';
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const found = await findFiles([folderOf({ 'eparse.yaml': Buffer.from(text, encoding), 'b.csv': '' })]);
    await attachRules(found);
    expect(found.files[0].rules).toMatchObject([{ options: { dateOrder: 'dmy' } }]);
  }
});
