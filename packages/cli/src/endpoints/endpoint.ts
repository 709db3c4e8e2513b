import { statSync } from 'node:fs';
import { extname, sep } from 'node:path';
import { EparseError } from '@eparse/core';
import type { Database } from './database';

export interface DatabaseEndpoint {
  kind: 'database';
  database: Database;
  /** A URI or, for a database in a file, its path. An empty path asks for a new database. */
  target: string;
}

/** What `-i` or `-o` names. */
export type Endpoint =
  | { kind: 'null' }
  | { kind: 'stdout' }
  | { kind: 'file'; path: string }
  | { kind: 'folder'; path: string }
  | DatabaseEndpoint;

/** A scheme has two letters or more, so that a Windows drive is none. */
const URI = /^([a-z][a-z\d+.-]+):(\/.*)$/is;

export function notRecognized(given: string, databases: readonly Database[], paths: string): EparseError {
  const uris = databases.map(({ schemes: [scheme], extensions }) =>
    extensions ? `${scheme}:///PATH` : `${scheme}://USER@HOST/NAME`,
  );
  return new EparseError(
    'unsupported',
    `${given || '""'} is not a recognized endpoint. Give ${uris.join(', ')}, ${paths}.`,
  );
}

function isFolder(path: string): boolean {
  try {
    return path.endsWith('/') || path.endsWith(sep) || statSync(path, { bigint: true }).isDirectory();
  } catch {
    return false;
  }
}

function parseUri(uri: string, scheme: string, rest: string, databases: readonly Database[]): Endpoint | undefined {
  if (scheme === 'null' || scheme === 'stdout') return /^\/{2,3}$/.test(rest) ? { kind: scheme } : undefined;
  const database = databases.find(({ schemes }) => schemes.includes(scheme));
  if (!database || !rest.startsWith(database.extensions ? '///' : '//')) return undefined;
  return { kind: 'database', database, target: database.extensions ? rest.slice('///'.length) : uri };
}

/** Undefined for a URI that is not known. */
export function parseEndpoint(given: string, databases: readonly Database[]): Endpoint | undefined {
  const [, scheme, rest] = URI.exec(given) ?? [];
  if (scheme && rest) return parseUri(given, scheme.toLowerCase(), rest, databases);
  if (given === '') return undefined;
  if (given === '-' || given === '/dev/stdout') return { kind: 'stdout' };
  if (given === '/dev/null') return { kind: 'null' };
  if (isFolder(given)) return { kind: 'folder', path: given };
  const database = databases.find(({ extensions }) => extensions?.includes(extname(given).toLowerCase()));
  return database ? { kind: 'database', database, target: given } : { kind: 'file', path: given };
}
