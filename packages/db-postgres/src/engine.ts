import { EparseError } from '@eparse/core';
import type { Engine } from '@eparse/migrations';
import { sql } from 'drizzle-orm';
import { PostgresConnection } from './connection';
import { dialectOf } from './dialect';
import { create, migrations } from './migrations';
import { schema } from './schema';
import { nameOf } from './url';

export function engineOf(url: string): Engine {
  const name = nameOf(url);
  let encoding = 'UTF8';
  return {
    ...{ name, schema, create, migrations },
    dialect: dialectOf(() => encoding === 'SQL_ASCII'),
    async connect() {
      const connection = await PostgresConnection.open(url);
      ({ encoding } = connection);
      if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return connection;
      await connection.close();
      const reason = `its encoding is ${encoding}, which cannot hold every text. Use a database in UTF8.`;
      throw new EparseError('database', reason, { file: name });
    },
    async columnsOf({ connection }, table) {
      const columns = await connection.run<{ name: string }>(
        sql`select attname as name from pg_attribute
          where attrelid = to_regclass(${table}) and attnum > 0 and not attisdropped order by attnum`,
      );
      return columns.map((column) => column.name);
    },
  };
}
