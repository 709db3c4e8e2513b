import { readAlignment, type BinaryFont, BOLD_WEIGHT, toFont } from '../biff/values';
import { toHex } from '../binary';
import type { CellStyle, StyleList } from '../grid/style';
import { formatCode, formatRole } from '../number-format';
import type { CellFormat } from '../xlsx/styles-part';
import { Brt } from './record-types';
import type { Records } from './records';

type Traits = Partial<CellStyle>;

const GRADIENT = 0x28;
const [INDEXED, RGB, THEME] = [1, 2, 3];
/** White paint hides the grid lines, and marks nothing. */
const WHITE = /^(rgb:ffffff|indexed:(1|9|65)|theme:0)$/;

function readFont(record: Records): BinaryFont {
  const [twips, flags, weight] = [record.u16(), record.u16(), record.u16()];
  return toFont(twips, flags, weight >= BOLD_WEIGHT, record.left >= 2 ? record.u16() : 0);
}

function readFill(record: Records): Traits {
  const pattern = record.u32();
  if (pattern === 0 || pattern === GRADIENT) return { fill: pattern === 0 ? '' : 'gradient' };
  const [source, index, tint, rgb] = [record.u8() >> 1, record.u8(), record.u16(), toHex(record.slice(3))];
  const base = { [INDEXED]: `indexed:${index}`, [RGB]: `rgb:${rgb}`, [THEME]: `theme:${index}` }[source] ?? '';
  const fill = base && tint ? `${base}/${tint}` : base;
  return { fill: WHITE.test(fill) ? '' : fill };
}

function readBorder(record: Records): Traits {
  const hasLine = (before: number): boolean => record.skip(before).u8() !== 0;
  return { borderTop: hasLine(1), borderBottom: hasLine(9), borderLeft: hasLine(9), borderRight: hasLine(9) };
}

/** Reads styles.bin, in which fonts, fills, borders and number formats come before the cell formats that use them. */
export class StylesPart {
  readonly formats: CellFormat[] = [];
  readonly fonts: BinaryFont[] = [];
  private inCellFormats = false;
  private readonly codes = new Map<number, string>();
  private readonly fills: Traits[] = [];
  private readonly borders: Traits[] = [];

  constructor(private readonly styles: StyleList) {}

  read(record: Records): void {
    const { type } = record;
    if (type === Brt.NumberFormat) this.codes.set(record.u16(), record.text());
    else if (type === Brt.Font) this.fonts.push(readFont(record));
    else if (type === Brt.Fill) this.fills.push(readFill(record));
    else if (type === Brt.Border) this.borders.push(readBorder(record));
    else if (type === Brt.BeginCellXfs || type === Brt.EndCellXfs) this.inCellFormats = type === Brt.BeginCellXfs;
    else if (type === Brt.Xf && this.inCellFormats) this.formats.push(this.readFormat(record));
  }

  private readFormat(record: Records): CellFormat {
    const id = record.skip(2).u16();
    const numberFormat = formatCode(id, this.codes.get(id));
    const shared = [this.fonts[record.u16()]?.traits, this.fills[record.u16()], this.borders[record.u16()]];
    const own = { numberFormat, indent: record.skip(1).u8(), align: readAlignment(record.u8()) };
    return { role: formatRole(numberFormat), style: this.styles.add(...shared, own) };
  }
}
