import type { Bench, Job } from '../bench';
import { benchmarkWorkbook, onlyWorkbooks, smallTablesWorkbook } from '../inputs';
import { program } from '../process';
import { chooseCorpus } from './crawl';

type Step = 'reading' | 'detection';

function step(name: Step, what: string, path: string, tables: number): [string, Job] {
  const job: Job = async () => {
    const sample = await program('steps', path);
    const times = JSON.parse(sample.stdout) as Record<Step | 'tables', number>;
    if (times.tables !== tables) throw new Error(`${times.tables} tables were found in ${what}, not ${tables}`);
    return { ...sample, seconds: times[name] };
  };
  return [`${name} alone, ${what}`, job];
}

export async function detect(bench: Bench): Promise<void> {
  const [reading, detection, few, many] = await bench.sideBySide([
    step('reading', 'the benchmark workbook', benchmarkWorkbook(), 1),
    step('detection', 'the benchmark workbook', benchmarkWorkbook(), 1),
    step('detection', '1,000 small tables', smallTablesWorkbook(1000), 1000),
    step('detection', '10,000 small tables', smallTablesWorkbook(10_000), 10_000),
  ]);
  bench.check('detection over reading', detection.seconds / reading.seconds, { atMost: 0.25 });
  bench.check('growth at ten times the tables', many.seconds / few.seconds, { atMost: 10 });

  const workbooks = onlyWorkbooks(chooseCorpus(bench), bench.newPath('workbooks'));
  const warmSteps: Job = async () => {
    const sample = await program('warmSteps', workbooks);
    const times = JSON.parse(sample.stdout) as Record<Step, number>;
    return { ...sample, seconds: times.detection / times.reading };
  };
  const [warm] = await bench.sideBySide([["The folder's workbooks, warm: detection for 1 s of reading", warmSteps]]);
  bench.check('detection and meaning over reading', warm.seconds, { atMost: 0.7 });
}
