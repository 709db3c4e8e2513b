import { setTimeout } from 'node:timers/promises';
import { temporaryFolder } from '@eparse/testing';
import fc from 'fast-check';
import { FILE_COUNT, writeCorpus } from './corpus';
import { brokenFiles, contentsOf, ENGINES, statusOf, succeed, unbrokenCrawl } from './databases';
import { serve } from './network';
import { start } from './processes';

/** Three moments of a crawl, each some milliseconds after one of its files. */
const momentsOf = (seed: number) =>
  fc
    .sample(fc.tuple(fc.nat(3), fc.nat(15)), { seed, numRuns: 3, unbiased: true })
    .map(([files, delayMs], at) => ({ files: 1 + 4 * at + files, delayMs }));

describe.each(ENGINES)('%s', (_, newDatabase) => {
  test('a crawl that is killed leaves only whole files and, run again, ends equal to an unbroken one', async () => {
    const [folder, database] = [temporaryFolder(), await newDatabase()];
    const crawl = ['parse', folder, '-o', database, '--jobs', '2'];
    let before = {};
    let cutShort = 0;

    // The first edition fills a new database, and the second replaces it.
    for (const edition of [1, 2]) {
      const after = await unbrokenCrawl(await writeCorpus(folder, edition));
      for (const { files, delayMs } of momentsOf(edition)) {
        const run = start(crawl);
        await run.filesDone(files);
        await setTimeout(delayMs);
        await run.kill('SIGKILL');

        const contents = await contentsOf(database);
        const stored = Object.keys(after).filter((path) => contents[path] === after[path]).length;
        expect(brokenFiles(contents, before, after)).toEqual([]);
        expect(Object.keys(contents)).toEqual(expect.arrayContaining(Object.keys(before)));
        expect(stored).toBeGreaterThanOrEqual(files);
        if (stored < FILE_COUNT) cutShort++;
      }
      await succeed(...crawl);
      expect(await contentsOf(database)).toEqual(after);
      before = after;
    }
    expect(cutShort).toBeGreaterThan(0);
    expect(await statusOf(database)).toMatchObject({ files: FILE_COUNT, tables: 3 * FILE_COUNT, failures: [] });
  });

  test('Ctrl-C stops a crawl quietly, also while it waits for a file', async () => {
    const [folder, database] = [await writeCorpus(temporaryFolder()), await newDatabase()];
    const site = await serve(() => {});
    const run = start(['parse', folder, `${site}/silent.csv`, '-o', database]);
    await run.filesDone(2);
    expect(await run.kill('SIGINT')).toEqual({ status: 130, stderr: '' });

    await succeed('parse', folder, '-o', database);
    expect(await contentsOf(database)).toEqual(await unbrokenCrawl(folder));
  });
});
