// The index has a document for each block of a table's rows, under the id of the block's first row.
import { CellKind, type Table } from '@eparse/core';
import type { RecordReader } from '@eparse/serializer';
import type { SearchDocument } from '../full-text-engine';
import { DocumentTerms } from './document';

// A search reads each candidate whole, so these bound its work. Changing them needs a migration.
const MAX_BLOCK_ROWS = 128;
const MIN_BLOCK_ROWS = 8;
const MAX_BLOCK_CELLS = 4096;

/** A longer table is a list, which may have a new word in every row. Its further blocks are indexed by hashes. */
const MAX_SPELLED_BLOCKS = 32;

export const countBlockRows = (width: number): number =>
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
  private first: RowEntry | undefined;
  private blocks = 0;

  constructor(
    private readonly table: Table,
    fileName: string,
  ) {
    this.shared = collectSharedTerms(table, fileName);
    this.blockRows = countBlockRows(table.width);
  }

  /** Takes the row that `reader` has read. If it starts a block, the one before it is added to `documents`. */
  addRow(documents: SearchDocument[], { rowLabels, cells }: RecordReader, row: number, entry: RowEntry): void {
    if (this.first && entry.position >= this.first.position + this.blockRows) this.endBlock(documents);
    this.first ??= entry;
    const unit = this.table.data.rows.units[row];
    if (rowLabels.path !== '') this.labels.push(rowLabels.path);
    if (unit) this.labels.push(unit);
    for (let column = 0; column < cells.kinds.length; column++)
      if (cells.kinds[column] === CellKind.Text) this.texts.push(cells.text(column));
  }

  endBlock(documents: SearchDocument[]): void {
    if (!this.first) return;
    const [labels, texts] = [this.labels.splice(0), this.texts.splice(0)];
    const terms = new DocumentTerms(this.shared);
    if (this.blocks++ >= MAX_SPELLED_BLOCKS) terms.addHashed([...labels, ...texts].join(' '));
    else {
      const steps = new Set(labels.flatMap(splitSteps));
      terms.add('labels', steps).add(
        'body',
        texts.filter((text) => !steps.has(text)),
      );
    }
    documents.push(terms.toDocument(this.first.id));
    this.first = undefined;
  }
}
