import type { Bench, Job } from '../bench';
import { formulasWorkbook } from '../inputs';
import { program } from '../process';

const CELLS = 4 * 100_001;

function reading(hasResults: boolean): Job {
  const path = formulasWorkbook(hasResults);
  return async () => {
    const sample = await program('calculation', path);
    const { seconds, cells } = JSON.parse(sample.stdout) as Record<'seconds' | 'cells', number>;
    if (cells !== CELLS) throw new Error(`${cells} cells were read, not ${CELLS}`);
    return { ...sample, seconds };
  };
}

export async function calculate(bench: Bench): Promise<void> {
  const [saved, calculated] = await bench.sideBySide([
    ['reading 100,000 formulas with saved results', reading(true)],
    ['reading and calculating them', reading(false)],
  ]);
  bench.check('calculating, time over reading', calculated.seconds / saved.seconds, { atMost: 10 });
}
