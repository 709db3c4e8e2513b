import { damaged, quote } from '../errors';
import { ATTRIBUTES, withoutSections } from '../xml/text';
import { type MemoryBudget, RowBlock } from './row-block';
import { findRowSpan } from './row-xml';
import { BLOCK_LENGTH } from './sheet-data';

const DATA_START = new RegExp(String.raw`<((?:[\w.-]+:)?)sheetData(${ATTRIBUTES})(/?)>`);

/** Takes a sheet's XML piece by piece, and splits it into blocks of rows and the frame around them. */
export class SheetSplitter {
  readonly blocks: RowBlock[] = [];
  /** The sheet with an empty `<sheetData/>`. */
  private frame = '';
  private rest = '';
  private state: 'before rows' | 'in rows' | 'after rows' = 'before rows';
  private prefix = '';

  constructor(
    private readonly sheetName: string,
    private readonly budget: MemoryBudget,
  ) {}

  push(xml: string): void {
    this.rest += xml;
    if (this.state === 'before rows') this.findStart();
    if (this.state === 'in rows') this.takeRows();
  }

  /** Returns the frame. */
  finish(): string {
    if (this.state === 'in rows') throw damaged(`the rows of the sheet ${quote(this.sheetName)} have no end`);
    return this.frame + this.rest;
  }

  private findStart(): void {
    const match = DATA_START.exec(this.rest);
    if (!match) return;
    const [tag, prefix = '', attributes, slash] = match;
    this.prefix = prefix;
    this.frame = `${this.rest.slice(0, match.index)}<${prefix}sheetData${attributes}/>`;
    this.rest = this.rest.slice(match.index + tag.length);
    this.state = slash ? 'after rows' : 'in rows';
  }

  private takeRows(): void {
    if (this.rest.includes('<!')) {
      this.rest = withoutSections(this.rest);
      // A section that is still open may hold what looks like a tag.
      if (this.rest.includes('<!')) return;
    }
    const end = new RegExp(String.raw`</${this.prefix}sheetData\s*>`).exec(this.rest);
    const rows = this.rest.slice(0, end?.index);
    const rowStart = new RegExp(String.raw`<${this.prefix}row[\s/>]`, 'g');
    let start = 0;
    for (rowStart.lastIndex = BLOCK_LENGTH; ; rowStart.lastIndex = start + BLOCK_LENGTH) {
      const next = rowStart.exec(rows)?.index;
      if (next === undefined) break;
      this.addBlock(rows.slice(start, next));
      start = next;
    }
    if (end) {
      this.addBlock(rows.slice(start));
      this.state = 'after rows';
    }
    this.rest = this.rest.slice(end ? end.index + end[0].length : start);
  }

  private addBlock(xml: string): void {
    const span = findRowSpan(xml, this.blocks.at(-1)?.last ?? -1, this.sheetName);
    if (span) this.blocks.push(new RowBlock(xml, span, this.budget));
  }
}
