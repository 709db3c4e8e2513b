import type { Area, Span } from '@eparse/workbook';
import { containsCell } from '../areas';
import type { ChangeLog } from '../changes/log';
import type { Shift } from '../changes/shift';
import { followInCells, shiftLines } from './catch-up';
import { type MemoryBudget, RowBlock } from './row-block';
import { type Cell, emptyRow, formatRow, isFilled, type Row } from './row-xml';
import { SharedFormulas } from './shared-formulas';

/** Characters of XML. An edit of one cell parses its whole block. */
export const BLOCK_LENGTH = 1 << 13;
const MAX_ADDED_ROWS = 500;
/** The zip writer takes each piece to another thread and back. */
const BLOCKS_PER_PIECE = 16;

type BlockFilter = (block: RowBlock) => boolean;

/** What all the sheets of a workbook share. */
export interface SheetContext {
  budget: MemoryBudget;
  log: ChangeLog;
}

export const inRows =
  ({ top, bottom }: Pick<Area, 'top' | 'bottom'>) =>
  ({ first, last }: Span): boolean =>
    last >= top && first <= bottom;

const sharesFormulas: BlockFilter = ({ hasSharedFormulas }) => hasSharedFormulas;

const findLastColumn = (rows: Row[]): number =>
  rows.reduce((last, { cells }) => Math.max(last, cells.findLast(isFilled)?.column ?? -1), -1);

/** The rows of a sheet. A block catches up with the workbook's edits when it is read. */
export class SheetData {
  /** Whether the blocks that have caught up differ from the file. */
  isChanged = false;
  /** The block that `rowToEdit` last parsed stays so, since the next cell to be set is usually near. */
  private open: { place: number; rows: Row[]; addedRows: number; version: number } | undefined;
  private lastRead: { block: RowBlock; rows: Row[] } | undefined;
  private isSpelledOut = false;

  constructor(
    private readonly sheetKey: string,
    private blocks: RowBlock[],
    /** That of the sheet's own elements. */
    readonly prefix: string,
    private readonly context: SheetContext,
  ) {}

  has(filter: BlockFilter): boolean {
    return this.close().some(filter);
  }

  /** The rows of the blocks that pass `filter`. Not to be changed. */
  *rows(filter: BlockFilter): Generator<Row> {
    const blocks = this.close();
    for (let place = 0; place < blocks.length; place++) if (filter(blocks[place]!)) yield* this.read(place);
  }

  /** Not to be changed. */
  findRow(index: number): Row | undefined {
    return (this.openRows(index) ?? this.read(this.findBlock(index))).find((row) => row.index === index);
  }

  /** The cells in an area that have a value or a formula, in reading order. */
  *filledCells(area: Area): Generator<[Row, Cell]> {
    const isInRows = inRows(area);
    for (const row of this.rows((block) => isInRows(block) && block.lastColumn >= area.left))
      for (const cell of row.cells) if (containsCell(area, row.index, cell.column) && isFilled(cell)) yield [row, cell];
  }

  isBlank(area: Area): boolean {
    return this.filledCells(area).next().done === true;
  }

  /** A row to change in place, which is added if it is missing. It is valid until the next call of any method. */
  rowToEdit(index: number): Row {
    if (!this.openRows(index)) {
      const place = this.findBlock(index);
      this.open = { place, rows: this.take(place), addedRows: 0, version: this.context.log.version };
    }
    const open = this.open!;
    this.isChanged = true;
    const at = open.rows.findLastIndex((row) => row.index <= index);
    if (open.rows[at]?.index === index) return open.rows[at];
    open.rows.splice(at + 1, 0, emptyRow(index));
    open.addedRows++;
    return open.rows[at + 1]!;
  }

  /** Passes the rows of each block through `update`, which changes them in place and returns whether it did. */
  updateBlocks(filter: BlockFilter, update: (rows: Row[]) => boolean): void {
    this.close().forEach((block, place) => {
      const rows = filter(block) ? this.take(place) : undefined;
      if (!rows || !update(rows)) return;
      this.replace(place, rows);
      this.isChanged = true;
    });
  }

  /** Changes cells in place. `update` returns whether it changed the cell. */
  updateCells(filter: BlockFilter, update: (cell: Cell, row: number) => boolean): void {
    this.updateBlocks(filter, (rows) => {
      let isChanged = false;
      for (const { index, cells } of rows) for (const cell of cells) isChanged = update(cell, index) || isChanged;
      return isChanged;
    });
  }

  /** Gives each cell that shares a formula its own text. Call it before reading, moving or overwriting any. */
  spellOutFormulas(): void {
    if (this.isSpelledOut) return;
    this.isSpelledOut = true;
    const shared = new SharedFormulas(this.rows(sharesFormulas));
    this.blocks.forEach((block, place) => {
      if (block.hasSharedFormulas) this.replace(place, shared.spellOut(this.take(place)));
    });
  }

  /** For whole rows or columns. Only the blocks' extents move now. */
  shift(shift: Shift): void {
    this.blocks = this.close().filter((block) => {
      if (shift.axis === 'rows' && block.last < shift.at) return true;
      block.isShifted = true;
      if (shift.axis === 'columns') block.lastColumn += Math.max(0, shift.count);
      const span = shift.axis === 'rows' ? shift.mapSpan(block) : block;
      if (span) [block.first, block.last] = [span.first, span.last];
      else block.release();
      this.isChanged ||= !span;
      return span !== undefined;
    });
  }

  catchUpAll(): void {
    for (const place of this.close().keys()) this.catchUp(place);
  }

  *content(): Generator<Buffer> {
    this.catchUpAll();
    const shared = this.isSpelledOut ? new SharedFormulas(this.rows(sharesFormulas)) : undefined;
    const spell = (block: RowBlock): Buffer =>
      shared && block.hasSharedFormulas ? Buffer.from(this.format(shared.share(block.parse()))) : block.bytes();
    for (let place = 0; place < this.blocks.length; place += BLOCKS_PER_PIECE)
      yield Buffer.concat(this.blocks.slice(place, place + BLOCKS_PER_PIECE).map(spell));
  }

  /** Returns the block's rows, if it had to parse them. */
  private catchUp(place: number): Row[] | undefined {
    const [block, { log }] = [this.blocks[place]!, this.context];
    if (block.version === log.version) return undefined;
    const changes = log.since(block.version);
    const own = changes(this.sheetKey);
    const mayFollow = own.steps.length > 0 ? block.hasFormulas : block.namesSheets;
    const { isShifted } = block;
    [block.version, block.isShifted] = [log.version, false];
    if (!mayFollow && !isShifted) return undefined;
    const rows = block.parse();
    const hasFollowed = mayFollow && followInCells(rows, this.sheetKey, changes);
    const shifted = shiftLines(rows, own);
    if (!hasFollowed && !shifted) return rows;
    this.replace(place, shifted ?? rows);
    this.isChanged = true;
    return shifted ?? rows;
  }

  /** A block's rows, which nothing else holds. */
  private take(place: number): Row[] {
    return place < this.blocks.length ? (this.catchUp(place) ?? this.blocks[place]!.parse()) : [];
  }

  private read(place: number): Row[] {
    if (place >= this.blocks.length) return [];
    const caughtUp = this.catchUp(place);
    const block = this.blocks[place]!;
    if (this.lastRead?.block !== block) {
      this.lastRead = { block, rows: caughtUp ?? block.parse() };
      block.lastColumn = findLastColumn(this.lastRead.rows);
    }
    return this.lastRead.rows;
  }

  /** Those of the open block, if a row belongs there and it is fit to stay open. Otherwise it is closed. */
  private openRows(index: number): Row[] | undefined {
    const { open } = this;
    if (open?.version === this.context.log.version && open.addedRows < MAX_ADDED_ROWS)
      if (open.place === this.findBlock(index)) return open.rows;
    this.close();
    return undefined;
  }

  /** The place of the last block that starts at or above a row, or of the first block. */
  private findBlock(index: number): number {
    let [low, high] = [0, this.blocks.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.blocks[middle]!.first <= index) low = middle;
      else high = middle;
    }
    return low;
  }

  /** Returns all the blocks. It leaves room in each, so that one that gains a few characters is not split. */
  private close(): RowBlock[] {
    if (!this.open) return this.blocks;
    const { place, rows, version } = this.open;
    this.open = undefined;
    this.blocks[place]?.release();
    const blocks: RowBlock[] = [];
    let [xml, start] = ['', 0];
    rows.forEach((row, at) => {
      xml += formatRow(row, this.prefix);
      if (xml.length < 1.5 * BLOCK_LENGTH && at < rows.length - 1) return;
      blocks.push(
        this.toBlock(xml, rows.slice(start, at + 1), { first: rows[start]!.index, last: row.index }, version),
      );
      [xml, start] = ['', at + 1];
    });
    this.blocks.splice(place, 1, ...blocks);
    return this.blocks;
  }

  private replace(place: number, rows: Row[]): void {
    const old = this.blocks[place]!;
    old.release();
    this.blocks[place] = this.toBlock(this.format(rows), rows, old, old.version);
  }

  private format(rows: Row[]): string {
    return rows.map((row) => formatRow(row, this.prefix)).join('');
  }

  private toBlock(xml: string, rows: Row[], span: Span, version: number): RowBlock {
    return Object.assign(new RowBlock(xml, span, this.context.budget), { version, lastColumn: findLastColumn(rows) });
  }
}
