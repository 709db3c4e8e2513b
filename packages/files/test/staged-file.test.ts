import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@eparse/testing';
import { Inputs, StagedFile } from '../src';

let folder, path;
beforeEach(() => {
  folder = temporaryFolder();
  writeFileSync((path = join(folder, 'book.xlsx')), 'the old content');
});

const read = (name = path) => readFileSync(name, 'utf8');

async function staged(content, name = path) {
  const file = await StagedFile.open(name, new Inputs());
  await file.write(content);
  return file;
}

/** Stages "new" in another process, between two statements. */
function stageElsewhere(before, after) {
  const script = `const { StagedFile, Inputs } = require(${JSON.stringify(join(__dirname, '..'))}); ${before};
    StagedFile.open(process.argv[1], new Inputs()).then(async (file) => { await file.write('new'); ${after} })`;
  return spawnSync(process.execPath, ['-e', script, path], { encoding: 'utf8' });
}

test('of overlapping changes to one file, one is saved and the others fail', async () => {
  const files = await Promise.all(['a', 'b', 'c'].map((content) => staged(content)));
  const outcomes = await Promise.allSettled(
    files.map((file) => file.commit(file.target).finally(() => file.discard())),
  );
  expect(['a', 'b', 'c'].filter((_, index) => outcomes[index].status === 'fulfilled')).toEqual([read()]);
  expect(readdirSync(folder)).toEqual(['book.xlsx']);
});

test('a change waits for the lock of another process, unless that is stale', async () => {
  const lock = join(folder, `.eparse-${statSync(path).ino}.lock`);
  mkdirSync(lock);
  const file = await staged('new');
  await file.close();
  const committed = file.commit(file.target);
  await new Promise(setImmediate);
  expect(read()).toBe('the old content');
  utimesSync(lock, 0, 0);
  await committed;
  expect([read(), readdirSync(folder)]).toEqual(['new', ['book.xlsx']]);
});

test.each([
  ['Excel', '~$book.xlsx'],
  ['LibreOffice', '.~lock.book.xlsx#'],
])('a file that is open in %s is not replaced', async (program, lock) => {
  const file = await staged('new');
  writeFileSync(join(folder, lock), '');
  symlinkSync(path, join(folder, 'link.xlsx'));
  await expect(file.commit()).rejects.toThrow(`open in ${program}`);
  await expect(staged('new', join(folder, 'link.xlsx'))).rejects.toThrow(lock);
  await file.discard();
  expect(read()).toBe('the old content');
});

test('hard links stay one file', async () => {
  linkSync(path, join(folder, 'other.xlsx'));
  await (await staged('new')).commit();
  expect([read(), read(join(folder, 'other.xlsx')), readdirSync(folder).length]).toEqual(['new', 'new', 2]);
});

(process.getuid?.() === 0 ? test : test.skip)('a file keeps its owner and group when a colleague saves it', () => {
  chmodSync(folder, 0o777);
  chownSync(path, 1001, 2000);
  chmodSync(path, 0o660);
  const { stderr } = stageElsewhere(
    'process.setgroups([2000]); process.setgid(1002); process.setuid(1002)',
    'await file.commit()',
  );
  expect([stderr, read()]).toEqual(['', 'new']);
  expect(statSync(path)).toMatchObject({ uid: 1001, gid: 2000, mode: 0o100660 });
});

test('what a killed process left goes with the next write', async () => {
  stageElsewhere('', "process.kill(process.pid, 'SIGKILL')");
  expect(readdirSync(folder)).toHaveLength(2);
  await (await staged('new')).commit();
  expect(readdirSync(folder)).toEqual(['book.xlsx']);
});
