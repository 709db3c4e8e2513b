import { join } from 'node:path';
import { defineAdapter } from '@eparse/adapter-kit';
import { temporaryFolder } from '@eparse/testing';
import Client from 'better-sqlite3';
import { definition } from '../src/definition';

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

/** Opens a store whose every connection has first been through `change`. */
export function openChanged(path, change) {
  const database = (target, mode) => {
    const plain = definition.database(target, mode);
    return { ...plain, connect: async () => change(await plain.connect()) };
  };
  return defineAdapter({ ...definition, database }).open(path);
}
