import { execFileSync } from 'node:child_process';
import { readTables } from '@eparse/core';
import { xlsxOf } from '@eparse/testing';
import fc from 'fast-check';
import { commandFor } from '../src/model/command';
import { pageSettings } from '../src/model/file-model';
import { shellWord } from '../src/model/shell-word';
import { STOCK } from './inputs';

const onUnix = process.platform === 'win32' ? test.skip : test;

async function commandOf(read, sheet = 'Data') {
  const { tables } = await readTables(await xlsxOf({ [sheet]: STOCK }), {
    fileName: 'a.xlsx',
    headerColumns: 1,
    ...read,
  });
  return commandFor(tables[0], pageSettings(read), tables[0].data.found, false);
}

onUnix('a shell hands on any text as it is', () => {
  const pieces = [...'\'"`$\\!*?~#&|;<>(){}[]= \t\n\r\x1b\u202eaé😀', '$(echo x)', '$HOME'];
  const words = fc.sample(fc.string({ unit: fc.constantFrom(...pieces) }), { seed: 1, numRuns: 500 });
  const line = words.map((word) => shellWord(word, 'sh')).join(' ');
  expect(line).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(execFileSync('bash', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' }).split('\0')).toEqual([
    ...words,
    '',
  ]);
});

test.each([
  ['C:\\in\\a.xlsx', 'C:\\in\\a.xlsx'],
  ["it's $x; ’b", "'it''s $x; ’’b'"],
  ['1kb', "'1kb'"],
  ['a\tb', "('a'+[char]9+'b')"],
])('on Windows, %j is quoted for PowerShell', (word, quoted) => {
  expect(shellWord(word, 'powershell')).toBe(quoted);
});

onUnix('a name that starts with a dash does not pass for an option', async () => {
  expect(await commandOf({ fileName: '-o.xlsx' }, '-v')).toBe(
    'eparse parse ./-o.xlsx --sheet=-v --range A3:C6 --header-rows 1 --header-columns 1 --format csv',
  );
});

onUnix('it repeats how the file was read, but never the password', async () => {
  const read = {
    password: 'secret',
    skipHidden: true,
    missingValues: ['n a', '-'],
    columns: ['C'],
    rowLimit: 1,
    keepText: true,
  };
  expect(await commandOf(read)).toBe(
    'eparse parse a.xlsx --sheet Data --range A3:C6 --header-rows 1 --header-columns 1' +
      " --skip-hidden --missing-values 'n a' --missing-values=- --columns Count --row-limit 1 --keep-text --format csv",
  );
});

test('it names the corner rule where a setting only implied it', async () => {
  expect(await commandOf({ nacount: 1 })).toContain(' --detector corners ');
});
