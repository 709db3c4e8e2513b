// Keeps some files and sheets from a user's query. Each relation that says where its rows came from is shadowed by a
// filtered common table expression of the same name. A query that could reach the cells in another way is refused.
import { EparseError } from '@eparse/core';
import type { Place, TypedTable } from '../../store';
import type { Relation, Session } from '../driver';
import { quoteName } from '../statements';

/** The columns that give a row's origin in `excelparse`, in `facts` and in a typed table. */
const ORIGINS = [
  { needs: ['f_path', 'f_name', 'sheet'], file: 'coalesce(f_path, f_name)', sheet: 'sheet' },
  { needs: ['file', 'sheet', 'cell'], file: 'file', sheet: 'sheet' },
  { needs: ['source_file', 'source_sheet'], file: 'source_file', sheet: 'source_sheet' },
];

/** The schema's own tables, and the engines' statistics, which hold samples of them. */
const RAW_TABLES = /\b(?:eparse_(?!facts\b)|pg_stat|sqlite_stat)\w*/i;
const ANY_VIEW_OF_CELLS = /\beparse_/i;
/** A dot, a comment's end, or a line under a comment: all that can stand between a schema and a name. */
const AFTER_SCHEMA = /\.\s*(?:(?:--|\/\*)[^]*)?["'`[]?$/;

const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/**
 * What stands before and after each place where a statement may use a name. Strings and comments count too, so that no
 * way of quoting can hide one.
 */
export function findMentions(statement: string, name: string): { before: string; after: string }[] {
  const spelled = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/["'`]/g, '$&{1,2}');
  // A name may follow a number with no space between.
  return Array.from(statement.matchAll(new RegExp(`(?<![a-z_])${spelled}(?!\\w)`, 'gi')), (match) => ({
    before: statement.slice(0, match.index),
    after: statement.slice(match.index + match[0].length),
  }));
}

function refuse(name: string, next: string): never {
  throw new EparseError('bad-filter', `the query cannot use ${name} while some sheets are left out. ${next}`);
}

function isOutside(places: readonly Place[], { file, sheet }: (typeof ORIGINS)[number]): string {
  const isNotIn = (value: string, list: string[]): string[] =>
    list.length === 0 ? [] : [`coalesce(${value}, '') not in (${list.map(quoteText).join(', ')})`];
  const wholeFiles = places.flatMap((place) => (place.sheet === undefined ? place.file : []));
  const sheets = places.flatMap((place) => (place.sheet === undefined ? [] : `${place.file}//${place.sheet}`));
  return [...isNotIn(file, wholeFiles), ...isNotIn(`${file} || '//' || ${sheet}`, sheets)].join(' and ');
}

/** The statement, changed so that it sees no row of these places. */
export async function leaveOut(
  session: Session,
  { relations, typedTables }: { relations: Relation[]; typedTables: TypedTable[] },
  statement: string,
  places: readonly Place[],
): Promise<string> {
  const usedBy = (text: string): Relation[] => relations.filter(({ name }) => findMentions(text, name).length > 0);
  const originOf = async ({ name }: Relation): Promise<(typeof ORIGINS)[number] | undefined> => {
    const columns = await session.columnsOf(session, name);
    return ORIGINS.find(({ needs }) => needs.every((column) => columns.includes(column)));
  };
  const readsCells = async ({ definition }: Relation, seen = new Set<Relation>()): Promise<boolean> => {
    if (definition === null) return false;
    for (const used of usedBy(definition)) {
      if (seen.has(used)) continue;
      if ((await originOf(used)) || (await readsCells(used, seen.add(used)))) return true;
    }
    return ANY_VIEW_OF_CELLS.test(definition);
  };

  const [raw] = RAW_TABLES.exec(statement) ?? [];
  if (raw) refuse(raw, 'Query facts or excelparse.');
  const shadows = new Map<string, string>();
  for (const relation of usedBy(statement)) {
    const { name, schema } = relation;
    const origin = await originOf(relation);
    if (!origin) {
      if (await readsCells(relation)) refuse(`the view ${name}`, 'Query facts or excelparse.');
      continue;
    }
    if (findMentions(statement, name).some(({ before }) => AFTER_SCHEMA.test(before)))
      refuse(`a schema's name before ${name}`, 'Leave it out.');
    const source = schema === null ? quoteName(name) : `${schema}.${quoteName(name)}`;
    const columns = typedTables.find((typed) => typed.name === name)?.columns.map((column) => quoteName(column.name));
    const rows = `select ${columns?.join(', ') ?? '*'} from ${source} where ${isOutside(places, origin)}`;
    shadows.set(name, `${quoteName(name)} as not materialized (${rows})`);
  }
  if (shadows.size === 0) return statement;
  const query = statement.replace(/;\s*(?:--[^\n']*\s*)?$/, '');
  return `with ${[...shadows.values()].join(', ')} select * from (\n${query}\n) as result`;
}
