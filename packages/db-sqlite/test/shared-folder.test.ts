import { fork } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '@eparse/testing';
import { openSqlite } from '../src';
import { newPath } from './client';

const isRoot = process.getuid?.() === 0;
const [OWNER, READER] = [60_001, 60_002];

/** Root may write anywhere, so the reader becomes another user, once it has loaded what only root may be able to read. */
const READER_SCRIPT = `
const { openSqlite } = require(${JSON.stringify(join(__dirname, '..'))});
(async () => {
  await (await openSqlite(':memory:')).close();
  if (${isRoot}) process.setuid(${READER});
  const store = await openSqlite(process.argv[2], { readOnly: true });
  process.on('message', async () => process.send((await store.status()).files)).on('disconnect', () => store.close());
  process.send('open');
})();`;

async function startReader(path) {
  const script = join(temporaryFolder(), 'reader.cjs');
  writeFileSync(script, READER_SCRIPT);
  const child = fork(script, [path]);
  const failed = once(child, 'exit').then(() => []);
  const answer = async () => (await Promise.race([once(child, 'message'), failed]))[0];
  expect(await answer()).toBe('open');
  return {
    countFiles: () => (child.send('count'), answer()),
    stop: () => (child.disconnect(), failed),
  };
}

async function save(path, file) {
  const store = await openSqlite(path);
  await store.save(file, []);
  await store.close();
}

(isRoot ? describe : describe.skip)("another user's query in a shared folder", () => {
  test.each([0o644, 0o666])(
    'leaves no file that locks the owner out, and sees later writes (mode %i)',
    async (mode) => {
      const path = newPath();
      await save(path, 'a.csv');
      chmodSync(dirname(path), 0o1777);
      chownSync(path, OWNER, OWNER);
      chmodSync(path, mode);
      const reader = await startReader(path);
      const first = [await reader.countFiles(), readdirSync(dirname(path))];
      await save(path, 'b.csv');
      const second = await reader.countFiles();
      await reader.stop();
      expect([first, second, readdirSync(dirname(path))]).toEqual([[1, ['cells.db']], 2, ['cells.db']]);
    },
  );
});

(process.platform === 'win32' ? test.skip : test)('a database of 3 GB in a read-only folder is queried', async () => {
  const path = newPath();
  await save(path, 'a.csv');
  // The added length is a hole, which takes no room on the disk.
  truncateSync(path, 3 * 2 ** 30);
  chmodSync(dirname(path), 0o555);
  try {
    const reader = await startReader(path);
    const files = await reader.countFiles();
    await reader.stop();
    expect(files).toBe(1);
  } finally {
    chmodSync(dirname(path), 0o755);
  }
});
