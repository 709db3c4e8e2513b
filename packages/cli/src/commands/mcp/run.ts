import { resolve } from 'node:path';
import { serveMcp, type ServeMcpOptions } from '@eparse/mcp';
import type { Store } from '@eparse/store';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { openForReading, openForWriting, requireDatabase, using } from '../../endpoints/open';
import { find } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { toSaveOptions } from '../../files/save-options';
import { UsageError } from '../../grammar/usage-error';
import { refuseOptions } from '../../output/destination';
import { locateCache } from './cache-location';
import { keepFilesWithin } from './confine';
import { type CacheJob, fillCache } from './fill-cache';
import { CACHE_GROUPS, type McpSettings } from './options';

const toLocation = (path: string): string => (/^https?:\/\//i.test(path) ? path : resolve(path));

const toServerOptions = (
  { database }: DatabaseEndpoint,
  { sqlTimeoutSeconds }: McpSettings,
  signal: AbortSignal,
): ServeMcpOptions => ({ engine: database.schemes[0], sqlTimeoutSeconds, signal });

async function serveDatabase(settings: McpSettings, context: Context): Promise<void> {
  const crawlOptions = Object.values(CACHE_GROUPS).flatMap((group) => Object.keys(group));
  refuseOptions(settings, crawlOptions, 'says how files are read, and -i names a database. Leave it out.');
  const database = requireDatabase(settings.input, '-i', context);
  await using(openForReading(database), (store) =>
    serveMcp(store, toServerOptions(database, settings, context.signal)),
  );
}

/** The server answers its client at once, and the tools wait for the crawl: a client gives a server little time to start. */
async function serveFiles(paths: string[], settings: McpSettings, context: Context): Promise<void> {
  if (paths.includes('-')) throw new UsageError('standard input belongs to the client. Name files or folders.');
  const options = { ...toRunOptions(settings, context), ...toSaveOptions(settings) };
  const found = await find(settings, { kind: 'null' }, context);
  if (found.files.length === 0 && found.errors.length > 0) return;
  found.files = keepFilesWithin(paths, found.files, context.terminal);

  const locations = paths.map(toLocation).sort();
  const cache = locateCache(locations, settings, context);
  const job: CacheJob = { locations, found, options, progress: { done: 0, total: found.files.length } };
  const stop = new AbortController();
  const signal = AbortSignal.any([context.signal, stop.signal]);
  const opening: Promise<Store> = using(openForWriting(cache, context), (store) =>
    fillCache(store, job, Boolean(settings.verbose), { ...context, signal }),
  ).then(() => openForReading(cache));
  // A crawl that fails as a whole ends the server, and is reported below.
  opening.catch(() => stop.abort());

  await serveMcp(opening, { ...toServerOptions(cache, settings, signal), progress: () => job.progress });
  stop.abort();
  await (await opening).close();
}

export async function run(settings: McpSettings, context: Context): Promise<void> {
  const { file = [], operands, input } = settings;
  const paths = [...file, ...operands];
  if (paths.length > 0 === (input !== undefined))
    throw new UsageError('mcp serves either a database or files. Name one with -i, or the others after the command.');
  context.terminal.stdoutIsTaken = true;
  context.terminal.remark(
    'serving MCP on standard input and output. An MCP client starts this command; Ctrl-C ends it.',
  );
  await (input === undefined ? serveFiles(paths, settings, context) : serveDatabase(settings, context));
}
