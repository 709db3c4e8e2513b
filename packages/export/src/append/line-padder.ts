/** Follows the lines of CSV or TSV text piece by piece, and adds `padding` to the end of each. */
export class LinePadder {
  /** The most fields that a line has had. */
  width = 0;
  private state: 'line-start' | 'field-start' | 'plain' | 'quoted' | 'after-quote' = 'line-start';
  private fields = 1;

  constructor(
    private readonly delimiter: string,
    private readonly padding: string,
  ) {}

  get isInQuotes(): boolean {
    return this.state === 'quoted';
  }

  get isAtLineStart(): boolean {
    return this.state === 'line-start';
  }

  pad(text: string): string {
    let [padded, copied] = ['', 0];
    for (let at = 0; at < text.length; at++) {
      const character = text[at];
      if (this.state === 'quoted') {
        if (character === '"') this.state = 'after-quote';
      } else if (character === this.delimiter) {
        this.fields++;
        this.state = 'field-start';
      } else if (character === '\n' || character === '\r') {
        if (this.state === 'line-start') continue;
        padded += text.slice(copied, at) + this.padding;
        copied = at;
        this.width = Math.max(this.width, this.fields);
        this.fields = 1;
        this.state = 'line-start';
      } else this.state = character === '"' && this.state !== 'plain' ? 'quoted' : 'plain';
    }
    return padded + text.slice(copied);
  }
}
