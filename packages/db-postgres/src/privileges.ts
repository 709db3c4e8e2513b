// A migration makes tables. Whoever could use the old ones must be able to use the new, whichever role migrates.
import { type Session, sql } from '@eparse/adapter-kit';

/** Names are quoted for SQL by the server. */
interface Grant {
  grantee: string;
  privilege: string;
  isGrantable: boolean;
  /** Set for a grant on one column. */
  column: string | null;
}

interface Relation {
  oid: number;
  name: string;
  kind: string;
  owner: string;
}

export interface Privileges {
  schema: string;
  owner: string;
  grants: Grant[];
  /** eparse's relations at the time. */
  relations: Relation[];
}

/** A sequence that belongs to a column is left out, since it follows its table and needs no grant. */
const readRelations = ({ connection }: Session, schema: string): Promise<Relation[]> =>
  connection.run(
    sql`select oid::bigint, quote_ident(relname) as name, relkind::text as kind, relowner::regrole::text as owner
      from pg_class where relnamespace = to_regnamespace(${schema})
        and (relname = 'eparse_ids' or relkind in ('r', 'v') and relname ~ '^(eparse_|excelparse$|facts$)')`,
  );

/** Who owns a table, and who may do what with it. */
export async function readPrivileges(session: Session, table: string): Promise<Privileges> {
  const { connection } = session;
  const [model] = await connection.run<Pick<Privileges, 'schema' | 'owner'>>(
    sql`select relnamespace::regnamespace::text as schema, relowner::regrole::text as owner
      from pg_class where oid = to_regclass(${table})`,
  );
  const grants = await connection.run<Grant>(
    sql`select case grantee when 0 then 'public' else grantee::regrole::text end as grantee,
        privilege_type as privilege, is_grantable as "isGrantable", "column"
      from (
        select relacl as acl, null as "column" from pg_class where oid = to_regclass(${table})
        union all
        select attacl, quote_ident(attname) from pg_attribute where attrelid = to_regclass(${table}) and not attisdropped
      ) as lists, aclexplode(acl)`,
  );
  return { ...model!, grants, relations: await readRelations(session, model!.schema) };
}

function grantStatement({ name, kind }: Relation, { grantee, privilege, isGrantable, column }: Grant): string[] {
  const to = `to ${grantee}${isGrantable ? ' with grant option' : ''}`;
  if (column !== null) return name === 'excelparse' ? [`grant ${privilege} (${column}) on ${name} ${to}`] : [];
  if (kind !== 'S') return [`grant ${privilege} on ${name} ${to}`];
  return privilege === 'INSERT' ? [`grant usage, update on sequence ${name} ${to}`] : [];
}

/** Gives the owner and the grants that were read to each of eparse's relations that has been made since. */
export async function grantLike(session: Session, { schema, owner, grants, relations }: Privileges): Promise<void> {
  const added = (await readRelations(session, schema)).filter(({ oid }) => !relations.some((old) => old.oid === oid));
  const statements = added.flatMap((relation) => [
    ...(relation.owner === owner ? [] : [`alter table ${relation.name} owner to ${owner}`]),
    ...grants.filter(({ grantee }) => grantee !== owner).flatMap((grant) => grantStatement(relation, grant)),
  ]);
  for (const statement of statements) await session.connection.run(sql.raw(statement));
}
