import { pythonCases } from '../legacy/contract-cases';
import { type Case, Context, type Subject } from './context';
import { copyCases } from './copies';
import { driftCases } from './drift';
import { fileCases } from './files';
import { filterCases } from './filters';
import { meaningCases } from './meaning';
import { queryCases } from './queries';
import { queueCases } from './queue';
import { roundTripCases, workbookCases } from './round-trips';
import { safetyCases } from './safety';
import { saveCases } from './saves';
import { scopeCases } from './scopes';
import { searchCases } from './search';
import { searchMigrationCases } from './search-migration';
import { searchQuestionCases } from './search-questions';
import { searchUpkeepCases } from './search-upkeep';
import { selectCases } from './selects';
import { typedTableCases } from './typed-tables';
import { typedUpkeepCases } from './typed-upkeep';

export type { Subject } from './context';

type Register = (name: string, run: () => Promise<void>) => unknown;

/** Each group of cases, with whether the subject can run it. */
function listCases({ adapter, workbooks = [] }: Subject): [cases: Record<string, Case>, canRun: boolean][] {
  const lacking = adapter.lacks?.() ?? [];
  const [hasSearch, readsPython] = [!lacking.includes('search'), adapter.readsPythonLayouts !== false];
  return [
    [
      {
        ...saveCases,
        ...roundTripCases,
        ...meaningCases,
        ...scopeCases,
        ...typedTableCases,
        ...typedUpkeepCases,
        ...driftCases,
      },
      true,
    ],
    [{ ...fileCases, ...filterCases, ...queryCases, ...copyCases, ...safetyCases }, true],
    [workbookCases, workbooks.length > 0],
    [selectCases, !lacking.includes('select')],
    [{ ...searchCases, ...searchQuestionCases, ...searchUpkeepCases }, hasSearch],
    [searchMigrationCases, hasSearch && readsPython],
    [pythonCases, readsPython],
    [queueCases, adapter.openQueue !== undefined],
  ];
}

/**
 * Hands each test that an adapter must pass to `test`: that of Jest, Vitest or `node:test`. Those for a part that the
 * adapter lacks go to `test.skip`.
 *
 * @example
 * testAdapter({ adapter, createDatabase, runSql }, test);
 */
export function testAdapter(subject: Subject, test: Register & { skip?: Register }): void {
  for (const [cases, canRun] of listCases(subject)) {
    for (const [name, run] of Object.entries(cases)) {
      (canRun ? test : test.skip)?.(name, async () => {
        const context = new Context(subject);
        await run(context).finally(() => context.close());
      });
    }
  }
}
