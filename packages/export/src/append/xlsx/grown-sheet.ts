import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { MOST_ROWS, type Sheet } from '../../xlsx/fill-sheets';
import { contentOf } from './markup';

/** A sheet's new rows. They wait for the end, deflated, since the zip is written in one go. */
export class GrownSheet implements Sheet {
  /** The cells that the header gains, as one row of XML. */
  private header: string | undefined;
  private readonly chunks: Buffer[] = [];

  constructor(
    readonly name: string,
    readonly path: string,
    public columns: readonly string[],
    /** Counted from 1, as `lastRow` is. */
    readonly headerRow: number,
    public lastRow: number,
  ) {}

  get isFull(): boolean {
    return this.lastRow >= MOST_ROWS;
  }

  widen(header: string, columns: readonly string[]): void {
    this.header = this.header?.replace('</row>', () => contentOf(header) + '</row>') ?? header;
    this.columns = columns;
  }

  write(xml: string): Promise<void> {
    // The result is a view of a larger block, which a copy lets go of.
    this.chunks.push(Buffer.from(deflateRawSync(xml, { level: 1 })));
    return Promise.resolve();
  }

  /** In the order of their numbers. */
  *newRows(): Generator<string> {
    if (this.header !== undefined) yield this.header;
    for (const chunk of this.chunks)
      yield* inflateRawSync(chunk)
        .toString()
        .split(/(?=<row )/);
  }
}
