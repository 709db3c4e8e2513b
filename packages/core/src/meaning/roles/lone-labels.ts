// A label with no values beside it is a section, or a record whose values are missing. Where nothing in its own row
// tells which, the table as a whole does.
import type { Body } from '../body';
import type { TableParts } from '../table-parts';
import { findTotalWord, TotalWord } from '../words/totals';
import type { LoneLabels, Rows } from './finder';

const MAX_SURVEYED_LINES = 300;
const MIN_SORTED_LABELS = 8;

interface Survey {
  /** The first label of each row. */
  labels: string[];
  /** The places in `labels` of those that stand alone. */
  lone: number[];
  /** Whether some row has a part of its numbers. */
  hasGaps: boolean;
  /** Whether something parts the rows: a gap over a lone label, or a subtotal with no label or no more than "total". */
  hasGroups: boolean;
  followsTotal: boolean;
}

/** Whether a line stands right between a total, with or without a label, and a row of values. */
export function isAfterTotal(body: Body, line: number, labelColumns: number): boolean {
  if (line === 0 || line + 1 === body.length || body.row(line + 1) > body.row(line - 1) + 2) return false;
  if (!body.reaches(line - 1, labelColumns) || !body.reaches(line + 1, labelColumns)) return false;
  const above = body.joinContents(line - 1, labelColumns);
  return above === '' || findTotalWord(above) >= TotalWord.InPhrase;
}

function survey({ table: { body, numberColumns }, labelColumns, valueEnd }: Rows): Survey {
  const result: Survey = { labels: [], lone: [], hasGaps: false, hasGroups: false, followsTotal: false };
  for (let line = 0; line < Math.min(body.length, MAX_SURVEYED_LINES); line++) {
    const cells = body.cells(line, valueEnd);
    if (cells.length === 0) continue;
    const isLabelled = body.column(cells[0]!) < labelColumns;
    result.hasGroups ||=
      line < body.length - 1 && (!isLabelled || findTotalWord(body.content(cells[0]!)) === TotalWord.Alone);
    if (!isLabelled) continue;
    const values = cells.filter((cell) => body.column(cell) >= labelColumns);
    result.hasGroups ||= cells.length === 1 && body.row(line) > body.row(line - 1) + 1;
    result.followsTotal ||= cells.length === 1 && isAfterTotal(body, line, labelColumns);
    if (cells.length === 1) result.lone.push(result.labels.length);
    else if (values.length < numberColumns.length) result.hasGaps = true;
    result.labels.push(body.content(cells[0]!).toLowerCase());
  }
  return result;
}

const areSorted = (labels: string[]): boolean =>
  labels.length >= MIN_SORTED_LABELS &&
  labels.filter((label, index) => index > 0 && label < labels[index - 1]!).length <= 0.1 * labels.length;

/** One header row that gives each column a name of its own, as the export of a database has. */
function isRecordList({ cells, lastHeaders }: TableParts): boolean {
  return (
    cells.headerRows === 1 && lastHeaders.every((header) => /\p{L}/u.test(header) && !/^(?:19|20)\d\d/.test(header))
  );
}

/** `Assets`, `Current` and `Liabilities`, `Current`: a record does not come twice with no values, each time under another. */
function haveRepeatedStacks({ labels, lone }: Survey): boolean {
  const inner = lone.filter((place, at) => lone[at - 1] === place - 1).map((place) => labels[place]);
  return lone[1] === 1 && new Set(inner).size < inner.length;
}

function areSections({ table, openingSections }: Rows, found: Survey, totals: string[]): boolean {
  const { labels, lone, hasGaps } = found;
  if (haveRepeatedStacks(found)) return true;
  // Plain lone labels at the very top, and none further down, are records that lack their values.
  const isOneStack = openingSections === 0 && lone.length > 1 && lone.at(-1) === lone.length - 1;
  if (isOneStack || areSorted(labels)) return false;
  if (totals.length > 1 || (found.hasGroups && lone[0] === 0) || !isRecordList(table)) return true;
  const sizes = lone.map((place, at) => (lone[at + 1] ?? labels.length) - place - 1);
  const eachHasRows = !sizes.includes(1) && sizes.at(-1)! > 1 && sizes.filter((size) => size > 1).length > 1;
  return lone[0] === 0 && eachHasRows && !hasGaps && (table.body.width > 2 || lone[1] === 1);
}

/** Whether lone labels that are written like all others are sections in this table, and all its labels. */
export function surveyLoneLabels(rows: Rows): LoneLabels {
  const found = survey(rows);
  const totals = found.labels.filter((label) => findTotalWord(label) >= TotalWord.InPhrase);
  const { labels, lone, followsTotal } = found;
  return { areSections: areSections(rows, found, totals), labels, lone, followsTotal };
}

/** `Staff`, in a table that has `Total staff`, or `Staff costs` under a few other rows. */
export function isNamedByTotal(label: string, labels: string[]): boolean {
  const name = label.toLowerCase();
  if (labels[0] === name && labels.findIndex((other) => other.startsWith(`${name} `)) > 2) return true;
  return labels.some((other) => other.includes(name) && findTotalWord(other.replace(name, '')) === TotalWord.Alone);
}

/** `Change on a year earlier`: the two labels under it stood above it too, or come again under another such label. */
export function restartsLabels(label: string, { labels, lone }: LoneLabels): boolean {
  const place = labels.indexOf(label.toLowerCase());
  const [first, second] = [labels[place + 1], labels[place + 2]];
  if (place < 0 || place !== labels.lastIndexOf(label.toLowerCase()) || first === second) return false;
  const startsAlike = (at: number): boolean => labels[at] === first && labels[at + 1] === second;
  return labels.some((_, at) => at < place && startsAlike(at)) || lone.some((at) => at > place && startsAlike(at + 1));
}
