import { EparseError } from '@eparse/core';

/** What a URL can set, each with the variable that stands in for it, if there is one. */
const VARIABLES = {
  host: 'PGHOST',
  hostaddr: 'PGHOSTADDR',
  port: 'PGPORT',
  user: 'PGUSER',
  password: 'PGPASSWORD',
  passfile: 'PGPASSFILE',
  dbname: 'PGDATABASE',
  sslmode: 'PGSSLMODE',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslpassword: '',
  sslcrl: 'PGSSLCRL',
  sslnegotiation: 'PGSSLNEGOTIATION',
  ssl_min_protocol_version: 'PGSSLMINPROTOCOLVERSION',
  ssl_max_protocol_version: 'PGSSLMAXPROTOCOLVERSION',
  channel_binding: 'PGCHANNELBINDING',
  keepalives: '',
  keepalives_idle: '',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  application_name: 'PGAPPNAME',
  fallback_application_name: '',
  options: 'PGOPTIONS',
  search_path: '',
  target_session_attrs: 'PGTARGETSESSIONATTRS',
};

/**
 * libpq's other parameters, each with the values that change nothing that is stored and promise nothing about safety.
 * Any other value is refused, since to ignore it would break such a promise.
 */
const IGNORED: Partial<Record<string, RegExp>> = {
  ...{ keepalives_interval: /^/, keepalives_count: /^/, tcp_user_timeout: /^/, load_balance_hosts: /^/ },
  ...{ client_encoding: /^/, sslcompression: /^/, sslsni: /^/, krbsrvname: /^/, gsslib: /^/, gssdelegation: /^/ },
  ...{ gssencmode: /^(disable|prefer)$/, sslcertmode: /^allow$/, replication: /^(0|false|off|no)$/ },
  ...{ min_protocol_version: /^3\.0$/, max_protocol_version: /^/, requiressl: /^0$/ },
};

/** libpq reads these as `sslmode=require`. */
const OLDER_SSL_SPELLINGS = /(?<=^|&)(?:ssl=true|requiressl=1)(?=&|$)/g;

export type Settings = Partial<Record<keyof typeof VARIABLES, string>>;

/** `URL` refuses what libpq takes: a user without a host, and several hosts. */
const PARTS = /^postgres(?:ql)?:\/\/(?:([^:/?]*)(?::([^/?]*))?@)?([^/?@]*)(?:\/([^?@]*))?(?:\?(.*))?$/is;
const HOST = /^(?:\[(.+)\]|([^:]*))(?::(\d*))?$/;

/** The URL is not shown: where it cannot be read, nor can the place of its password be told. */
function refuse(): never {
  throw new EparseError(
    'bad-option',
    `the PostgreSQL URL is not valid. Write it as postgres://user:password@host:port/name, with signs such as / ? % in the password percent-encoded.`,
  );
}

function decoded(text = ''): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return refuse();
  }
}

function checkParameter(key: string, value: string | undefined, query: string): void {
  if (Object.hasOwn(VARIABLES, key) || (Object.hasOwn(IGNORED, key) && IGNORED[key]!.test(value ?? ''))) return;
  // What follows a ? in a password looks like a parameter, and must not be shown.
  if (query.includes('@') || value === undefined || !/^\w+$/.test(key)) refuse();
  const parameter = Object.hasOwn(IGNORED, key) ? `${key}=${value}` : key;
  throw new EparseError('bad-option', `the PostgreSQL URL has ${parameter}, which eparse cannot follow. Leave it out.`);
}

/** What a URL says, filled in from the `PG*` variables. Hosts and ports are lists, with commas. */
export function readSettings(url: string): Settings {
  const [, user, password, hosts = '', dbname, query = ''] = PARTS.exec(url) ?? refuse();
  const addresses = hosts.split(',').map((host) => HOST.exec(host) ?? refuse());
  const host = addresses.map(([, bracketed, plain]) => bracketed ?? plain).join();
  const port = addresses.some((address) => address[3]) ? addresses.map((address) => address[3]).join() : '';
  const parameters = query
    .replace(OLDER_SSL_SPELLINGS, 'sslmode=require')
    .split('&')
    .map((parameter) => parameter.split(/=(.*)/s));
  for (const [key, value] of parameters) if (key) checkParameter(key, value, query);
  const given = { user, password, host, port, dbname, ...Object.fromEntries(parameters) } as Settings;
  return Object.fromEntries(
    Object.entries(VARIABLES).map(([key, variable]) => [
      key,
      decoded(given[key as keyof Settings]) || process.env[variable] || undefined,
    ]),
  );
}

/** What messages call the database: its URL without the password. */
export function describeUrl(url: string): string {
  const { user, hostaddr, host = hostaddr ?? 'localhost', port, dbname = '' } = readSettings(url);
  return `postgres://${user ? `${user}@` : ''}${host}${port ? `:${port}` : ''}/${dbname}`;
}
