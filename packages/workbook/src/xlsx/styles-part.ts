import type { CellStyle, StyleList } from '../grid/style';
import { formatCode, type FormatRole, formatRole } from '../number-format';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';

/** What a cell's `s` attribute stands for. */
export interface CellFormat {
  role: FormatRole;
  style: number;
}

type Traits = Partial<CellStyle>;

const SECTIONS = new Set(['numFmts', 'fonts', 'fills', 'borders', 'cellXfs']);
const UNUSED_SECTIONS = new Set(['cellStyleXfs', 'cellStyles', 'dxfs', 'tableStyles', 'colors', 'extLst']);
const ALIGNMENTS = new Map<string | undefined, CellStyle['align']>([
  ['left', 'left'],
  ['center', 'center'],
  ['right', 'right'],
  ['centerContinuous', 'across'],
]);
const BORDERS = new Map<string, keyof CellStyle & `border${string}`>([
  ['top', 'borderTop'],
  ['bottom', 'borderBottom'],
  ['left', 'borderLeft'],
  ['start', 'borderLeft'],
  ['right', 'borderRight'],
  ['end', 'borderRight'],
]);
/** White paint hides the grid lines, and marks nothing. */
const WHITE = /^(rgb:(..)?ffffff|indexed:(1|9|65)|theme:0)$/i;

function readColour(tag: Tag): string {
  const source = ['rgb', 'theme', 'indexed'].find((name) => tag.get(name) !== undefined);
  const tint = tag.number('tint');
  const colour = source ? `${source}:${tag.get(source)}${tint ? `/${tint.toFixed(2)}` : ''}` : '';
  return WHITE.test(colour) ? '' : colour;
}

/** Reads styles.xml: for each cell format, whether it shows a date, and the traits that detection uses. */
export class StylesPart implements XmlHandler {
  private section = '';
  private hasPattern = false;
  private readonly codes = new Map<number, string>();
  private readonly fonts: Traits[] = [];
  private readonly fills: Traits[] = [];
  private readonly borders: Traits[] = [];
  private readonly formats: { numberFormat: number; font: number; fill: number; border: number; traits: Traits }[] = [];

  open(tag: Tag): void {
    if (SECTIONS.has(tag.name)) this.section = tag.name;
    else if (this.section === 'numFmts') this.codes.set(tag.number('numFmtId') ?? -1, tag.get('formatCode') ?? '');
    else if (this.section === 'fonts') this.readFont(tag);
    else if (this.section === 'fills') this.readFill(tag);
    else if (this.section === 'borders') this.readBorder(tag);
    else if (this.section === 'cellXfs') this.readFormat(tag);
    else if (UNUSED_SECTIONS.has(tag.name)) tag.skipContent();
  }

  close(name: string): void {
    if (name === this.section) this.section = '';
  }

  cellFormats(styles: StyleList): CellFormat[] {
    return this.formats.map(({ numberFormat, font, fill, border, traits }) => {
      const code = (traits.numberFormat = formatCode(numberFormat, this.codes.get(numberFormat)));
      return {
        role: formatRole(code),
        style: styles.add(this.fonts[font], this.fills[fill], this.borders[border], traits),
      };
    });
  }

  private readFont(tag: Tag): void {
    if (tag.name === 'font') this.fonts.push({});
    const font = this.fonts.at(-1) ?? {};
    if (tag.name === 'b') font.bold = tag.flag('val', true);
    else if (tag.name === 'i') font.italic = tag.flag('val', true);
    else if (tag.name === 'strike') font.struck = tag.flag('val', true);
    else if (tag.name === 'sz') font.fontSize = tag.number('val') ?? 0;
  }

  private readFill(tag: Tag): void {
    if (tag.name === 'fill') this.fills.push({});
    const fill = this.fills.at(-1) ?? {};
    if (tag.name === 'patternFill') this.hasPattern = (tag.get('patternType') ?? 'none') !== 'none';
    else if (tag.name === 'fgColor' && this.hasPattern) fill.fill = readColour(tag);
    else if (tag.name === 'gradientFill') fill.fill = 'gradient';
  }

  private readBorder(tag: Tag): void {
    if (tag.name === 'border') this.borders.push({});
    const border = this.borders.at(-1);
    const side = BORDERS.get(tag.name);
    if (!border || !side) return;
    border[side] = (tag.get('style') ?? 'none') !== 'none';
    tag.skipContent();
  }

  private readFormat(tag: Tag): void {
    const { formats } = this;
    if (tag.name === 'xf') {
      formats.push({
        numberFormat: tag.number('numFmtId') ?? 0,
        font: tag.number('fontId') ?? 0,
        fill: tag.number('fillId') ?? 0,
        border: tag.number('borderId') ?? 0,
        traits: { indent: 0, align: 'general', numberFormat: '' },
      });
    } else if (tag.name === 'alignment' && formats.length > 0) {
      const { traits } = formats.at(-1)!;
      traits.indent = tag.number('indent') ?? 0;
      traits.align = ALIGNMENTS.get(tag.get('horizontal')) ?? 'general';
    }
  }
}
