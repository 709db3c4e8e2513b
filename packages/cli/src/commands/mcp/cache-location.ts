import { createHash } from 'node:crypto';
import { closeSync, constants, existsSync, fchmodSync, fstatSync, mkdirSync, openSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { EparseError } from '@eparse/core';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { requireDatabase } from '../../endpoints/open';
import { toReadOptions } from '../../files/read-options';
import type { McpSettings } from './options';

const PRIVATE_FOLDER = 0o700;
const PRIVATE_FILE = 0o600;

export const isUrl = (path: string): boolean => /^https?:\/\//i.test(path);

function findUserCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/**
 * Each command line has a database of its own, so that a server never shows what another one was given, such as a
 * sheet that this one leaves out.
 */
function nameCache(locations: readonly string[], settings: McpSettings): string {
  const { recursive, include, exclude, archives, rules, noRules, into } = settings;
  const { password, ...read } = toReadOptions(settings);
  const key = { locations, recursive, include, exclude, archives, rules, noRules, into, read, isUnlocked: !!password };
  return `${createHash('sha256').update(JSON.stringify(key)).digest('hex').slice(0, 24)}.db`;
}

/** The database that holds the cells of these paths and URLs between runs. */
export function locateCache(paths: readonly string[], settings: McpSettings, context: Context): DatabaseEndpoint {
  const locations = paths.map((path) => (isUrl(path) ? path : resolve(path))).sort();
  const folder = settings.cache ?? join(findUserCacheFolder(), 'eparse');
  return requireDatabase(join(folder, nameCache(locations, settings)), '-o', context);
}

/** In a shared folder, someone else may have put a file or a link in its place. */
function makePrivate(path: string): void {
  const file = openSync(path, constants.O_RDWR | constants.O_CREAT | constants.O_NOFOLLOW, PRIVATE_FILE);
  try {
    const { uid } = fstatSync(file);
    if (uid !== (process.geteuid?.() ?? uid)) throw new Error(`${path} belongs to another user`);
    fchmodSync(file, PRIVATE_FILE);
  } finally {
    closeSync(file);
  }
}

/** Makes a cache that only its owner can read, in any folder. SQLite gives the files of its log the database's mode. */
export function createPrivateCache(path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: PRIVATE_FOLDER });
    for (const file of [path, ...[`${path}-wal`, `${path}-shm`].filter(existsSync)]) makePrivate(file);
  } catch (cause) {
    const reason = `no private cache can be kept there (${(cause as Error).message}). Name another folder with --cache.`;
    throw new EparseError('write-failed', reason, { cause, file: dirname(path) });
  }
}
