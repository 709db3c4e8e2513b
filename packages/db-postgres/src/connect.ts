import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { EparseError } from '@eparse/core';
import postgres, { type Options, type PostgresType, type Sql } from 'postgres';
import { socketsOf } from './sockets';
import { type Settings, settingsOf } from './url';

type ClientOptions = Options<Record<string, PostgresType>>;

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const DEFAULT_CONNECT_SECONDS = 30;

export const connectSecondsOf = (url: string): number =>
  Number(settingsOf(url).connect_timeout) || DEFAULT_CONNECT_SECONDS;

function fileOf(path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (cause) {
    throw new EparseError('database', 'this certificate or key cannot be read. Check its path.', { file: path, cause });
  }
}

/** The modes mean what they do in libpq. */
function sslOf({ sslmode, sslrootcert, sslcert, sslkey, host }: Settings): ClientOptions['ssl'] {
  const trustsSystem = sslrootcert === 'system';
  const mode = sslmode ?? (trustsSystem ? 'verify-full' : 'prefer');
  if (!SSL_MODES.includes(mode))
    throw new EparseError('bad-option', `there is no such sslmode. Choose from: ${SSL_MODES.join(', ')}.`);
  if (mode === 'disable' || host?.startsWith('/')) return false;
  if ((mode === 'allow' || mode === 'prefer') && !sslcert) return 'prefer';
  const ca = trustsSystem ? undefined : fileOf(sslrootcert);
  const options: ConnectionOptions = {
    ...{ host, ca, cert: fileOf(sslcert), key: fileOf(sslkey) },
    rejectUnauthorized: mode.startsWith('verify') || ca !== undefined,
  };
  return mode === 'verify-full' ? options : { ...options, checkServerIdentity: () => undefined };
}

/** A `postgres` client for a URL. It connects when it is first used. */
export function clientOf(url: string, options: ClientOptions = {}): Sql {
  const settings = settingsOf(url);
  const { user, password, dbname: database, application_name = 'eparse' } = settings;
  // The client takes these, though its types do not say so. It needs no host, being given its sockets.
  const untyped = {
    socket: socketsOf(settings, connectSecondsOf(url)),
    target_session_attrs: settings.target_session_attrs?.replace(/^any$/, ''),
  } as ClientOptions;
  return postgres({
    ...{ ...untyped, host: 'unused', user, password, database, ssl: sslOf(settings) },
    connect_timeout: connectSecondsOf(url),
    connection: { application_name, options: settings.options, search_path: settings.search_path },
    onnotice: () => {},
    ...options,
  });
}
