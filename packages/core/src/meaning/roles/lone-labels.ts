// A label with no values beside it is a section, or a record whose values are missing. Where nothing in its own row
// tells which, the table as a whole does.
import type { TableParts } from '../table-parts';
import { findTotalWord, TotalWord } from '../words/totals';

const MAX_SURVEYED_LINES = 300;
const MIN_SORTED_LABELS = 8;

interface Survey {
  /** The first label of each row. */
  labels: string[];
  /** The places in `labels` of those that stand alone. */
  lone: number[];
  /** Whether some row has a part of its numbers. */
  hasGaps: boolean;
}

function survey({ body, numberColumns }: TableParts, labelColumns: number): Survey {
  const result: Survey = { labels: [], lone: [], hasGaps: false };
  for (let line = 0; line < Math.min(body.length, MAX_SURVEYED_LINES); line++) {
    const cells = body.cells(line);
    if (cells.length === 0 || body.column(cells[0]!) >= labelColumns) continue;
    const values = cells.filter((cell) => body.column(cell) >= labelColumns);
    if (cells.length === 1) result.lone.push(result.labels.length);
    else if (values.length < numberColumns.length) result.hasGaps = true;
    result.labels.push(body.content(cells[0]!).toLowerCase());
  }
  return result;
}

const areSorted = (labels: string[]): boolean =>
  labels.length >= MIN_SORTED_LABELS &&
  labels.filter((label, index) => index > 0 && label < labels[index - 1]!).length <= 0.1 * labels.length;

/** `Men`, `Women` under one lone label, and again under the next. */
function haveRepeatedBlocks({ labels, lone }: Survey): boolean {
  const isLone = new Set(lone);
  const starts = lone
    .filter((place) => place + 2 < labels.length && !isLone.has(place + 1) && !isLone.has(place + 2))
    .map((place) => `${labels[place + 1]}\n${labels[place + 2]}`);
  return starts.length > 1 && new Set(starts).size <= starts.length / 2;
}

/** One header row that gives each column a name of its own, as the export of a database has. */
function isRecordList({ cells, lastHeaders }: TableParts): boolean {
  return (
    cells.headerRows === 1 && lastHeaders.every((header) => /\p{L}/u.test(header) && !/^(?:19|20)\d\d/.test(header))
  );
}

/** Whether lone labels that are written like all others are sections in this table. */
export function hasPlainSections(table: TableParts, labelColumns: number): boolean {
  const found = survey(table, labelColumns);
  const { labels, lone, hasGaps } = found;
  if (haveRepeatedBlocks(found)) return true;
  if (areSorted(labels)) return false;
  const hasTotals = labels.filter((label) => findTotalWord(label) >= TotalWord.InPhrase).length > 1;
  if (hasTotals || !isRecordList(table)) return true;
  const eachHasRows = lone.every((place, index) => (lone[index + 1] ?? labels.length) - place > 2);
  return lone[0] === 0 && lone.length > 1 && eachHasRows && !hasGaps && table.body.width > 2;
}
