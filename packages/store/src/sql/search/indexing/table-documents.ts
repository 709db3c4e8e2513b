// The index has a document for each block of a table's rows, under the id of the block's first row.
import { CellKind, type FactReader, stepText, type Table } from '@eparse/core/internal';
import type { RecordReader } from '@eparse/serializer/internal';
import { DAY } from '@eparse/workbook/internal';
import type { SearchDocument } from '../../values';
import { listDayTerms, listPeriodTerms } from '../text/periods';
import { DocumentTerms, Field } from './document';

// A search reads each candidate whole, so these bound its work. Changing them needs a migration.
export const MAX_BLOCK_ROWS = 128;
export const MIN_BLOCK_ROWS = 8;
export const MAX_BLOCK_CELLS = 4096;

/**
 * A longer table is a list, which may have a new word in every row. Its further blocks are indexed by short terms,
 * and only by their labels and texts: periods, dates and keys would slow a crawl.
 */
const MAX_FULL_BLOCKS = 32;

const countBlockRows = (width: number): number =>
  Math.max(MIN_BLOCK_ROWS, Math.min(MAX_BLOCK_ROWS, Math.floor(MAX_BLOCK_CELLS / width)));

/**
 * Every block has these, so that words which are spread over a title, a row and a column meet in one document. They
 * weigh most in the first, which stands for the table and its columns.
 */
function collectSharedTerms({ data }: Table, fileName: string): DocumentTerms {
  const terms = new DocumentTerms();
  terms.add(Field.Heading, data.title);
  for (const label of [data.sheet, fileName, data.unit]) terms.add(Field.Labels, label);
  let left: string[] = [];
  for (const { path, unit } of data.columns) {
    for (let step = 0; step < path.length; step++) if (path[step] !== left[step]) terms.add(Field.Labels, path[step]!);
    terms.add(Field.Labels, unit);
    left = path;
  }
  terms.add(Field.Body, data.name);
  for (const note of data.notes) terms.add(Field.Body, note);
  return terms;
}

/** A row's first entry in `rows`. */
interface RowEntry {
  id: number;
  position: number;
}

/** Turns a table's rows into documents. A save, a copy and a migration all use it, and so give the same index. */
export class TableDocuments {
  private shared: DocumentTerms | undefined;
  private readonly blockRows: number;
  private terms: DocumentTerms;
  private first: RowEntry | undefined;
  /** From 1. */
  private block = 1;
  /** For each step of the rows' paths and for each period, the last block that had it. */
  private readonly stepBlocks: Int32Array;
  private readonly periodBlocks: number[] = [];
  /** For each column, the last text that it gave the block, by its place in the grid's pool. */
  private readonly lastTexts: Float64Array;
  /** 1 for a column whose whole numbers may be the rows' keys. */
  private readonly isKey: Uint8Array;

  constructor(
    private readonly table: Table,
    private readonly fileName: string,
    private readonly facts: FactReader,
  ) {
    this.blockRows = countBlockRows(table.width);
    this.terms = collectSharedTerms(table, fileName);
    this.stepBlocks = new Int32Array(table.data.rows.steps.parents.length);
    this.lastTexts = new Float64Array(table.width).fill(-1);
    this.isKey = Uint8Array.from(table.data.columns, ({ role }, column) => Number(column === 0 || role === 'label'));
  }

  /** Takes the row that `reader` and `facts` have read. If it starts a block, the one before it is added to `documents`. */
  addRow(documents: SearchDocument[], { cells }: RecordReader, row: number, entry: RowEntry): void {
    if (this.first && entry.position >= this.first.position + this.blockRows) this.startBlock(documents);
    this.first ??= entry;
    const { terms, facts, lastTexts, isKey } = this;
    const { kinds, numbers } = cells;
    const labelColumn = this.addLabels(row);
    for (let column = 0; column < kinds.length; column++) {
      if (!terms.isShort && facts.isFact[column] === 1) this.addPeriod(facts.periodIds[column]!);
      const kind = kinds[column];
      const number = numbers[column]!;
      if (kind === CellKind.Text) {
        if (column !== labelColumn && number !== lastTexts[column]) terms.add(Field.Body, cells.text(column));
        lastTexts[column] = number;
      } else if (terms.isShort) continue;
      else if (kind === CellKind.Date) this.addPeriodTerms(listDayTerms(Math.floor(number / DAY)));
      // `String` would keep each text in V8's cache, and so fill the old heap.
      else if (
        kind === CellKind.Number &&
        column !== labelColumn &&
        isKey[column] === 1 &&
        Number.isSafeInteger(number)
      )
        terms.add(Field.Body, number.toFixed());
    }
  }

  /** Called after the last row. */
  endBlock(documents: SearchDocument[]): void {
    if (this.first) documents.push(this.terms.toDocument(this.first.id));
    this.first = undefined;
  }

  private startBlock(documents: SearchDocument[]): void {
    this.endBlock(documents);
    this.shared ??= collectSharedTerms(this.table, this.fileName);
    this.terms = new DocumentTerms(this.shared, ++this.block > MAX_FULL_BLOCKS);
    this.lastTexts.fill(-1);
  }

  /** Returns the column of the row's own label, or -1. */
  private addLabels(row: number): number {
    const { steps, paths, units } = this.table.data.rows;
    const last = paths[row]!;
    for (let step = last; step >= 0 && this.stepBlocks[step] !== this.block; step = steps.parents[step]!) {
      this.stepBlocks[step] = this.block;
      this.terms.add(Field.Labels, stepText(steps, step));
    }
    if (row < units.length) this.terms.add(Field.Labels, units[row]!);
    return last >= 0 && steps.rows[last] === row ? steps.columns[last]! : -1;
  }

  /** A block is found by the years and months of its facts and dates. Their days are told apart when it is read. */
  private addPeriod(id: number): void {
    if (this.periodBlocks[id] === this.block) return;
    this.periodBlocks[id] = this.block;
    this.addPeriodTerms(listPeriodTerms(this.facts.periods[id]!.period ?? ''));
  }

  private addPeriodTerms(terms: number[]): void {
    for (const term of terms) this.terms.addTerm(Field.Labels, term);
  }
}
