import { readdirSync } from 'node:fs';
import type { Bench, Job } from '../bench';
import { reports, tenCopies } from '../inputs';
import { eparse, program } from '../process';

export function chooseCorpus(bench: Bench): string {
  const folder = bench.corpus ?? reports(365);
  console.log(`  ${readdirSync(folder).length} files, ${bench.corpus ? 'from --corpus' : 'generated'}`);
  return folder;
}

export async function crawl(bench: Bench): Promise<void> {
  const folder = chooseCorpus(bench);
  const [scan, peer] = await bench.sideBySide([
    ['scan --tables', () => eparse('scan', '--tables', folder)],
    ['SheetJS, dense, only reading', () => program('sheetjs', folder)],
  ]);
  bench.check('times as fast as SheetJS', peer.seconds / scan.seconds, { atLeast: 2 });

  let database = '';
  const [one, two, again] = await bench.sideBySide([
    ['Into SQLite, --jobs 1', () => eparse('parse', folder, '--jobs', '1', '-o', bench.newPath('db'))],
    ['Into SQLite, --jobs 2', () => eparse('parse', folder, '--jobs', '2', '-o', (database = bench.newPath('db')))],
    ['The same again, nothing changed', () => eparse('parse', folder, '--jobs', '2', '-o', database)],
  ]);
  bench.check('two threads, times as fast as one', one.seconds / two.seconds, { atLeast: 1.4 });
  bench.check('the re-run over the first run', again.seconds / two.seconds, { atMost: 0.1 });

  const copies = tenCopies(folder, bench.newPath('copies'));
  const [many] = await bench.sideBySide(
    [['Ten times the files, --jobs 2', () => eparse('parse', '-r', copies, '--jobs', '2', '-o', bench.newPath('db'))]],
    1,
  );
  bench.check('growth of memory', many.megabytes / two.megabytes, { atMost: 1.3 });
}

export async function queue(bench: Bench): Promise<void> {
  const folder = chooseCorpus(bench);
  const throughQueue: Job = async () => {
    const database = await bench.newPostgres();
    const queued = await eparse('-o', database, 'enqueue', folder);
    const workers = await Promise.all([1, 2].map(() => eparse('-o', database, 'worker', '--drain', '--jobs', '1')));
    const slowest = workers.reduce((a, b) => (a.seconds > b.seconds ? a : b));
    return { ...slowest, seconds: queued.seconds + slowest.seconds };
  };
  const [workers, direct] = await bench.sideBySide([
    ['enqueue, then two workers of one thread', throughQueue],
    ['A direct crawl into PostgreSQL', async () => eparse('parse', folder, '-o', await bench.newPostgres())],
  ]);
  bench.check('the workers over the direct crawl', workers.seconds / direct.seconds, { atMost: 1.5 });
}
