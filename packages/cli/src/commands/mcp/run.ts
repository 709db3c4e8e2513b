import { serveMcp, type ServeMcpOptions } from '@eparse/mcp';
import type { Store } from '@eparse/store';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { openForReading, requireDatabase } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { refuseOptions } from '../../output/destination';
import { FileCache } from './file-cache';
import { CACHE_GROUPS, type McpSettings } from './options';

/** How long a download that nobody waits for may keep the process alive. */
const EXIT_DELAY_MS = 1000;

const toServerOptions = (
  { database }: DatabaseEndpoint,
  { sqlTimeoutSeconds, includeHidden, includeOutdated }: McpSettings,
  signal: AbortSignal,
): ServeMcpOptions => ({ engine: database.schemes[0], sqlTimeoutSeconds, includeHidden, includeOutdated, signal });

/**
 * Serves at once, since a client gives a server little time to start. If `start` gives false or fails, the server ends.
 * Nothing waits for it once the client has left.
 */
async function serve(
  open: () => Promise<Store>,
  start: () => Promise<boolean>,
  options: ServeMcpOptions,
  stop: AbortController,
): Promise<void> {
  const serving = serveMcp(open, options);
  try {
    await Promise.race([serving, start().then((goesOn) => (goesOn ? serving : undefined))]);
  } finally {
    stop.abort();
    await serving;
    setTimeout(() => process.exit(), EXIT_DELAY_MS).unref();
  }
}

/** The database is opened for each call, so that one which is replaced or restarted is followed. */
function serveDatabase(settings: McpSettings, context: Context, stop: AbortController): Promise<void> {
  const crawlOptions = Object.values(CACHE_GROUPS).flatMap((group) => Object.keys(group));
  refuseOptions(settings, crawlOptions, 'says how files are read, and -i names a database. Leave it out.');
  const database = requireDatabase(settings.input, '-i', context);
  const open = (): Promise<Store> => openForReading(database);
  const check = async (): Promise<boolean> => (await open()).close().then(() => true);
  return serve(open, check, toServerOptions(database, settings, context.signal), stop);
}

function serveFiles(paths: string[], settings: McpSettings, context: Context, stop: AbortController): Promise<void> {
  if (paths.includes('-')) throw new UsageError('standard input belongs to the client. Name files or folders.');
  refuseOptions(
    settings,
    ['includeOutdated'],
    'is for a database: files are read again when they change. Leave it out.',
  );
  context.terminal.saysEachProblemOnce();
  const cache = new FileCache(paths, settings, context);
  const open = (): Promise<Store> => cache.refresh().then(() => openForReading(cache.database));
  const findSome = async (): Promise<boolean> => {
    const { files, errors } = (await cache.refresh())!;
    return files.length > 0 || errors.length === 0;
  };
  const options = { ...toServerOptions(cache.database, settings, context.signal), progress: () => cache.progress };
  return serve(open, findSome, options, stop);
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
  const stop = new AbortController();
  const serving = { ...context, signal: AbortSignal.any([context.signal, stop.signal]) };
  await (input === undefined ? serveFiles(paths, settings, serving, stop) : serveDatabase(settings, serving, stop));
}
