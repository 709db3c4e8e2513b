import { existsSync, readFileSync } from 'node:fs';
import type { ConnectionOptions, SecureVersion } from 'node:tls';
import { EparseError } from '@eparse/core';
import postgres, { type Options, type PostgresType, type Sql } from 'postgres';
import { createSocketOpener } from './sockets';
import { type Settings, readSettings } from './url';

type ClientOptions = Options<Record<string, PostgresType>>;

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const DEFAULT_CONNECT_SECONDS = 30;
const DEFAULT_KEEPALIVE_SECONDS = 60;

export const readConnectSeconds = (url: string): number =>
  Number(readSettings(url).connect_timeout) || DEFAULT_CONNECT_SECONDS;

function readOptionalFile(path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (cause) {
    throw new EparseError('database', 'this certificate, key or password file cannot be read. Check its path.', {
      file: path,
      cause,
    });
  }
}

/** The first password of a `passfile` that fits. Its lines are `host:port:database:user:password`. */
function findPassword({
  passfile,
  host = 'localhost',
  port = '5432',
  user,
  dbname = user,
}: Settings): string | undefined {
  if (passfile === undefined || !existsSync(passfile)) return undefined;
  const wanted = [host.startsWith('/') ? ['localhost', host] : host.split(','), port.split(','), [dbname], [user]];
  return String(readOptionalFile(passfile))
    .split(/\r?\n/)
    .map((line) => (line.match(/(?:\\.|[^:\\])+/g) ?? []).map((field) => field.replace(/\\(.)/g, '$1')))
    .find((fields) => wanted.every((values, at) => fields[at] === '*' || values.includes(fields[at] ?? '')))?.[4];
}

/**
 * Channel binding proves that nobody stands between client and server. The client lacks it, so where it is required the
 * server's certificate must prove that.
 */
function proveServer(mode: string, { channel_binding, sslrootcert = 'system' }: Settings): string {
  if (channel_binding !== 'require' || mode === 'verify-full') return mode;
  if (mode === 'disable')
    throw new EparseError('bad-option', 'channel_binding=require needs TLS, which sslmode turns off. Leave one out.');
  return sslrootcert === 'system' ? 'verify-full' : 'verify-ca';
}

/** The modes mean what they do in libpq. */
function chooseSsl(settings: Settings): ClientOptions['ssl'] {
  const { sslmode, sslrootcert, sslcert, sslkey, host } = settings;
  const trustsSystem = sslrootcert === 'system';
  const given = sslmode ?? (trustsSystem ? 'verify-full' : 'prefer');
  if (!SSL_MODES.includes(given))
    throw new EparseError('bad-option', `there is no such sslmode. Choose from: ${SSL_MODES.join(', ')}.`);
  const mode = proveServer(given, settings);
  if (mode === 'disable' || host?.startsWith('/')) return false;
  if ((mode === 'allow' || mode === 'prefer') && !sslcert) return 'prefer';
  const ca = trustsSystem ? undefined : readOptionalFile(sslrootcert);
  const options: ConnectionOptions = {
    ...{ host, ca, cert: readOptionalFile(sslcert), key: readOptionalFile(sslkey) },
    ...{ passphrase: settings.sslpassword, crl: readOptionalFile(settings.sslcrl) },
    minVersion: settings.ssl_min_protocol_version as SecureVersion | undefined,
    maxVersion: settings.ssl_max_protocol_version as SecureVersion | undefined,
    rejectUnauthorized: mode.startsWith('verify') || ca !== undefined,
  };
  return mode === 'verify-full' ? options : { ...options, checkServerIdentity: () => undefined };
}

/** A `postgres` client for a URL. It connects when it is first used. */
export function createClient(url: string, options: ClientOptions = {}): Sql {
  const settings = readSettings(url);
  const { user, password = findPassword(settings), dbname: database, keepalives, keepalives_idle } = settings;
  const { application_name = settings.fallback_application_name ?? 'eparse' } = settings;
  // The client takes these, though its types do not say so. It needs no host, being given its sockets.
  const untyped = {
    socket: createSocketOpener(settings, readConnectSeconds(url)),
    sslnegotiation: settings.sslnegotiation,
    keep_alive: keepalives === '0' ? null : Number(keepalives_idle) || DEFAULT_KEEPALIVE_SECONDS,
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
