import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { EPARSE_BINARY } from '@eparse/testing';
import { longCsv, printed, workplace } from './workplace';

const STOCK = 'Part,Count\nBolt,4\n';

function start(cwd, line) {
  const child = spawn(process.execPath, [EPARSE_BINARY, ...line.split(' ')], { cwd });
  const ended = Promise.all([text(child.stderr), once(child, 'close')]);
  return { child, result: ended.then(([stderr, [status]]) => ({ status, stderr })) };
}

test('a terminal gets a bar and then a summary, and a pipe neither', async () => {
  const { run, path } = await workplace({
    'in/a.csv': STOCK,
    'in/b.xlsx': 'PK\x03\x04',
    'terminal.cjs': 'process.stderr.isTTY = true;',
  });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(path('terminal.cjs'))}`, TERM: 'xterm' };
  const { stdout, stderr } = await run('-f in parse', { env });
  expect(stdout).toBe('a.csv\n');
  expect(stderr).toContain('░  0/2 files');
  expect(stderr.split('\x1b[K').at(-1)).toMatch(/^2 files in .*: 1 table, 1 failed\n$/);
  expect((await run('-f in parse')).stderr).toMatch(/^error: .*\n$/);
});

test('control characters in names are escaped', async () => {
  const { run } = await workplace({ 'in/a\x1b[2J\n.csv': STOCK, 'in/b\x07.xlsx': 'PK\x03\x04' });
  const { stdout, stderr } = await run('scan in');
  expect(stdout).toBe('a\\x1b[2J\\n.csv\n');
  expect(stderr).toContain('b\\x07.xlsx');
});

test('a closed pipe ends the run quietly', async () => {
  const { cwd } = await workplace({ 'long.csv': longCsv() });
  const { child, result } = start(cwd, 'parse long.csv -z --format jsonl');
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await result).toEqual({ status: 0, stderr: '' });
});

test('a closed pipe loses nothing that goes elsewhere', async () => {
  const { cwd, path } = await workplace({ 'in/a.csv': STOCK, 'in/b.csv': STOCK });
  const { child, result } = start(cwd, 'parse in -o out/');
  child.stdout.destroy();
  expect(await result).toEqual({ status: 0, stderr: '' });
  expect(readdirSync(path('out'))).toHaveLength(2);
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s leaves the output as it was', async (signal, status) => {
  const { cwd, read } = await workplace({ 'a.csv': STOCK, 'out.jsonl': 'old' });
  // Standard input stays open, so the run is caught after its first file.
  const { child, result } = start(cwd, 'parse a.csv - -o out.jsonl');
  await once(child.stdout, 'data');
  child.kill(signal);
  expect(await result).toEqual({ status, stderr: '' });
  expect([readdirSync(cwd), read('out.jsonl')]).toEqual([['a.csv', 'out.jsonl'], 'old']);
});

test('a global option that a command does not use lets a script stay quiet', async () => {
  const { run } = await workplace({ 'a.csv': STOCK });
  expect(await run('-t -i a.db scan a.csv')).toEqual(printed('a.csv'));
});
