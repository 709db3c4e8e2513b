// The hits in cells that are no records: loose text, and the fields that stand with a table.
import { type SQL, sql } from 'drizzle-orm';
import type { SearchHit } from '../../../search';
import type { Session, SqlDialect } from '../../driver';
import { testAll } from '../../read/where';
import { files } from '../../schema';
import { selectList } from '../../statements';
import { fromDocumentId, isIndexed, looseCells, looseFields } from '../loose-cells';
import type { SearchRequest } from '../search-index';
import type { Lines } from './lines';
import type { Matcher, Points } from './matcher';
import { PLACES } from './weights';

type LooseRecord = Omit<SearchHit, 'score' | 'match' | 'range' | 'note' | 'missing' | 'values'>;

export interface TextHit {
  score: number;
  /** What it has of the words, by place. */
  parts: Points[];
  /** For a field, what differs from the record of its table's first cell. */
  record: Partial<LooseRecord>;
  tableId?: number;
  note: string | null;
}

/** The query for a block's cells as records, each with whether it meets the filter. */
export function buildLooseQuery({ conditions, isCurrent }: SearchRequest, dialect: SqlDialect): SQL {
  const fields = looseFields(dialect, isCurrent);
  return sql`select ${selectList({ ...fields, eligible: sql`(${testAll(conditions, fields, dialect)})` })}
    from ${files} cross join ${looseCells}
    where ${files.id} = ${sql.placeholder('fileId')} and ${looseCells.fileId} = ${files.id}
      and ${looseCells.block} = ${sql.placeholder('block')}
    order by ${looseCells.row}, ${looseCells.column}`;
}

/** A hit for each row that has words; if none has, one for the block. The other rows count as notes do for a table. */
export async function findLooseHits(
  { connection }: Session,
  query: SQL,
  documentId: number,
  matcher: Matcher,
): Promise<TextHit[]> {
  const found = await connection.run<LooseRecord & { eligible: unknown }>(query, fromDocumentId(documentId));
  const rows = new Map<number, { cells: LooseRecord[]; eligible: LooseRecord[] }>();
  for (const { eligible, ...cell } of found) {
    const row = rows.get(cell.row) ?? { cells: [], eligible: [] };
    rows.set(cell.row, row);
    row.cells.push(cell);
    if (eligible) row.eligible.push(cell);
  }
  const weigh = (cells: LooseRecord[], weight: number, start = matcher.none): Points =>
    cells.filter(isIndexed).reduce((points, { value }) => matcher.add(points, value, weight), start);
  const names = matcher.add(matcher.add(matcher.none, found[0]!.sheet, PLACES.sheet), found[0]!.f_name, PLACES.file);
  // However well a word fits in another row, it counts less than in the hit's own.
  const around = weigh(found, PLACES.note * PLACES.looseText, names);

  const hits = [...rows.values()].flatMap(({ cells, eligible }): TextHit[] => {
    const scores = eligible.map((cell) => matcher.score(weigh([cell], 1)));
    const best = scores.indexOf(Math.max(...scores));
    if (best < 0) return [];
    // A question about a form's label asks for the value beside it.
    const beside = matcher.query.isQuestion ? eligible[best + 1] : undefined;
    const [cell, points] = [beside ?? eligible[best]!, weigh(cells, PLACES.looseText)];
    const [record, note] = [{ ...cell, hidden: Boolean(cell.hidden) }, beside ? eligible[best]!.value : null];
    return [{ score: matcher.score(around, points), parts: [around, points], record, note }];
  });
  const named = hits.filter(({ parts }) => parts[1] !== matcher.none);
  return named.length > 0 ? named : hits.slice(0, 1).filter(({ score }) => score > 0);
}

/** A hit for the value of each field that has words, such as those of `Due date`. */
export function findFieldHits(matcher: Matcher, { table, around }: Lines): TextHit[] {
  return table.fields.flatMap(({ label, cell: { row, column, address, value, type, number, hidden } }) => {
    const points = matcher.addAll(matcher.none, [label, value], PLACES.textValue);
    if (points === matcher.none) return [];
    const labels = { r_header: label, r_path: label, c_header: '', c_path: '', role: null, unit: null };
    const own = { id: null, row, column, value, type, number };
    const record = { ...own, ...labels, excel_RC: address, hidden: table.hidden || hidden !== null };
    return { score: matcher.score(around, points), parts: [around, points], record, tableId: table.id, note: null };
  });
}
