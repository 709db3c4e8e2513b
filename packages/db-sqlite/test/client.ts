import { join } from 'node:path';
import { temporaryFolder } from '@eparse/testing';
import Client from 'better-sqlite3';

export const newPath = () => join(temporaryFolder(), 'cells.db');

export async function runSql(path, text) {
  const client = new Client(path);
  try {
    const statement = client.prepare(text);
    return statement.reader ? statement.all() : (statement.run(), []);
  } finally {
    client.close();
  }
}
