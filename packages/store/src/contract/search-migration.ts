import { createPythonDatabase } from '../legacy/contract-database';
import type { Case } from './context';
import { all, fails, same } from './helpers';

export const searchMigrationCases: Record<string, Case> = {
  async "Python eparse's records are found once they are migrated"(context) {
    await createPythonDatabase(context, '0.2');
    const store = await context.open({ readOnly: true });
    await fails(() => all(store.search('bolt')), 'needs-migration', /Run "eparse migrate"/);
    await context.subject.adapter.migrate(await context.target());
    const hits = await all((await context.open()).search('bolt count', { partial: false }));
    same(
      hits.map(({ value }) => value),
      ['400.0', '400.0'],
    );
  },
};
