/** The formatting that tells headers, labels and totals from data. A format that lacks some of it leaves that plain. */
export interface CellStyle {
  bold: boolean;
  italic: boolean;
  /** Struck through. */
  struck: boolean;
  /** In points; 0 where unknown. */
  fontSize: number;
  /** In levels, as Excel counts them. */
  indent: number;
  /** `across` is Excel's "centre across selection". */
  align: 'general' | 'left' | 'center' | 'right' | 'across';
  /** Equal for equal fills within a workbook; empty for none. */
  fill: string;
  borderTop: boolean;
  borderBottom: boolean;
  borderLeft: boolean;
  borderRight: boolean;
  /** As Excel spells it, such as `#,##0.00` or `0.0%`; empty for General. */
  numberFormat: string;
}

const PLAIN: CellStyle = {
  bold: false,
  italic: false,
  struck: false,
  fontSize: 0,
  indent: 0,
  align: 'general',
  fill: '',
  borderTop: false,
  borderBottom: false,
  borderLeft: false,
  borderRight: false,
  numberFormat: '',
};

const MAX_STYLES = 2 ** 16;

/** Numbers the distinct styles of a workbook. Number 0 is plain. */
export class StyleList {
  readonly styles: CellStyle[] = [PLAIN];
  private readonly numbers = new Map([[Object.values(PLAIN).join(), 0]]);

  add(traits: Partial<CellStyle>): number {
    const style = { ...PLAIN, ...traits };
    const key = Object.values(style).join();
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    // Excel itself allows fewer, and formatting is only a hint.
    if (this.styles.length === MAX_STYLES) return 0;
    this.numbers.set(key, this.styles.length);
    return this.styles.push(style) - 1;
  }
}
