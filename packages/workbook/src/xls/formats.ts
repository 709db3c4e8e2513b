import { readAlignment, type BinaryFont, BOLD_WEIGHT, toFont } from '../biff/values';
import { toHex } from '../binary';
import type { CellStyle } from '../grid/style';
import { formatCode, formatRole } from '../number-format';
import type { WorkbookBuilder } from '../workbook-builder';
import type { CellFormat } from '../xlsx/styles-part';
import { leaveOut } from './optional';
import { Rec } from './record-types';
import type { Records } from './records';

type Traits = Partial<CellStyle>;

/** An extended format: what a cell's format number stands for. */
interface Xf {
  font: number;
  numberFormat: number;
  /** The fill's place in the palette, if there is a fill. */
  colour: number | undefined;
  traits: Traits;
}

const FIRST_PALETTE_COLOUR = 8;
const PLAIN_XF: Xf = { font: 0, numberFormat: 0, colour: undefined, traits: {} };
const MISSING_FONT = 4;
const WHITE = 'ffffff';

/** The bits that say whether a cell has a top, a bottom, a left and a right line, in each version of BIFF. */
const BORDER_MASKS = {
  2: { top: 0x20, bottom: 0x40, left: 0x08, right: 0x10 },
  3: { top: 0x7, bottom: 0x70000, left: 0x700, right: 0x7000000 },
  5: { top: 0x7, bottom: 0x1c00000, left: 0x38, right: 0x1c0 },
  8: { top: 0xf00, bottom: 0xf000, left: 0xf, right: 0xf0 },
};

function toTraits(alignment: number, indent: number, lines: number, version: keyof typeof BORDER_MASKS): Traits {
  const { top, bottom, left, right } = BORDER_MASKS[version];
  return {
    align: readAlignment(alignment),
    indent,
    borderTop: (lines & top) !== 0,
    borderBottom: (lines & bottom) !== 0,
    borderLeft: (lines & left) !== 0,
    borderRight: (lines & right) !== 0,
  };
}

/** BIFF 2 keeps the format in two bytes of each cell. */
function xf2(bits: number): Xf {
  const traits = toTraits(bits >> 8, 0, bits >> 8, 2);
  return { font: (bits >> 6) & 3, numberFormat: bits & 0x3f, colour: bits & 0x8000 ? 0 : undefined, traits };
}

function readXf3(records: Records): Xf {
  const font = records.u8();
  const numberFormat = records.u8();
  const alignment = records.skip(2).u16();
  const area = records.u16();
  const lines = records.u32();
  const traits = toTraits(alignment, 0, lines, 3);
  return { font, numberFormat, colour: area & 0x3f ? (area >> 6) & 0x1f : undefined, traits };
}

/** [MS-XLS] 2.4.353. */
function readXf(records: Records): Xf {
  const font = records.u16();
  const numberFormat = records.u16();
  const alignment = records.skip(2).u16();
  if (records.variant.version < 8) {
    const colour = records.u16() & 0x7f;
    const area = records.u16();
    const lines = records.u16();
    const traits = toTraits(alignment, 0, (area << 16) | lines, 5);
    return { font, numberFormat, colour: area & 0x3f ? colour : undefined, traits };
  }
  const traits = toTraits(alignment, records.u16() & 0xf, records.u32(), 8);
  const pattern = records.u32() >>> 26;
  return { font, numberFormat, colour: pattern ? records.u16() & 0x7f : undefined, traits };
}

/** Collects the fonts, number formats, colours and cell formats of a workbook. */
export class Formats {
  /** By their number. */
  readonly fonts: (BinaryFont | undefined)[] = [];
  private readonly codes = new Map<number, string>();
  private readonly xfs: Xf[] = [];
  private readonly palette = new Map([1, 9, 65].map((index) => [index, WHITE]));

  constructor(private readonly book: WorkbookBuilder) {}

  /** Takes the current record, if it is about formatting. */
  read(records: Records): void {
    try {
      this.readRecord(records);
    } catch (error) {
      leaveOut('a format', error, this.book, 'A date that has it is read as a number.');
    }
  }

  /** Fonts and cell formats are known by their place, which a damaged one must keep. */
  private readRecord(records: Records): void {
    switch (records.type) {
      case Rec.Font:
      case Rec.Font3:
        return this.readFont(records);
      case Rec.Format2:
      case Rec.Format:
        return this.readCode(records);
      case Rec.Palette:
        return this.readPalette(records);
      case Rec.Xf3:
      case Rec.Xf4:
        this.xfs[this.xfs.push(PLAIN_XF) - 1] = readXf3(records);
        break;
      case Rec.Xf:
        this.xfs[this.xfs.push(PLAIN_XF) - 1] = readXf(records);
    }
  }

  cellFormats(): CellFormat[] {
    return this.xfs.map((xf) => this.resolve(xf));
  }

  biff2Format(bits: number): CellFormat {
    return this.resolve(xf2(bits));
  }

  private resolve({ font, numberFormat, colour, traits }: Xf): CellFormat {
    const fill = colour === undefined ? WHITE : (this.palette.get(colour) ?? `indexed:${colour}`);
    const code = formatCode(numberFormat, this.codes.get(numberFormat));
    const own = { numberFormat: code, fill: fill === WHITE ? '' : fill };
    return { role: formatRole(code), style: this.book.styles.add(this.fonts[font]?.traits, traits, own) };
  }

  private readFont(records: Records): void {
    const { fonts } = this;
    if (fonts.length === MISSING_FONT) fonts.push(undefined);
    const number = fonts.push(undefined) - 1;
    const twips = records.u16();
    const flags = records.u16();
    if (records.variant.version < 5) fonts[number] = toFont(twips, flags, (flags & 1) !== 0, 0);
    else
      fonts[number] = toFont(twips, flags, records.skip(2).u16() >= BOLD_WEIGHT, records.left >= 2 ? records.u16() : 0);
  }

  private readCode(records: Records): void {
    const { version } = records.variant;
    const statedId = records.type === Rec.Format ? records.u16() : 0;
    const length = version < 8 ? records.u8() : records.u16();
    // Some writers count the code's bytes, or the record's, and not its characters.
    const code = records.text(Math.min(length, records.charactersLeft));
    this.codes.set(version < 5 ? this.codes.size : statedId, code);
  }

  private readPalette(records: Records): void {
    records.skip(2);
    for (let index = FIRST_PALETTE_COLOUR; records.left >= 4; index++)
      this.palette.set(index, toHex(records.slice(4).subarray(0, 3)));
  }
}
