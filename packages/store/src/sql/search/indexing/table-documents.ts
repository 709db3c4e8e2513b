// The index has a document for each block of a table's rows, under the id of the block's first row.
import { CellKind, type FactReader, type Table } from '@eparse/core';
import type { RecordReader } from '@eparse/serializer';
import type { SearchDocument } from '../full-text-engine';
import { listPeriodTerms, readPeriod } from '../text/periods';
import { DocumentTerms } from './document';

// A search reads each candidate whole, so these bound its work. Changing them needs a migration.
export const MAX_BLOCK_ROWS = 128;
export const MIN_BLOCK_ROWS = 8;
export const MAX_BLOCK_CELLS = 4096;

/** A longer table is a list, which may have a new word in every row. Its further blocks are indexed by hashes. */
const MAX_SPELLED_BLOCKS = 32;

const DAY_MILLISECONDS = 86_400_000;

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
  private readonly labels = new Set<string>();
  private readonly texts = new Set<string>();
  private readonly periodIds = new Set<number>();
  /** Those of the dates in its cells, in days from 1970. */
  private readonly days = new Set<number>();
  private first: RowEntry | undefined;
  private blocks = 0;

  constructor(
    private readonly table: Table,
    fileName: string,
    private readonly facts: FactReader,
  ) {
    this.shared = collectSharedTerms(table, fileName);
    this.blockRows = countBlockRows(table.width);
  }

  /** Takes the row that `reader` and `facts` have read. If it starts a block, the one before it is added to `documents`. */
  addRow(documents: SearchDocument[], { rowLabels, cells }: RecordReader, row: number, entry: RowEntry): void {
    if (this.first && entry.position >= this.first.position + this.blockRows) this.endBlock(documents);
    this.first ??= entry;
    const unit = this.table.data.rows.units[row];
    if (rowLabels.path !== '') this.labels.add(rowLabels.path);
    if (unit) this.labels.add(unit);
    const { isFact, periodIds } = this.facts;
    const { columns, rows } = this.table.data;
    for (let column = 0, lastPeriod = 0; column < cells.kinds.length; column++) {
      const [kind, number] = [cells.kinds[column], cells.numbers[column]!];
      if (isFact[column] === 1 && periodIds[column] !== lastPeriod)
        this.periodIds.add((lastPeriod = periodIds[column]!));
      if (kind === CellKind.Text) this.texts.add(cells.text(column));
      else if (kind === CellKind.Date) this.days.add(Math.floor(number / DAY_MILLISECONDS));
      // A whole number that may be the row's key, unless it is its label already.
      else if (kind === CellKind.Number && (column === 0 || columns[column]!.role === 'label'))
        if (Number.isSafeInteger(number) && rows.steps.columns[rows.headers[row]!] !== column)
          this.texts.add(String(number));
    }
  }

  endBlock(documents: SearchDocument[]): void {
    if (!this.first) return;
    const { labels, texts, periodIds, days } = this;
    const terms = new DocumentTerms(this.shared).addTerms(this.listPeriodTerms());
    const steps = new Set([...labels].flatMap(splitSteps));
    const others = [...texts].filter((text) => !steps.has(text));
    if (this.blocks++ >= MAX_SPELLED_BLOCKS) terms.addHashed([...steps, ...others].join(' '));
    else terms.add('labels', steps).add('body', others);
    documents.push(terms.toDocument(this.first.id));
    for (const gathered of [labels, texts, periodIds, days]) gathered.clear();
    this.first = undefined;
  }

  /** A block is found by the years and months of its facts and dates. Their days are told apart when it is read. */
  private listPeriodTerms(): string[] {
    const periods = new Set<string>();
    for (const id of this.periodIds) periods.add(this.facts.periods[id]!.period?.replace(/(?<=-\d\d)-\d\d$/, '') ?? '');
    const terms = [...periods].flatMap((period) => listPeriodTerms(readPeriod(period)?.parts));
    const months = new Set<number>();
    for (const day of this.days) {
      const date = new Date(day * DAY_MILLISECONDS);
      months.add(12 * date.getUTCFullYear() + date.getUTCMonth());
    }
    for (const month of months)
      terms.push(...listPeriodTerms({ year: Math.floor(month / 12), month: (month % 12) + 1 }));
    return terms;
  }
}
