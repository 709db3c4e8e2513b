// A read-only transaction still lets some functions act: `pg_logical_emit_message` writes to the log, and anyone may
// call it. PostgreSQL requires a function with side effects to be declared volatile, so those are refused by name.
import { findMentions } from '@eparse/adapter-kit/internal';
import type { Link } from './link';

/** Volatile only in that their results vary. */
const HARMLESS =
  '^(random(_normal)?|gen_random_uuid|uuidv[47]|clock_timestamp|timeofday|pg_sleep(_for|_until)?|pg_\\w+_size)$';
/** Declared stable, though they take a transaction id or read tables whose names are computed. */
const ALSO_REFUSED = '^(txid_current|pg_current_xact_id|(table|schema|database)_to_xml\\w*)$';

const REFUSED_FUNCTIONS = `select distinct proname::text as name from pg_catalog.pg_proc
  where proname ~ $2 or (provolatile = 'v' and not (pronamespace = 'pg_catalog'::regnamespace and proname ~ $1)
    and 'internal'::regtype <> all (proargtypes::oid[]) and prorettype not in ('trigger'::regtype, 'event_trigger'::regtype))`;

/** A call is `name(value)` or `(value).name`, with comments anywhere between. */
const isCall = ({ before, after }: { before: string; after: string }): boolean =>
  /^"?\s*(?:\(|--|\/\*)/.test(after) || /\.\s*(?:(?:--|\/\*)[^]*)?"?$/.test(before);

/** Why a statement must not be run, if there is a reason. */
export async function findRefusal(link: Link, statement: string): Promise<string | undefined> {
  if (/u&"/i.test(statement)) return 'a name is written with Unicode escapes. Spell it out';
  const functions = await link.query<{ name: string }>(REFUSED_FUNCTIONS, [HARMLESS, ALSO_REFUSED]);
  const called = functions.find(({ name }) => findMentions(statement, name).some(isCall));
  return called && `the function ${called.name} may change something. Only functions that just calculate can be called`;
}
