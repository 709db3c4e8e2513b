import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Span } from '@eparse/workbook';
import { holdsFormula } from './cell-formula';
import { parseRows, type Row } from './row-xml';

/** A workbook keeps this much of its rows as plain XML, and the rest deflated, at about a sixth of the size. */
const MAX_PLAIN_BYTES = 128 << 20;

/** Shared by the blocks of one workbook. */
export class MemoryBudget {
  freeBytes = MAX_PLAIN_BYTES;
}

/** Some consecutive rows of a sheet, as XML. A sheet of any size is read and changed one block at a time. */
export class RowBlock implements Span {
  /** These follow each edit at once, and may take in more rows than the block holds. */
  first: number;
  last: number;
  /** No value stands to the right of it. */
  lastColumn = Infinity;
  /** That of the `ChangeLog` when the XML was last up to date. */
  version = 0;
  /** Whether its cells may have shifted since then. */
  isShifted = false;
  readonly hasFormulas: boolean;
  /** Whether a formula may name a sheet. */
  readonly namesSheets: boolean;
  readonly hasSharedFormulas: boolean;
  /** Whether it may hold an array formula or a data table. */
  readonly hasArrays: boolean;
  /** The row before its first, in case that has no number. */
  private readonly previousRow: number;
  private readonly stored: Buffer;
  private readonly isDeflated: boolean;

  constructor(
    xml: string,
    span: Span,
    private readonly budget: MemoryBudget,
  ) {
    this.first = span.first;
    this.last = span.last;
    this.previousRow = span.first - 1;
    this.hasFormulas = holdsFormula(xml);
    this.namesSheets = this.hasFormulas && /!|&#/.test(xml);
    this.hasSharedFormulas = this.hasFormulas && /["']shared["']/.test(xml);
    this.hasArrays = this.hasFormulas && /["'](?:array|dataTable)["']/.test(xml);
    const bytes = Buffer.from(xml);
    this.isDeflated = bytes.length > budget.freeBytes;
    // zlib's result is a view of a larger buffer, which a copy lets go of.
    this.stored = this.isDeflated ? Buffer.from(deflateRawSync(bytes, { level: 1 })) : bytes;
    if (!this.isDeflated) budget.freeBytes -= bytes.length;
  }

  bytes(): Buffer {
    return this.isDeflated ? inflateRawSync(this.stored) : this.stored;
  }

  parse(): Row[] {
    return parseRows(this.bytes().toString(), this.previousRow);
  }

  /** Call it once, when the block is replaced. */
  release(): void {
    if (!this.isDeflated) this.budget.freeBytes += this.stored.length;
  }
}
