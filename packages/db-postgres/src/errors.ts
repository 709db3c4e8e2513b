import { EparseError, type ErrorCode } from '@eparse/core';
import { describeUrl } from './url';

/** By SQLSTATE, or by the code of the client or the socket. */
const REASONS: [pattern: RegExp, code: ErrorCode, reason: string][] = [
  [
    /^ECONNREFUSED|^ENOENT/,
    'database',
    'no server answers there. Check the host and the port, and that PostgreSQL is running.',
  ],
  [/^ENOTFOUND|^EAI_AGAIN/, 'database', 'the host is not known. Check its name.'],
  [
    /^CONNECT_TIMEOUT|^E(HOST|NET)UNREACH/,
    'database',
    'the server cannot be reached. Check the host, the port and the network.',
  ],
  [
    /^CONNECTION_|^ECONNRESET|^EPIPE|^ETIMEDOUT|^57P0[12]/,
    'database',
    'the connection was lost, and the write under way, if any, was undone. Run again.',
  ],
  [/^28P01/, 'database', 'the server refused the user or the password. Check the URL, or PGUSER and PGPASSWORD.'],
  [/^3D000/, 'not-found', 'there is no such database. Check its name, or create it with createdb.'],
  [/^53100/, 'write-failed', "the server's disk is full, so the write was undone. Free some space and run again."],
  [/^25006/, 'write-failed', 'the database is read-only. Write to the primary server.'],
  [
    /^55P03/,
    'database',
    "another program has kept eparse's tables locked, so nothing was changed. Let it finish and run again.",
  ],
  [
    /^SETTING_DROPPED/,
    'database',
    'a connection pooler does not pass on search_path or options. Leave them out of the URL, and set them for the role: alter role NAME set search_path = SCHEMA.',
  ],
  [
    /^ROW_TOO_BIG/,
    'limit',
    'a row of the typed table has too many filled columns for PostgreSQL, whose rows hold 8 kB, so nothing was changed. Choose some with `columns`, or use `tidy`.',
  ],
  [
    /^COLUMN_IN_VIEW/,
    'database',
    "a typed table's column must change its type, which a view on it forbids, so nothing was changed. Drop the view, run again, and make it anew.",
  ],
  [/^2201B/, 'bad-filter', 'the pattern is too complex for PostgreSQL. Simplify it.'],
  [
    /^NO_TLS/,
    'database',
    'the server does not offer TLS, which sslmode or channel_binding=require asks for. Turn it on there, or change the URL.',
  ],
  [
    /CERT|^UNABLE_TO_|^ERR_(TLS|SSL)/,
    'database',
    "the server's certificate is not trusted, or TLS failed. Check sslmode and sslrootcert. With channel_binding=require, the certificate is always checked.",
  ],
];

/** Failures that have no code of their own. */
const STATES_BY_MESSAGE = [
  ['before secure TLS connection', 'NO_TLS'],
  ['row is too big', 'ROW_TOO_BIG'],
  ['cannot alter type of a column used by a view', 'COLUMN_IN_VIEW'],
  ['unsupported startup parameter', 'SETTING_DROPPED'],
] as const;

const adviceOnPrivilege = (message: string): string =>
  message.includes('must be owner')
    ? ` Only the owner can change a table. If a migration is pending, run "eparse migrate" as that role.`
    : ' Grant the role what the command needs: see "Grants" in the manual\'s page on databases.';

/** An error such as the client's own. */
export const failure = (code: string): Error => Object.assign(new Error(code), { code });

/** Words a failure of the client for the user. It keeps no cause, since the client's errors carry a query's data. */
export function explain(error: unknown, url: string): EparseError {
  if (error instanceof EparseError) return error;
  const { code: given = '', message = String(error), detail } = error as Partial<Record<string, string>>;
  const state = STATES_BY_MESSAGE.find(([text]) => message.includes(text))?.[1] ?? given;
  const advice = state === '42501' ? adviceOnPrivilege(message) : '';
  const [
    ,
    code = 'database',
    reason = `PostgreSQL refused, and nothing was changed: ${message}${detail ? ` (${detail})` : ''}.${advice}`,
  ] = REASONS.find(([pattern]) => pattern.test(state)) ?? [];
  return new EparseError(code, reason, { file: describeUrl(url) });
}
