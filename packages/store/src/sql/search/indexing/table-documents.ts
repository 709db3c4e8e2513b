// The index has a document for each block of a table's rows, under the id of the block's first row.
import { CellKind, type FactReader, type Table } from '@eparse/core/internal';
import type { RecordReader } from '@eparse/serializer/internal';
import type { SearchDocument } from '../full-text-engine';
import { DAY_MILLISECONDS, listDayTerms, listPeriodTerms } from '../text/periods';
import { DocumentTerms } from './document';

// A search reads each candidate whole, so these bound its work. Changing them needs a migration.
export const MAX_BLOCK_ROWS = 128;
export const MIN_BLOCK_ROWS = 8;
export const MAX_BLOCK_CELLS = 4096;

/**
 * A longer table is a list, which may have a new word in every row. Its further blocks are indexed by hashes, and
 * only by their labels and texts: periods, dates and keys would slow a crawl.
 */
const MAX_SPELLED_BLOCKS = 32;

const countBlockRows = (width: number): number =>
  Math.max(MIN_BLOCK_ROWS, Math.min(MAX_BLOCK_ROWS, Math.floor(MAX_BLOCK_CELLS / width)));

export const splitSteps = (path: string): string[] => path.split(' / ');

/** Every block has these, so that words which are spread over a title, a row and a column meet in one document. */
function collectSharedTerms({ data }: Table, fileName: string): DocumentTerms {
  const { title, sheet, name, unit, notes, columns } = data;
  const columnLabels = columns.flatMap((column) => [...column.path.flatMap(splitSteps), column.unit]);
  return new DocumentTerms()
    .add('heading', [title])
    .add('labels', [sheet, fileName, unit, ...columnLabels])
    .add('body', [name, ...notes]);
}

/** A row's first entry in `rows`. */
interface RowEntry {
  id: number;
  position: number;
}

/** Turns a table's rows into documents. A save, a copy and a migration all use it, and so give the same index. */
export class TableDocuments {
  private readonly shared: DocumentTerms;
  private readonly blockRows: number;
  private readonly labels: string[] = [];
  private readonly texts: string[] = [];
  /** A block is found by the years and months of its facts and dates. Their days are told apart when it is read. */
  private readonly periodTerms = new Set<string[]>();
  private readonly termsByPeriodId: string[][] = [];
  /** For each column, the period that it last added to the block. */
  private readonly lastPeriodIds: Int32Array;
  private first: RowEntry | undefined;
  private blocks = 0;

  constructor(
    private readonly table: Table,
    fileName: string,
    private readonly facts: FactReader,
  ) {
    this.shared = collectSharedTerms(table, fileName);
    this.blockRows = countBlockRows(table.width);
    this.lastPeriodIds = new Int32Array(table.width);
  }

  /** Takes the row that `reader` and `facts` have read. If it starts a block, the one before it is added to `documents`. */
  addRow(documents: SearchDocument[], { rowLabels, cells }: RecordReader, row: number, entry: RowEntry): void {
    if (this.first && entry.position >= this.first.position + this.blockRows) this.endBlock(documents);
    this.first ??= entry;
    const unit = this.table.data.rows.units[row];
    if (rowLabels.path !== '') this.labels.push(rowLabels.path);
    if (unit) this.labels.push(unit);
    const isSpelled = this.blocks < MAX_SPELLED_BLOCKS;
    const { isFact, periodIds, periods } = this.facts;
    const { columns, rows } = this.table.data;
    for (let column = 0, lastId = 0; column < cells.kinds.length; column++) {
      const id = isSpelled && isFact[column] === 1 ? periodIds[column]! : 0;
      if (id !== 0 && id !== lastId && id !== this.lastPeriodIds[column]) {
        this.periodTerms.add((this.termsByPeriodId[id] ??= listPeriodTerms(periods[id]!.period ?? '')));
        this.lastPeriodIds[column] = lastId = id;
      }
      const kind = cells.kinds[column];
      if (kind === CellKind.Text) this.texts.push(cells.text(column));
      else if (!isSpelled) continue;
      else if (kind === CellKind.Date)
        this.periodTerms.add(listDayTerms(Math.floor(cells.numbers[column]! / DAY_MILLISECONDS)));
      // A whole number that may be the row's key, unless it is its label already.
      else if (kind === CellKind.Number && (column === 0 || columns[column]!.role === 'label'))
        if (Number.isSafeInteger(cells.numbers[column]) && rows.steps.columns[rows.headers[row]!] !== column)
          // `String` would keep each text in V8's cache, and so fill the old heap.
          this.texts.push(cells.numbers[column]!.toFixed());
    }
  }

  endBlock(documents: SearchDocument[]): void {
    if (!this.first) return;
    const [labels, texts] = [this.labels.splice(0), new Set(this.texts.splice(0))];
    const terms = new DocumentTerms(this.shared);
    for (const ofPeriod of this.periodTerms) terms.addTerms(ofPeriod);
    if (this.blocks++ >= MAX_SPELLED_BLOCKS) terms.addHashed([...labels, ...texts].join(' '));
    else {
      const steps = new Set(labels.flatMap(splitSteps));
      terms.add('labels', steps).add(
        'body',
        [...texts].filter((text) => !steps.has(text)),
      );
    }
    documents.push(terms.toDocument(this.first.id));
    this.periodTerms.clear();
    this.lastPeriodIds.fill(0);
    this.first = undefined;
  }
}
