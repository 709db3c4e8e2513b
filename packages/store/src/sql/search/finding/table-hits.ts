// Scores the cells of a block. Those that the words do not tell apart are one hit: a row, a column or the table.
import type { SearchHit } from '../../../search';
import { Kind } from '../../kinds';
import { Topic } from '../text/question-words';
import type { BlockCell } from './block-reader';
import type { ColumnLine, Lines, RowLine } from './lines';
import type { Matcher, Points } from './matcher';
import { FACTORS } from './weights';

const MAX_ROW_VALUES = 12;
/** A question may mean another cell of its row than the best one, so this many are offered. */
const MAX_ROW_GUESSES = 5;
/** Further hits of a table lose no more than this one. */
const MAX_REPEATS = 10;

export interface TableHit {
  score: number;
  /** What it has of the words, by place. */
  parts: Points[];
  match: SearchHit['match'];
  cell: BlockCell;
  row: RowLine;
  column: ColumnLine;
  lines: Lines;
}

/** `$1,617` is a text too, but as good as a number. */
const isWords = ({ kind, value }: BlockCell): boolean => kind === Kind.Text && !/^\P{L}*\d\P{L}*$/u.test(value);

/** Whether a cell is of the kind that a question asks for. */
function weighAnswer(matcher: Matcher, topics: number, cell: BlockCell): number {
  const asked = matcher.query.topics;
  return (
    (topics & ~asked & Topic.Share ? FACTORS.unaskedShare : 1) *
    (topics & asked & Topic.Change ? FACTORS.askedChange : 1) *
    (asked & Topic.Number && isWords(cell) ? FACTORS.wordsForNumber : 1) *
    (cell.isInPeriod === false ? FACTORS.otherPeriod : 1) *
    FACTORS.echo ** matcher.coverage(cell.value)
  );
}

/** What a cell keeps of the score of its row and its column. */
function weighCell(matcher: Matcher, line: RowLine, column: ColumnLine, index: number): number {
  const { role, cells } = line.row;
  const cell = cells[index]!;
  // A label is a value too where the query names its column, but not the label itself.
  const isAskedLabel = column.points !== matcher.none && matcher.coverage(cell.value) < 1;
  const isValue = role !== 'header' && role !== 'section' && (!column.isLabel || isAskedLabel);
  const factor = line.factor * (isValue ? 1 : FACTORS.noValue) * (column.isLabel ? FACTORS.label : 1);
  if (!matcher.query.isQuestion)
    return factor * (isWords(cell) ? FACTORS.text : 1) * (line.texts.includes(cell) ? FACTORS.found : column.factor);
  const before = index > 0 && line.texts.includes(cells[index - 1]!) ? matcher.coverage(cells[index - 1]!.value) : 0;
  return factor * column.factor * FACTORS.beside ** before * weighAnswer(matcher, line.topics | column.topics, cell);
}

/** Whether a text elsewhere in the row only repeats the column's words, as the city `Paris` does for a column `Paris`. */
const isChanceCrossing = ({ texts, points }: RowLine, column: ColumnLine, cell: BlockCell): boolean =>
  texts.length > 0 && !texts.includes(cell) && points.every((point, word) => point === 0 || column.points[word]! > 0);

export function findTableHits(matcher: Matcher, lines: Lines): TableHit[] {
  const { none, query } = matcher;
  const ofOtherRows = new Map<ColumnLine | null, TableHit>();
  const groups = [ofOtherRows];
  for (const row of lines.rows) {
    const isNamed = row.points !== none;
    const best = isNamed ? new Map<ColumnLine | null, TableHit>() : ofOtherRows;
    if (isNamed) groups.push(best);
    const ofRow = matcher.score(lines.around, row.points);
    const { cells } = row.row;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index]!;
      const column = lines.columns.get(cell.column)!;
      const isColumnNamed = column.points !== none;
      const ofWords = isColumnNamed ? matcher.score(lines.around, row.points, column.points) : ofRow;
      if (ofWords === 0 || isChanceCrossing(row, column, cell)) continue;
      const score = ofWords * weighCell(matcher, row, column, index);
      const key = isColumnNamed || (isNamed && query.isQuestion) ? column : null;
      if (score <= (best.get(key)?.score ?? 0)) continue;
      const isCell = isColumnNamed || row.texts.includes(cell);
      const match = isNamed ? (isCell ? 'cell' : 'row') : isColumnNamed ? 'column' : 'table';
      best.set(key, { score, parts: [lines.around, row.points, column.points], match, cell, row, column, lines });
    }
  }
  return groups.flatMap((best) => [...best.values()]);
}

/** The best hits of one table, without those that only repeat a better one: a row is not shown below its cell. */
export function showOnce(hits: TableHit[], { query, none }: Matcher, limit: number): TableHit[] {
  const counts = new Map<RowLine, number>();
  const columns = new Set<number>();
  const shown: TableHit[] = [];
  for (const hit of hits.sort((a, b) => b.score - a.score || a.cell.id - b.cell.id)) {
    const { row, column, cell, match } = hit;
    const count = counts.get(row) ?? 0;
    if (match === 'column' ? columns.has(cell.column) : match === 'table' && shown.length > 0) continue;
    if (column.points === none && count >= (query.isQuestion ? MAX_ROW_GUESSES : 1)) continue;
    counts.set(row, count + 1);
    // A question may fit a row by chance, and mean the column's total.
    if (!query.isQuestion || row.points === none) columns.add(cell.column);
    if (shown.push({ ...hit, score: hit.score * FACTORS.repeat ** Math.min(shown.length, MAX_REPEATS) }) === limit)
      break;
  }
  return shown;
}

/** The ids of the values that a hit shows. */
export function listValueIds({ match, row, lines }: TableHit): number[] {
  const values = match === 'row' ? row.row.cells.filter(({ column }) => !lines.columns.get(column)!.isLabel) : [];
  return values.slice(0, MAX_ROW_VALUES).map(({ id }) => id);
}

/** The note that has most of the words which the title and the labels lack. */
export function findNote(matcher: Matcher, { lines, row, column }: TableHit): string | null {
  const countMissing = (note: string | null): number =>
    matcher.listMissing([matcher.add(lines.headings, note, 1), row.points, column.points]).length;
  return lines.table.notes.reduce<string | null>(
    (best, note) => (countMissing(note) < countMissing(best) ? note : best),
    null,
  );
}
