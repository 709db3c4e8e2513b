// What each row and each column of a block has of a query's words.
import { DATE_KINDS, Kind } from '../../kinds';
import { splitSteps } from '../text/tokens';
import type { BlockCell, BlockRow } from './block-reader';
import type { Matcher, Points, WeightedText } from './matcher';
import type { Labelled, SearchedTable } from './searched-table';
import { COSTS, PLACES } from './weights';

/** A shorter number stands in many cells by chance, so it is a row's key only in its first column or a label. */
const MIN_KEY_DIGITS = 4;
/** A row's or a column's own label counts this much among its unasked ones. */
const OWN_LABEL = 1.5;
const MAX_UNASKED_LABELS = 5;

/** A row or a column. */
interface Line {
  points: Points;
  /** Whether it has any points. */
  isNamed: boolean;
  /** The share of their score that its cells lose. */
  cost: number;
}

export interface RowLine extends Line {
  row: BlockRow;
  /** Its texts and keys that have words, and are not in its path. */
  texts: BlockCell[];
}

export interface ColumnLine extends Line {
  isLabel: boolean;
}

export interface Lines {
  table: SearchedTable;
  /** What the title, the names, the unit and the headers over the labels have. */
  headings: Points;
  /** The same, with the notes. */
  around: Points;
  rows: RowLine[];
  /** By position. */
  columns: Map<number, ColumnLine>;
}

function matchLine(matcher: Matcher, line: Labelled, weight: number, values: WeightedText[] = []): Line {
  const outer = splitSteps(line.path ?? line.header);
  const own = outer.pop()!;
  const points = matcher.weigh([
    [own, weight],
    [line.unit, PLACES.unit],
    ...outer.map((step): WeightedText => [step, weight * PLACES.outerLabel]),
    ...values,
  ]);
  const isUnasked = (step: string): boolean => step !== '' && !matcher.match(step);
  const unasked = Math.min(MAX_UNASKED_LABELS, outer.filter(isUnasked).length + (isUnasked(own) ? OWN_LABEL : 0));
  const cost = COSTS.unaskedLabel * unasked + (line.role === 'total' && matcher.query.isQuestion ? COSTS.total : 0);
  return { points, cost, isNamed: points !== matcher.none };
}

/** Gives the words of the query's period to the rows or the columns that lead to its facts, or else to the headings. */
function addPeriod({ periodPoints }: Matcher, lines: Omit<Lines, 'around'>): void {
  const add = (points: Points): Points => points.map((point, word) => Math.max(point, periodPoints[word]!));
  const [inside, outside] = [new Set<Line>(), new Set<Line>()];
  for (const line of lines.rows)
    for (const { isInPeriod, column } of line.row.cells)
      if (isInPeriod !== undefined) (isInPeriod ? inside : outside).add(line).add(lines.columns.get(column)!);
  if (outside.size === 0) {
    if (inside.size > 0) lines.headings = add(lines.headings);
    return;
  }
  // With years down the side and months across the top, no line lies wholly in one month.
  const whole = [...inside].filter((line) => !outside.has(line));
  for (const line of whole.length > 0 ? whole : inside)
    Object.assign(line, { points: add(line.points), isNamed: true });
}

export function matchLines(matcher: Matcher, table: SearchedTable, rows: BlockRow[]): Lines {
  const labelColumns = table.columns.filter(({ role }) => role === 'label');
  const labelHeaders = labelColumns.flatMap(({ path, header, unit }) => [...splitSteps(path ?? header), unit]);
  const headings = matcher.weigh([
    [table.title, PLACES.title],
    [table.sheet, PLACES.sheet],
    [table.file, PLACES.file],
    [table.unit, PLACES.unit],
    ...labelHeaders.map((text): WeightedText => [text, PLACES.labelHeader]),
  ]);
  const columns = new Map<number, ColumnLine>();
  const columnPaths = new Map<number, string>();
  for (const column of table.columns) {
    columns.set(column.position, {
      ...matchLine(matcher, column, PLACES.columnLabel),
      isLabel: column.role === 'label',
    });
    columnPaths.set(column.position, column.path ?? column.header);
  }

  function matchRow(row: BlockRow): RowLine {
    const isHeader = row.role === 'header';
    const texts = row.cells.filter(({ value, kind, column }) => {
      if (value === undefined || !matcher.match(value)) return false;
      const isKey = column === 0 || columns.get(column)!.isLabel || value.length >= MIN_KEY_DIGITS;
      const path = isHeader ? columnPaths.get(column) : (row.path ?? row.header);
      const step = DATE_KINDS.includes(kind!) ? value.replace(' 00:00:00', '') : value.replace(/\s+/g, ' ').trim();
      return (kind === Kind.Text || isKey) && path !== value && !` / ${path} / `.includes(` / ${step} / `);
    });
    const labels = isHeader ? { header: '', path: null, unit: null, role: null } : row;
    const values = texts.map(({ value }): WeightedText => [value, PLACES.textValue]);
    return { ...matchLine(matcher, labels, PLACES.rowLabel, values), row, texts };
  }

  const lines = { table, headings, columns, rows: rows.map(matchRow) };
  addPeriod(matcher, lines);
  const notes = [table.name, ...table.notes].map((text): WeightedText => [text, PLACES.note]);
  return { ...lines, around: matcher.weigh(notes, lines.headings) };
}
