import { type AdapterDefinition, type DatabaseDefinition, EparseError } from '@eparse/adapter-kit';
import { PostgresConnection } from './connection';
import { createDialect } from './dialect';
import { migrationHooks } from './migration-hooks';
import { openPostgresQueue } from './queue';
import { legacy } from './released-steps';
import { select } from './select';
import { search } from './search';
import { describeUrl } from './url';

function database(url: string): DatabaseDefinition {
  const name = describeUrl(url);
  let encoding = 'UTF8';
  return {
    name,
    dialect: createDialect(() => encoding === 'SQL_ASCII'),
    select: (statement, limits, typedTables) => select(url, statement, limits, typedTables),
    async connect() {
      const connection = await PostgresConnection.open(url);
      ({ encoding } = connection);
      if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return connection;
      await connection.close();
      const reason = `its encoding is ${encoding}, which cannot hold every text. Use a database in UTF8.`;
      throw new EparseError('database', reason, { file: name });
    },
  };
}

export const definition: AdapterDefinition = {
  schemes: ['postgres', 'postgresql'],
  database,
  legacy,
  migrationHooks,
  search,
  openQueue: openPostgresQueue,
};
