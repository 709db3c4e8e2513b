import { pythonCases } from '../legacy/contract-cases';
import { type Case, Context, type Subject } from './context';
import { copyCases } from './copies';
import { driftCases } from './drift';
import { fileCases } from './files';
import { filterCases } from './filters';
import { meaningCases } from './meaning';
import { queryCases } from './queries';
import { queueCases } from './queue';
import { safetyCases } from './safety';
import { saveCases } from './saves';
import { scopeCases } from './scopes';
import { searchCases } from './search';
import { searchMigrationCases } from './search-migration';
import { searchUpkeepCases } from './search-upkeep';
import { selectCases } from './selects';
import { typedTableCases } from './typed-tables';

export type { Subject } from './context';

/** The cases for what every adapter does, and for those of the optional parts that this one has. */
const casesFor = ({ adapter }: Subject): Record<string, Case> => ({
  ...saveCases,
  ...meaningCases,
  ...scopeCases,
  ...typedTableCases,
  ...driftCases,
  ...fileCases,
  ...filterCases,
  ...queryCases,
  ...selectCases,
  ...copyCases,
  ...safetyCases,
  ...searchCases,
  ...searchUpkeepCases,
  ...(adapter.readsPythonLayouts !== false && searchMigrationCases),
  ...(adapter.readsPythonLayouts !== false && pythonCases),
  ...(adapter.openQueue !== undefined && queueCases),
});

/**
 * Hands each test that an adapter must pass to `test`: that of Jest, Vitest or `node:test`.
 *
 * @example
 * testAdapter({ adapter, createDatabase, runSql }, test);
 */
export function testAdapter(subject: Subject, test: (name: string, run: () => Promise<void>) => unknown): void {
  for (const [name, run] of Object.entries(casesFor(subject))) {
    test(name, async () => {
      const context = new Context(subject);
      await run(context).finally(() => context.close());
    });
  }
}
