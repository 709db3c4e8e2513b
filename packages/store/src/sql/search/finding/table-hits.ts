// Scores the cells of a block. Those that the words do not tell apart are one hit: a row, a column or the table.
import type { SearchHit } from '../../../search';
import { Kind } from '../../kinds';
import type { BlockCell } from './block-reader';
import type { ColumnLine, Lines, RowLine } from './lines';
import type { Matcher, Points } from './matcher';
import { COSTS } from './weights';

const MAX_ROW_VALUES = 12;
/** A question may mean another cell of its row than the best one, so this many are offered. */
const MAX_ROW_GUESSES = 5;
/** Further hits of a table lose no more than this one. */
const MAX_REPEATS = 10;

export interface TableHit {
  score: number;
  /** What it has of the words, by place. */
  parts: Points[];
  cell: BlockCell;
  row: RowLine;
  column: ColumnLine;
  lines: Lines;
}

/** What a cell keeps of the score of its row and its column. */
function weighCell(matcher: Matcher, line: RowLine, column: ColumnLine, index: number): number {
  const { role, cells } = line.row;
  const cell = cells[index]!;
  const { isQuestion } = matcher.query;
  const coverage = ({ value }: BlockCell): number => matcher.match(value)?.coverage ?? 0;
  // A label is a value too where the query names its column, but not the label itself.
  const isValue =
    role !== 'header' && role !== 'section' && (!column.isLabel || (column.isNamed && coverage(cell) < 1));
  const pointer = isQuestion ? cells[index - 1] : cell;
  const isPointedAt = pointer !== undefined && line.texts.includes(pointer);
  return (
    (1 - line.cost - (isPointedAt && !isQuestion ? 0 : column.cost)) *
    (isValue ? 1 : 1 - COSTS.noValue) *
    (column.isLabel ? 1 - COSTS.label : 1) *
    (cell.kind === Kind.Text ? 1 - COSTS.text : 1) *
    (isQuestion ? 1 - COSTS.echo * coverage(cell) : 1) *
    (isPointedAt ? 1 - COSTS.pointedAt * (isQuestion ? coverage(pointer) : 1) : 1)
  );
}

/** Whether a text elsewhere in the row only repeats the column's words, as the city `Paris` does for a column `Paris`. */
const isChanceCrossing = ({ texts, points }: RowLine, column: ColumnLine, cell: BlockCell): boolean =>
  texts.length > 0 && !texts.includes(cell) && points.every((point, word) => point === 0 || column.points[word]! > 0);

export function findTableHits(matcher: Matcher, lines: Lines): TableHit[] {
  const best = new Map<RowLine | undefined, Map<ColumnLine | undefined, TableHit>>();
  for (const row of lines.rows) {
    const inRow = best.get(row.isNamed ? row : undefined) ?? new Map<ColumnLine | undefined, TableHit>();
    best.set(row.isNamed ? row : undefined, inRow);
    const keepsAll = row.isNamed && matcher.query.isQuestion;
    row.row.cells.forEach((cell, index) => {
      if (!cell.isEligible) return;
      const column = lines.columns.get(cell.column)!;
      if (isChanceCrossing(row, column, cell)) return;
      const score = matcher.score(lines.around, row.points, column.points) * weighCell(matcher, row, column, index);
      const key = column.isNamed || keepsAll ? column : undefined;
      if (score > (inRow.get(key)?.score ?? 0))
        inRow.set(key, { score, parts: [lines.around, row.points, column.points], cell, row, column, lines });
    });
  }
  return [...best.values()].flatMap((inRow) => [...inRow.values()]);
}

/** The hits of one table, without those that only repeat a better one: a row is not shown below its cell. */
export function showOnce(hits: TableHit[], { query }: Matcher): TableHit[] {
  const counts = new Map<RowLine, number>();
  const columns = new Set<number>();
  const shown: TableHit[] = [];
  for (const hit of hits.toSorted((a, b) => b.score - a.score || a.cell.id - b.cell.id)) {
    const { row, column, cell } = hit;
    const count = counts.get(row) ?? 0;
    if (!row.isNamed && (column.isNamed ? columns.has(cell.column) : shown.length > 0)) continue;
    if (row.isNamed && !column.isNamed && count >= (query.isQuestion ? MAX_ROW_GUESSES : 1)) continue;
    counts.set(row, count + 1);
    // A question may fit a row by chance, and mean the column's total.
    if (!query.isQuestion || !row.isNamed) columns.add(cell.column);
    shown.push({ ...hit, score: hit.score * (1 - COSTS.repeat * Math.min(shown.length, MAX_REPEATS)) });
  }
  return shown;
}

export function nameMatch({ row, column, cell }: TableHit): SearchHit['match'] {
  if (row.isNamed) return column.isNamed || row.texts.includes(cell) ? 'cell' : 'row';
  return column.isNamed ? 'column' : 'table';
}

/** The ids of the values that a hit shows. */
export function listValueIds(hit: TableHit): number[] {
  if (nameMatch(hit) !== 'row') return [];
  const values = hit.row.row.cells.filter(
    ({ isEligible, column }) => isEligible && !hit.lines.columns.get(column)!.isLabel,
  );
  return values.slice(0, MAX_ROW_VALUES).map(({ id }) => id);
}

/** The note that has most of the words which the title and the labels lack. */
export function findNote(matcher: Matcher, { lines, row, column }: TableHit): string | null {
  const countMissing = (note: string | null): number =>
    matcher.listMissing([lines.headings, row.points, column.points, matcher.weigh([[note, 1]])]).length;
  return lines.table.notes.reduce<string | null>(
    (best, note) => (countMissing(note) < countMissing(best) ? note : best),
    null,
  );
}
