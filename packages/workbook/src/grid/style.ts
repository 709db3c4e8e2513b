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

/** Copying an object by spreading it is several times as slow. */
const createPlainStyle = (): CellStyle => ({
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
});

function toKey(style: CellStyle): string {
  const font = +style.bold | (+style.italic << 1) | (+style.struck << 2);
  const borders = +style.borderTop | (+style.borderBottom << 1) | (+style.borderLeft << 2) | (+style.borderRight << 3);
  return `${font | (borders << 3)},${style.fontSize},${style.indent},${style.align},${style.fill},${style.numberFormat}`;
}

const PLAIN = createPlainStyle();

export const MAX_STYLES = 2 ** 16;

/** Numbers the distinct styles of a workbook. Number 0 is plain. */
export class StyleList {
  readonly styles: CellStyle[] = [PLAIN];
  private readonly numbers = new Map([[toKey(PLAIN), 0]]);

  /** Of two layers that have a trait, the later decides. */
  add(...layers: (Partial<CellStyle> | undefined)[]): number {
    const style = createPlainStyle();
    for (const layer of layers) Object.assign(style, layer);
    const key = toKey(style);
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    // Excel itself allows fewer, and formatting is only a hint.
    if (this.styles.length === MAX_STYLES) return 0;
    this.numbers.set(key, this.styles.length);
    return this.styles.push(style) - 1;
  }
}
