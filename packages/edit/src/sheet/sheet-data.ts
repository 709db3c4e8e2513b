import type { Area, Span } from '@eparse/workbook';
import { containsCell } from '../areas';
import { type MemoryBudget, RowBlock } from './row-block';
import { type Cell, emptyRow, formatRow, isFilled, type Row } from './row-xml';

/** Characters of XML. Small enough to parse for one cell, and to stay in the garbage collector's young generation. */
export const BLOCK_LENGTH = 1 << 16;

type BlockFilter = (block: RowBlock) => boolean;

export const inRows =
  ({ top, bottom }: Pick<Area, 'top' | 'bottom'>) =>
  ({ first, last }: Span): boolean =>
    last >= top && first <= bottom;

/** The rows of a sheet. */
export class SheetData {
  isChanged = false;
  /** The block that `rowToEdit` last parsed stays so, since the next cell to be set is usually near. */
  private open: { place: number; rows: Row[]; addedRows: number } | undefined;

  constructor(
    private blocks: RowBlock[],
    /** That of the sheet's own elements. */
    readonly prefix: string,
    private readonly budget: MemoryBudget,
  ) {}

  has(filter: BlockFilter): boolean {
    return this.allBlocks().some(filter);
  }

  /** The rows of the blocks that pass `filter`. Changes to them are not kept. */
  *rows(filter: BlockFilter): Generator<Row> {
    for (const block of this.allBlocks()) if (filter(block)) yield* block.parse();
  }

  /** Not to be changed. */
  findRow(index: number): Row | undefined {
    const place = this.findBlock(index);
    const rows = this.open?.place === place ? this.open.rows : this.blocks[place]?.parse();
    return rows?.find((row) => row.index === index);
  }

  /** The cells in an area that have a value or a formula, in reading order. */
  *filledCells(area: Area): Generator<[Row, Cell]> {
    for (const row of this.rows(inRows({ top: area.top, bottom: area.bottom })))
      for (const cell of row.cells) if (containsCell(area, row.index, cell.column) && isFilled(cell)) yield [row, cell];
  }

  isBlank(area: Area): boolean {
    return this.filledCells(area).next().done === true;
  }

  /** A row to change in place, which is added if it is missing. It is valid until the next call of any method. */
  rowToEdit(index: number): Row {
    const maxAddedRows = 500;
    if (this.open && (this.open.place !== this.findBlock(index) || this.open.addedRows >= maxAddedRows)) this.close();
    const place = this.findBlock(index);
    const open = (this.open ??= { place, rows: this.blocks[place]?.parse() ?? [], addedRows: 0 });
    this.isChanged = true;
    const at = open.rows.findLastIndex((row) => row.index <= index);
    if (open.rows[at]?.index === index) return open.rows[at];
    open.rows.splice(at + 1, 0, emptyRow(index));
    open.addedRows++;
    return open.rows[at + 1]!;
  }

  /** Passes the rows of each block through `update`, which returns their successors, or undefined if nothing changed. */
  updateBlocks(filter: BlockFilter, update: (rows: Row[]) => Row[] | undefined): void {
    const blocks = this.allBlocks();
    // Each old block is let go of at once, so that the sheet is never in memory twice.
    const updated: RowBlock[] = [];
    for (let block = blocks.shift(); block; block = blocks.shift()) {
      const rows = filter(block) ? update(block.parse()) : undefined;
      if (rows) block.release();
      updated.push(...(rows ? this.toBlocks(rows) : [block]));
      this.isChanged ||= rows !== undefined;
    }
    this.blocks = updated;
  }

  /** Changes cells in place. `update` returns whether it changed the cell. */
  updateCells(filter: BlockFilter, update: (cell: Cell, row: number) => boolean): void {
    this.updateBlocks(filter, (rows) => {
      let isChanged = false;
      for (const { index, cells } of rows) for (const cell of cells) isChanged = update(cell, index) || isChanged;
      return isChanged ? rows : undefined;
    });
  }

  *content(): Generator<Uint8Array> {
    for (const block of this.allBlocks()) yield block.bytes();
  }

  private allBlocks(): RowBlock[] {
    this.close();
    return this.blocks;
  }

  /** The place of the last block that starts at or above a row, or of the first block. */
  private findBlock(index: number): number {
    return Math.max(
      0,
      this.blocks.findLastIndex(({ first }) => first <= index),
    );
  }

  private close(): void {
    if (!this.open) return;
    const { place, rows } = this.open;
    this.open = undefined;
    this.blocks[place]?.release();
    this.blocks.splice(place, 1, ...this.toBlocks(rows));
  }

  /** Leaves room in each block, so that one that gains a few characters is not split. */
  private toBlocks(rows: Row[]): RowBlock[] {
    const blocks: RowBlock[] = [];
    let xml = '';
    let first = 0;
    rows.forEach((row, place) => {
      if (xml === '') first = row.index;
      xml += formatRow(row, this.prefix);
      if (xml.length < 1.5 * BLOCK_LENGTH && place < rows.length - 1) return;
      blocks.push(new RowBlock(xml, { first, last: row.index }, this.budget));
      xml = '';
    });
    return blocks;
  }
}
