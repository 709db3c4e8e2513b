import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { EparseError } from '@eparse/core';
import postgres, { type Options, type PostgresType, type Sql } from 'postgres';
import { createSocketOpener } from './sockets';
import { type Settings, readSettings } from './url';

type ClientOptions = Options<Record<string, PostgresType>>;

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const DEFAULT_CONNECT_SECONDS = 30;

export const readConnectSeconds = (url: string): number =>
  Number(readSettings(url).connect_timeout) || DEFAULT_CONNECT_SECONDS;

function readOptionalFile(path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (cause) {
    throw new EparseError('database', 'this certificate or key cannot be read. Check its path.', { file: path, cause });
  }
}

/** The modes mean what they do in libpq. */
function chooseSsl({ sslmode, sslrootcert, sslcert, sslkey, host }: Settings): ClientOptions['ssl'] {
  const trustsSystem = sslrootcert === 'system';
  const mode = sslmode ?? (trustsSystem ? 'verify-full' : 'prefer');
  if (!SSL_MODES.includes(mode))
    throw new EparseError('bad-option', `there is no such sslmode. Choose from: ${SSL_MODES.join(', ')}.`);
  if (mode === 'disable' || host?.startsWith('/')) return false;
  if ((mode === 'allow' || mode === 'prefer') && !sslcert) return 'prefer';
  const ca = trustsSystem ? undefined : readOptionalFile(sslrootcert);
  const options: ConnectionOptions = {
    ...{ host, ca, cert: readOptionalFile(sslcert), key: readOptionalFile(sslkey) },
    rejectUnauthorized: mode.startsWith('verify') || ca !== undefined,
  };
  return mode === 'verify-full' ? options : { ...options, checkServerIdentity: () => undefined };
}

/** A `postgres` client for a URL. It connects when it is first used. */
export function createClient(url: string, options: ClientOptions = {}): Sql {
  const settings = readSettings(url);
  const { user, password, dbname: database, application_name = 'eparse' } = settings;
  // The client takes these, though its types do not say so. It needs no host, being given its sockets.
  const untyped = {
    socket: createSocketOpener(settings, readConnectSeconds(url)),
    target_session_attrs: settings.target_session_attrs?.replace(/^any$/, ''),
  } as ClientOptions;
  return postgres({
    ...{ ...untyped, host: 'unused', user, password, database, ssl: chooseSsl(settings) },
    connect_timeout: readConnectSeconds(url),
    connection: { application_name, options: settings.options, search_path: settings.search_path },
    onnotice: () => {},
    ...options,
  });
}
