import { type Case, Context, type Subject } from './context';
import { copyCases } from './copies';
import { fileCases } from './files';
import { filterCases } from './filters';
import { pythonCases } from './python';
import { queryCases } from './queries';
import { safetyCases } from './safety';
import { saveCases } from './saves';
import { scopeCases } from './scopes';

export type { Subject } from './context';

const CASES: Record<string, Case> = {
  ...saveCases,
  ...scopeCases,
  ...fileCases,
  ...filterCases,
  ...queryCases,
  ...copyCases,
  ...safetyCases,
  ...pythonCases,
};

/** Hands each test that an adapter must pass to `test`: that of Jest, Vitest or `node:test`. */
export function testAdapter(subject: Subject, test: (name: string, run: () => Promise<void>) => unknown): void {
  for (const [name, run] of Object.entries(CASES)) {
    test(name, async () => {
      const context = new Context(subject);
      await run(context).finally(() => context.close());
    });
  }
}
