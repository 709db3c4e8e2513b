// What a table, and each row and column of a block, has of a query's words.
import { Kind } from '../../kinds';
import { Topic } from '../text/question-words';
import { splitSteps } from '../text/tokens';
import type { BlockCell, BlockRow } from './block-reader';
import type { Matcher, Points } from './matcher';
import type { Labelled, SearchedTable } from './searched-table';
import { FACTORS, PLACES, UNASKED } from './weights';

/** A shorter number stands in many cells by chance, so it is a row's key only in its first column or a label. */
const MIN_KEY_DIGITS = 4;
/** A text this near the top of a table may be a header that was not taken for one. */
const MAX_MISSED_HEADER_ROWS = 3;

/** A row or a column. It is named if its points are not `matcher.none`. */
interface Line {
  points: Points;
  /** What the score of its cells is multiplied by. */
  factor: number;
  topics: number;
}

export interface RowLine extends Line {
  row: BlockRow;
  /** Its texts and keys that have words, and are not in its path. */
  texts: BlockCell[];
}

export interface ColumnLine extends Line {
  isLabel: boolean;
  path: string;
}

export interface TableLines {
  table: SearchedTable;
  /** What the title, the names, the unit and the headers over the labels have. */
  headings: Points;
  /** The same, with the notes. */
  around: Points;
  /** By position. */
  columns: Map<number, ColumnLine>;
}

export interface Lines extends TableLines {
  rows: RowLine[];
}

const NO_LABELS: Labelled = { header: '', path: null, unit: null, role: null };

function matchLine(matcher: Matcher, line: Labelled, weight: number): Line {
  const steps = splitSteps(line.path ?? line.header);
  let points = matcher.add(matcher.none, line.unit, PLACES.unit);
  let topics = matcher.readTopics(line.unit);
  let unasked = 0;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (step === '') continue;
    const isOwn = index === steps.length - 1;
    const match = matcher.match(step);
    const ofStep = matcher.readTopics(step);
    const share = (ofStep & Topic.Whole ? UNASKED.whole : match ? UNASKED.partly : 1) * (1 - (match?.coverage ?? 0));
    points = matcher.add(points, step, isOwn ? weight : weight * PLACES.outerLabel);
    topics |= isOwn ? ofStep : ofStep & Topic.Change;
    unasked += isOwn ? share * UNASKED.own : share;
  }
  const { isQuestion } = matcher.query;
  const ofLabels = FACTORS.unaskedLabel ** (Math.min(unasked, UNASKED.most) * (isQuestion ? 1 : UNASKED.plain));
  const factor = isQuestion && line.role === 'total' ? ofLabels * FACTORS.total : ofLabels;
  return { points, factor, topics };
}

export function matchTable(matcher: Matcher, table: SearchedTable): TableLines {
  let headings = matcher.add(matcher.none, table.title, PLACES.title);
  headings = matcher.add(headings, table.sheet, PLACES.sheet);
  headings = matcher.add(headings, table.file, PLACES.file);
  headings = matcher.add(headings, table.unit, PLACES.unit);
  const first = matcher.query.isQuestion ? table.columns.find(({ role }) => role !== 'label') : undefined;
  const columns = new Map<number, ColumnLine>();
  for (const column of table.columns) {
    const { points, factor, topics } = matchLine(matcher, column, PLACES.columnLabel);
    const path = column.path ?? column.header;
    const isLabel = column.role === 'label';
    const ofPlace = column === first ? FACTORS.firstColumn : 1;
    columns.set(column.position, { points, factor: factor * ofPlace, topics, isLabel, path });
    if (isLabel) headings = matcher.addAll(headings, [...splitSteps(path), column.unit], PLACES.labelHeader);
  }
  return { table, headings, around: matcher.addAll(headings, [table.name, ...table.notes], PLACES.note), columns };
}

function isOwnText(matcher: Matcher, { value, kind, column }: BlockCell, row: BlockRow, line: ColumnLine): boolean {
  if (!matcher.match(value)) return false;
  const isKey = column === 0 || line.isLabel || value.length >= MIN_KEY_DIGITS;
  const path = row.role === 'header' ? line.path : (row.path ?? row.header);
  const step = kind === Kind.Text ? value.replace(/\s+/g, ' ').trim() : value.replace(' 00:00:00', '');
  return (kind === Kind.Text || isKey) && path !== value && !` / ${path} / `.includes(` / ${step} / `);
}

export function matchLines(matcher: Matcher, ofTable: TableLines, rows: BlockRow[]): Lines {
  const { table, headings, around } = ofTable;
  const columns = new Map<number, ColumnLine>();
  for (const [position, column] of ofTable.columns) columns.set(position, { ...column });
  const isTop = matcher.query.isQuestion && rows[0]?.position === 0;
  const first = isTop ? rows.find(({ role }) => role !== 'header' && role !== 'section') : undefined;

  function matchRow(row: BlockRow): RowLine {
    const line = matchLine(matcher, row.role === 'header' ? NO_LABELS : row, PLACES.rowLabel);
    const texts = row.texts.filter((cell) => isOwnText(matcher, cell, row, columns.get(cell.column)!));
    for (const { value, column } of texts) {
      line.points = matcher.add(line.points, value, PLACES.textValue);
      const below = columns.get(column)!;
      if (isTop && row.position < table.headerRows + MAX_MISSED_HEADER_ROWS)
        below.points = matcher.add(below.points, value, PLACES.textAbove);
    }
    const { points, factor, topics } = line;
    return { points, factor: row === first ? factor * FACTORS.firstRow : factor, topics, row, texts };
  }

  return { table, headings, around, columns, rows: rows.map(matchRow) };
}

/** Gives the words of the query's period to the rows or the columns that lead to its facts, or else to the headings. */
export function addPeriod({ periodPoints }: Matcher, lines: Lines): void {
  const add = (points: Points): Points => points.map((point, word) => Math.max(point, periodPoints[word]!));
  const inside = new Set<Line>();
  const outside = new Set<Line>();
  for (const line of lines.rows)
    for (const { isInPeriod, column } of line.row.cells)
      if (isInPeriod !== null) (isInPeriod ? inside : outside).add(line).add(lines.columns.get(column)!);
  if (inside.size === 0) return;
  if (outside.size === 0) {
    lines.headings = add(lines.headings);
    lines.around = add(lines.around);
    return;
  }
  // With years down the side and months across the top, no line lies wholly in one month.
  const whole = [...inside].filter((line) => !outside.has(line));
  for (const line of whole.length > 0 ? whole : inside) line.points = add(line.points);
}
