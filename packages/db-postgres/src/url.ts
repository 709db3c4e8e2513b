import { EparseError } from '@eparse/core';

/** What a URL can set, each with the variable that stands in for it, if there is one. */
const VARIABLES = {
  host: 'PGHOST',
  port: 'PGPORT',
  user: 'PGUSER',
  password: 'PGPASSWORD',
  dbname: 'PGDATABASE',
  sslmode: 'PGSSLMODE',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  application_name: 'PGAPPNAME',
  options: 'PGOPTIONS',
  search_path: '',
  target_session_attrs: 'PGTARGETSESSIONATTRS',
};

export type Settings = Partial<Record<keyof typeof VARIABLES, string>>;

/** `URL` refuses what libpq takes: a user without a host, and several hosts. */
const PARTS = /^postgres(?:ql)?:\/\/(?:([^:/?]*)(?::([^/?]*))?@)?([^/?@]*)(?:\/([^?@]*))?(?:\?(.*))?$/is;
const HOST = /^(?:\[(.+)\]|([^:]*))(?::(\d*))?$/;

/** The URL is not shown: where it cannot be read, nor can the place of its password be told. */
function refuse(): never {
  throw new EparseError(
    'bad-option',
    `the PostgreSQL URL is not valid. Write it as postgres://user:password@host:port/name, with signs such as / ? % in the password percent-encoded. After a ? it takes only: ${Object.keys(VARIABLES).join(', ')}.`,
  );
}

function decoded(text = ''): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return refuse();
  }
}

/** What a URL says, filled in from the `PG*` variables. Hosts and ports are lists, with commas. */
export function readSettings(url: string): Settings {
  const [, user, password, hosts = '', dbname, query = ''] = PARTS.exec(url) ?? refuse();
  const addresses = hosts.split(',').map((host) => HOST.exec(host) ?? refuse());
  const host = addresses.map(([, bracketed, plain]) => bracketed ?? plain).join();
  const port = addresses.some((address) => address[3]) ? addresses.map((address) => address[3]).join() : '';
  const parameters = query.split('&').map((parameter) => parameter.split(/=(.*)/s));
  if (parameters.some(([key]) => key && !Object.hasOwn(VARIABLES, key))) refuse();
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
  const { user, host = 'localhost', port, dbname = '' } = readSettings(url);
  return `postgres://${user ? `${user}@` : ''}${host}${port ? `:${port}` : ''}/${dbname}`;
}
