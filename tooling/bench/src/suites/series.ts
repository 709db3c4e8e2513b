import type { Bench } from '../bench';
import { editions } from '../inputs';
import { eparse } from '../process';

const EDITIONS = 40;

export async function series(bench: Bench): Promise<void> {
  const [few, many] = [editions(EDITIONS), editions(10 * EDITIONS)];
  const folder = bench.corpus ?? few;
  const writePanel = (from: string): ReturnType<typeof eparse> =>
    eparse('series', from, '--all', '--vintages', '-o', bench.newPath('csv'));
  const [facts, panel] = await bench.sideBySide([
    ['parse --facts', () => eparse('parse', folder, '--facts', '-o', bench.newPath('csv'))],
    ['series --all --vintages', () => writePanel(folder)],
  ]);
  bench.check('series over parse --facts', panel.seconds / facts.seconds, { atMost: 2 });

  const [small, large] = await bench.sideBySide([
    [`${EDITIONS} generated editions`, () => writePanel(few)],
    ['Ten times as many', () => writePanel(many)],
  ]);
  bench.check('growth of time', large.seconds / small.seconds, { atMost: 12 });

  const [alone, crowded] = [bench.newPath('db'), bench.newPath('db')];
  await eparse('parse', few, '-o', alone);
  await eparse('parse', editions(EDITIONS, 10), '-o', crowded);
  const [own, shared] = await bench.sideBySide([
    [
      'One family from its own database',
      () => eparse('series', '-i', alone, '-t', 'Report A', '-o', bench.newPath('csv')),
    ],
    [
      'The same from a database of ten',
      () => eparse('series', '-i', crowded, '-t', 'Report A', '-o', bench.newPath('csv')),
    ],
  ]);
  bench.check('growth of memory', shared.megabytes / own.megabytes, { atMost: 1.5 });
}
