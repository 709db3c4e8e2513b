// The rows that have numbers, with all that their labels and formatting say about being a total.
import type { CellStyle } from '@eparse/workbook';
import type { TableParts } from '../table-parts';
import { OF_WHICH, TotalWord } from '../words/totals';
import { LabelWords } from './label-words';
import type { Series } from './series';

/** A code and a name. A row with more texts is a record, such as an assembly in a list of parts. */
export const MAX_GROUP_TEXTS = 2;

export class RowItem {
  /** The cells of the outermost and the innermost label, or -1. */
  firstLabel = -1;
  label = -1;
  /** Whether its label stands in a column of numbers, as at the foot of an invoice. */
  isLabelDisplaced = false;
  /** Whether it is one of the last rows, which lack numbers that all others have. */
  isInFoot = false;
  isLabelBold = false;
  /** Where a file has no indents, a part may still start in lower case, or be in brackets or italics. */
  isLabelMinor = false;
  saysOfWhich = false;
  indent = 0;
  /** By its indent, the column of its label and its outline level. */
  depth = 0;
  /** How many cells are labels, texts or dates. A total has fewer than the records that it adds up. */
  textCount = 0;
  /** How many of the measures it has. */
  numberCount = 0;
  /** Whether it has a date, or is a posting: one that is marked as a debit or a credit, or has an entry's number. */
  isEntry = false;
  isPosting = false;
  /** Whether it has a word right of its labels. */
  hasRemark = false;
  word: TotalWord = TotalWord.None;
  /** The cell that has the `word`, or -1. */
  wordCell = -1;
  /** The cell of the section that it lies in, or -1. */
  section = -1;
  /** Whether that section says "Total", or comes again in its label. */
  isUnderTotal = false;
  /** Whether its label is that of the section, or the header over the labels. */
  namesGroup = false;
  /** Whether a blank row, a section or a header lies right above it. */
  followsBreak = false;
  /** The same for a section or a header alone. */
  followsSection = false;

  /** `style` is that of its first number. */
  constructor(
    readonly line: number,
    readonly row: number,
    public style: CellStyle,
  ) {}
}

export interface RowItems {
  table: TableParts;
  items: RowItem[];
  series: Series;
  /** The table's column for each measure. */
  columns: number[];
  words: LabelWords;
}

export const saysOfWhich = ({ body }: TableParts, cell: number): boolean =>
  cell >= 0 && body.isWord(cell) && OF_WHICH.test(body.content(cell));

/** The items next to one, above it (-1) or below it (1), as far as the next total or section. In the sheet's order. */
export function listNeighbours(
  items: RowItem[],
  index: number,
  step: 1 | -1,
  isTotal: (index: number) => boolean,
): number[] {
  const run: number[] = [];
  for (let next = index + step; next >= 0 && next < items.length && !isTotal(next); next += step) {
    if (step === 1 && run.length > 0 && items[next]!.followsSection) break;
    run.push(next);
    if (step === -1 && items[next]!.followsSection) break;
  }
  return step === 1 ? run : run.reverse();
}

export const isBolder = (item: RowItem, other: RowItem): boolean =>
  (item.isLabelBold && !other.isLabelBold && (item.style.bold || !other.style.bold)) ||
  (item.style.bold && !other.style.bold);
