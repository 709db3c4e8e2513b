// Which of a query's words a block has, and where: in its table's headings, in each row and in each column.
import { type Labelled, type SearchedColumn, type SearchedTable } from '../searched-table';
import { splitSteps } from '../indexing/table-documents';
import type { BlockRow, TextCell } from './block-cells';
import type { Evidence, Matcher, WordSet } from './matcher';
import { WEIGHTS } from './scoring';

/** A row or a column that has some of the words. */
export interface LineMatch extends Evidence {
  /** How many of its labels have none of the words. */
  unaskedLabels: number;
  /** Whether only labels that it shares with its neighbours have words. */
  isInherited: boolean;
}

export interface RowMatch extends LineMatch {
  row: BlockRow;
  /** The words that its labels have. */
  labelWords: WordSet;
  /** Its text values that have words. */
  texts: TextCell[];
}

export interface ColumnMatch extends LineMatch {
  position: number;
}

export interface BlockMatch {
  /** The title, the names of the sheet and the file, the unit, and the headers over the labels. */
  headings: Evidence;
  notes: Evidence;
  rows: RowMatch[];
  columns: ColumnMatch[];
  /** The positions of the columns that hold values. */
  valueColumns: number[];
}

export interface MatchedBlock {
  table: SearchedTable;
  rows: BlockRow[];
  match: BlockMatch;
}

/** The row and the column that the words name. With neither, they name the table. */
export interface Place {
  row?: RowMatch;
  column?: ColumnMatch;
}

type WeightedText = [text: string | null, weight: number];

function matchLine(matcher: Matcher, line: Labelled, weight: number, values: WeightedText[] = []): LineMatch {
  const { header, path, unit } = line;
  const steps = splitSteps(path ?? header);
  const own: WeightedText[] = [[header, weight], [steps.at(-1)!, weight], ...values];
  const shared = steps.map((step): WeightedText => [step, weight * WEIGHTS.outerLabel]);
  shared.push([unit, WEIGHTS.unit]);
  // A phrase may run over several steps.
  if (matcher.hasPhrase) shared.push([path, WEIGHTS.note]);
  const evidence = matcher.weigh([...own, ...shared]);
  if (evidence.words === 0n) return Object.assign(evidence, { unaskedLabels: 0, isInherited: false });
  const unaskedLabels = steps.filter((step) => !matcher.match(step)).length;
  return Object.assign(evidence, { unaskedLabels, isInherited: !own.some(([text]) => matcher.match(text)) });
}

function matchRow(matcher: Matcher, row: BlockRow, columnPaths: Map<number, string>): RowMatch {
  // A text that stands in a path counts there.
  const isInPath = ({ value, column }: TextCell): boolean => {
    const path = row.isHeader ? columnPaths.get(column) : (row.path ?? row.header);
    return ` / ${path} / `.includes(` / ${value.replace(/\s+/g, ' ').trim()} / `) || path === value;
  };
  const texts = row.texts.filter((text) => matcher.match(text.value) && !isInPath(text));
  const labels = row.isHeader ? { header: '', path: null, unit: null } : row;
  const values = texts.map(({ value }): WeightedText => [value, WEIGHTS.textValue]);
  const match = matchLine(matcher, labels, WEIGHTS.rowLabel, values);
  const labelWords = texts.length > 0 ? matchLine(matcher, labels, WEIGHTS.rowLabel).words : match.words;
  return Object.assign(match, { row, texts, labelWords });
}

/** A copy has its roles in its cells, and older records have none. */
function listLabelColumns({ columns, headerColumns }: SearchedTable, rows: BlockRow[]): SearchedColumn[] {
  if (columns[0]?.role) return columns.filter(({ role }) => role === 'label');
  const texts = rows.flatMap((row) => row.texts);
  if (!texts.some(({ role }) => role)) return columns.filter(({ position }) => position < headerColumns);
  const labelled = new Set(texts.filter(({ role }) => role === 'label').map(({ column }) => column));
  // A banner is a label too, but may stand over values, so only the leading columns count.
  return columns.filter(({ position }) => position < labelled.size && labelled.has(position));
}

export function matchBlock(matcher: Matcher, table: SearchedTable, rows: BlockRow[]): BlockMatch {
  const labelColumns = listLabelColumns(table, rows);
  const valueColumns = table.columns.filter((column) => !labelColumns.includes(column));
  const columnPaths = new Map(table.columns.map(({ position, path, header }) => [position, path ?? header]));
  const labelHeaders = labelColumns.flatMap(({ path, header, unit }) => [...splitSteps(path ?? header), unit]);
  return {
    headings: matcher.weigh([
      [table.title, WEIGHTS.title],
      [table.sheet, WEIGHTS.sheet],
      [table.file, WEIGHTS.file],
      [table.unit, WEIGHTS.unit],
      ...labelHeaders.map((text): WeightedText => [text, WEIGHTS.labelHeader]),
    ]),
    notes: matcher.weigh([table.name, ...table.notes].map((text) => [text, WEIGHTS.note])),
    rows: rows.map((row) => matchRow(matcher, row, columnPaths)).filter(({ words }) => words !== 0n),
    columns: valueColumns
      .map((column) => Object.assign(matchLine(matcher, column, WEIGHTS.columnLabel), { position: column.position }))
      .filter(({ words }) => words !== 0n),
    valueColumns: valueColumns.map(({ position }) => position),
  };
}
