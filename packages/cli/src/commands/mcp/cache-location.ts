import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { EparseError } from '@eparse/core';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { requireDatabase } from '../../endpoints/open';
import { toReadOptions } from '../../files/read-options';
import type { McpSettings } from './options';

const ONLY_OWNER = 0o700;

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

/** The database that holds the cells of these full paths and URLs between runs. Its folder is created. */
export function locateCache(locations: readonly string[], settings: McpSettings, context: Context): DatabaseEndpoint {
  const folder = settings.cache ?? join(findUserCacheFolder(), 'eparse');
  try {
    mkdirSync(folder, { recursive: true, mode: ONLY_OWNER });
  } catch (cause) {
    const reason = `the cache folder cannot be created (${(cause as Error).message}). Name another with --cache.`;
    throw new EparseError('write-failed', reason, { cause, file: folder });
  }
  return requireDatabase(join(folder, nameCache(locations, settings)), '-o', context);
}
