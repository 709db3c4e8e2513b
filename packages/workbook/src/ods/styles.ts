import type { CellStyle, StyleList } from '../grid/style';
import type { Limits } from '../limits';
import { formatRole } from '../number-format';
import type { RunFont } from '../text-runs';
import type { CellFormat } from '../xlsx/styles-part';
import type { Tag } from '../xml/tag';
import { DataStyles } from './data-styles';

type Traits = Partial<CellStyle>;

interface NamedStyle {
  parent: string | undefined;
  dataStyle: string | undefined;
  traits: Traits;
}

const ALIGNMENTS = new Map<string, CellStyle['align']>([
  ['start', 'left'],
  ['left', 'left'],
  ['center', 'center'],
  ['end', 'right'],
  ['right', 'right'],
]);
const BORDERS = [
  { attribute: 'border-top', side: 'borderTop' },
  { attribute: 'border-bottom', side: 'borderBottom' },
  { attribute: 'border-left', side: 'borderLeft' },
  { attribute: 'border-right', side: 'borderRight' },
] as const;
const POINTS: Record<string, number> = { pt: 1, pc: 12, px: 0.75, in: 72, cm: 72 / 2.54, mm: 7.2 / 2.54 };
/** One level of indent is 10 points from Excel, and from 7 to 10, by the font, from LibreOffice. */
const POINTS_PER_INDENT = 9;
const MAX_INHERITANCE_DEPTH = 16;

function toPoints(length: string | undefined): number | undefined {
  const points = length === undefined ? NaN : parseFloat(length) * (POINTS[length.slice(-2)] ?? NaN);
  return Number.isFinite(points) ? points : undefined;
}

function readText(tag: Tag, traits: Traits): void {
  const weight = tag.get('font-weight');
  const slant = tag.get('font-style');
  const size = toPoints(tag.get('font-size'));
  if (weight) traits.bold = weight === 'bold' || Number(weight) >= 600;
  if (slant) traits.italic = slant !== 'normal';
  if (size) traits.fontSize = size;
  const line = tag.get('text-line-through-style');
  if (line) traits.struck = line !== 'none';
}

/** A text's position is `super`, `sub`, or how far it is raised in percent, and then its size. */
const isRaised = (position = ''): boolean => position.startsWith('super') || parseFloat(position) > 0;

function readParagraph(tag: Tag, traits: Traits): void {
  const align = tag.get('text-align');
  const margin = toPoints(tag.get('margin-left'));
  if (align) traits.align = ALIGNMENTS.get(align) ?? 'general';
  if (margin !== undefined) traits.indent = margin > 0 ? Math.max(1, Math.round(margin / POINTS_PER_INDENT)) : 0;
}

function readCell(tag: Tag, traits: Traits): void {
  const fill = tag.get('background-color')?.toLowerCase();
  if (fill) traits.fill = fill === 'transparent' || fill === '#ffffff' ? '' : fill;
  if (tag.get('text-align-source') === 'value-type') traits.align = 'general';
  const outline = tag.get('border');
  for (const { attribute, side } of BORDERS) {
    const line = tag.get(attribute) ?? outline;
    if (line) traits[side] = !/none|hidden/.test(line);
  }
}

/** Collects the styles of cells and sheets, from styles.xml and from the content. */
export class OdsStyles {
  /** The day from which numbers that are shown as dates count. */
  nullDate = Date.UTC(1899, 11, 30);
  private readonly cellStyles = new Map<string, NamedStyle>();
  private readonly dataStyles: DataStyles;
  private readonly hiddenSheets = new Set<string | undefined>();
  private readonly formats = new Map<string, CellFormat>();
  private readonly runFonts = new Map<string | undefined, RunFont>();
  private isTextStyle = false;
  private defaults: Traits = {};
  private name = '';
  private traits: Traits = {};

  constructor(
    private readonly styles: StyleList,
    limits: Limits,
  ) {
    this.dataStyles = new DataStyles(limits);
  }

  get wantsText(): boolean {
    return this.dataStyles.wantsText;
  }

  open(tag: Tag): void {
    if (this.dataStyles.open(tag)) return;
    switch (tag.name) {
      case 'style':
      case 'default-style':
        return this.openStyle(tag);
      case 'text-properties':
        readText(tag, this.traits);
        if (this.isTextStyle)
          this.runFonts.set(this.name, { raised: isRaised(tag.get('text-position')), struck: this.traits.struck });
        break;
      case 'paragraph-properties':
        return readParagraph(tag, this.traits);
      case 'table-cell-properties':
        return readCell(tag, this.traits);
      case 'table-properties':
        if (!tag.flag('display', true)) this.hiddenSheets.add(this.name);
    }
  }

  text(text: string): void {
    this.dataStyles.text(text);
  }

  close(name: string): void {
    this.dataStyles.close(name);
    // Lists have text properties too.
    if (name === 'style' || name === 'default-style') [this.traits, this.isTextStyle] = [{}, false];
  }

  hidesSheet(styleName: string | undefined): boolean {
    return this.hiddenSheets.has(styleName);
  }

  /** The font of a span of text. */
  runFont(styleName: string | undefined): RunFont | undefined {
    return this.runFonts.get(styleName);
  }

  format(styleName: string): CellFormat {
    let format = this.formats.get(styleName);
    if (!format) this.formats.set(styleName, (format = this.resolve(styleName)));
    return format;
  }

  private resolve(styleName: string): CellFormat {
    const layers: Traits[] = [];
    let dataStyle: string | undefined;
    let style = this.cellStyles.get(styleName);
    for (let depth = 0; style && depth < MAX_INHERITANCE_DEPTH; depth++) {
      layers.unshift(style.traits);
      dataStyle ??= style.dataStyle;
      style = style.parent === undefined ? undefined : this.cellStyles.get(style.parent);
    }
    const numberFormat = this.dataStyles.code(dataStyle);
    return { style: this.styles.add(this.defaults, ...layers, { numberFormat }), role: formatRole(numberFormat) };
  }

  private openStyle(tag: Tag): void {
    const traits = (this.traits = {});
    this.name = tag.get('name') ?? '';
    const family = tag.get('family');
    this.isTextStyle = family === 'text' && tag.name === 'style';
    if (family !== 'table-cell') return;
    if (tag.name === 'default-style') this.defaults = traits;
    else
      this.cellStyles.set(this.name, {
        parent: tag.get('parent-style-name'),
        dataStyle: tag.get('data-style-name'),
        traits,
      });
  }
}
