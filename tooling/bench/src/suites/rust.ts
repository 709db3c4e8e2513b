import { fixturePath } from '@eparse/testing';
import type { Bench } from '../bench';
import { benchmarkWorkbook, onlyWorkbooks } from '../inputs';
import { eparse, rustReader } from '../process';
import { chooseCorpus } from './crawl';

async function isInstalled(reader: 'calamine' | 'fastexcel'): Promise<boolean> {
  try {
    await rustReader(reader, fixturePath('samples/depots.xlsx'));
    return true;
  } catch {
    console.log(`  ${reader} is not installed. Name a Python that has it in EPARSE_BENCH_PYTHON.`);
    return false;
  }
}

/** eparse at its whole job, against the Rust readers, which only read. */
export async function rust(bench: Bench): Promise<void> {
  if (await isInstalled('calamine')) {
    const workbooks = onlyWorkbooks(chooseCorpus(bench), bench.newPath('workbooks'));
    const [labelled, stored, peer] = await bench.sideBySide([
      ["scan --tables, the folder's workbooks", () => eparse('scan', '--tables', workbooks, '--format', 'jsonl')],
      ['The same into SQLite', () => eparse('parse', workbooks, '-o', bench.newPath('db'))],
      ['calamine, only reading them', () => rustReader('calamine', workbooks)],
    ]);
    bench.check("share of calamine's speed", peer.seconds / labelled.seconds, { atLeast: 0.75 });
    bench.check('peak MB', labelled.megabytes, { atMost: 300 });
    bench.check('the same into SQLite', peer.seconds / stored.seconds, { atLeast: 0.33 });
    bench.check('peak MB', stored.megabytes, { atMost: 400 });
  }
  if (await isInstalled('fastexcel')) {
    const workbook = benchmarkWorkbook();
    const [ours, peer] = await bench.sideBySide([
      ['The benchmark workbook into SQLite', () => eparse('parse', workbook, '-o', bench.newPath('db'))],
      ['fastexcel, only reading it', () => rustReader('fastexcel', workbook)],
    ]);
    bench.check("share of fastexcel's speed", peer.seconds / ours.seconds, { atLeast: 0.75 });
    bench.check('peak MB', ours.megabytes, { atMost: 350 });
  }
}
