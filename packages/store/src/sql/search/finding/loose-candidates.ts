import { type SQL, sql } from 'drizzle-orm';
import type { Condition } from '../../../filter/conditions';
import type { StoredRecord } from '../../../store';
import type { Session, SqlDialect } from '../../driver';
import { type Fields, NULL_NUMBER, NULL_TEXT, selectList } from '../../read/source';
import { joinConditions } from '../../read/where';
import { files } from '../../schema';
import { fromDocumentId, isIndexed, looseCells } from '../loose-cells';
import { type Evidence, hasAll, type Matcher } from './matcher';
import { addUp, type Candidate, type ChooseWords, WEIGHTS } from './scoring';

/** The share of its score that a hit keeps whose words are spread over several rows. */
const SCATTERED_SHARE = 0.6;

type LooseRecord = Omit<StoredRecord, 'id'> & { id: null };

export interface LooseCandidate extends Candidate {
  record: LooseRecord;
}

interface BlockCell {
  record: LooseRecord;
  isEligible: boolean;
  evidence: Evidence;
}

/** The query for a block's cells as records, each with whether it meets the conditions. */
export function buildLooseQuery(conditions: Condition[], dialect: SqlDialect): SQL {
  const { row, column, value, type, address, sheet, number } = looseCells;
  const empty = sql`cast('' as text)`;
  const fields: Fields = {
    ...{ id: sql`cast(null as bigint)`, row, column, value, type, c_header: empty, r_header: empty },
    ...{ excel_RC: address, name: empty, sheet, f_name: files.name },
    ...{ timestamp: dialect.timestampText(looseCells.timestamp), c_path: empty, r_path: empty, f_path: files.path },
    ...{ number, role: NULL_TEXT, title: NULL_TEXT, unit: NULL_TEXT, hidden: NULL_NUMBER },
  };
  return sql`select ${selectList({ ...fields, eligible: sql`(${joinConditions(conditions, fields, dialect)})` })}
    from ${files} cross join ${looseCells}
    where ${files.id} = ${sql.placeholder('fileId')} and ${looseCells.fileId} = ${files.id}
      and ${looseCells.block} = ${sql.placeholder('block')}
    order by ${row}, ${column}`;
}

function groupByRow(cells: BlockCell[]): BlockCell[][] {
  const rows: BlockCell[][] = [];
  for (const cell of cells)
    if (rows.at(-1)?.[0]!.record.row === cell.record.row) rows.at(-1)!.push(cell);
    else rows.push([cell]);
  return rows;
}

/** A hit for each row of loose text that has the words. If none has, or the sheet's name has, one for the block. */
export async function findLooseCandidates(
  { connection }: Session,
  query: SQL,
  documentId: number,
  matcher: Matcher,
  chooseWords: ChooseWords,
): Promise<LooseCandidate[]> {
  const found = await connection.run<LooseRecord & { eligible: unknown }>(query, fromDocumentId(documentId));
  const cells = found.map(({ eligible, ...record }): BlockCell => {
    const evidence = matcher.weigh(isIndexed(record) ? [[record.value, WEIGHTS.looseText]] : []);
    return { record, evidence, isEligible: Boolean(eligible) };
  });
  const names = matcher.weigh([
    [found[0]!.sheet, WEIGHTS.sheet],
    [found[0]!.f_name, WEIGHTS.file],
  ]);

  function toCandidates(group: BlockCell[], share: number): LooseCandidate[] {
    const [best] = group
      .filter(({ isEligible }) => isEligible)
      .sort((a, b) => addUp([b.evidence]) - addUp([a.evidence]));
    if (!best) return [];
    const others = group.filter((cell) => cell !== best).map(({ evidence }) => ({ ...evidence, exactPoints: [] }));
    const words = group.reduce((set, { evidence }) => set | evidence.words, names.words);
    return [{ match: 'text', score: addUp([names, best.evidence, ...others]) * share, words, record: best.record }];
  }

  const [whole] = toCandidates(cells, SCATTERED_SHARE);
  const wanted = whole ? chooseWords(() => [whole.words]) : 0n;
  if (!whole || wanted === 0n || !hasAll(whole.words, wanted)) return [];
  const inRows = groupByRow(cells)
    .flatMap((row) => toCandidates(row, 1))
    .filter(({ words }) => hasAll(words, wanted));
  if (inRows.length === 0) return [whole];
  return hasAll(names.words, wanted) ? inRows.sort((a, b) => b.score - a.score).slice(0, 1) : inRows;
}
