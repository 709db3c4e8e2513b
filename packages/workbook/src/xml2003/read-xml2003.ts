import { parseDefinedName } from '../defined-name';
import { columnLetters } from '../grid/area';
import type { SheetBuilder } from '../sheet-builder';
import type { SheetInfo } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import { scanFile } from '../xml/scan-file';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';
import { Styles } from './styles';
import { Table } from './table';

const SHEET_OPTIONS = new Set(['Visible', 'FreezePanes', 'SplitHorizontal', 'SplitVertical']);
const ABSOLUTE_RANGE = /!(?:R(\d+))?(?:C(\d{1,5}))?(?::(?:R(\d+))?(?:C(\d{1,5}))?)?$/;

/** `=Sales!R1C1:R9C4` gives `=Sales!A1:D9`. A range that is relative gives nothing. */
function withLetters(formula: string): string {
  const match = ABSOLUTE_RANGE.exec(formula);
  if (!match) return '';
  const [, top = '', left, bottom = top, right = left] = match;
  const letters = (column: string | undefined): string => (column ? columnLetters(Number(column) - 1) : '');
  return `${formula.slice(0, match.index)}!${letters(left)}${top}:${letters(right)}${bottom}`;
}

class Document implements XmlHandler {
  wantsText = false;
  readonly sheetList: SheetInfo[] = [];
  private readonly styles: Styles;
  private date1904 = false;
  private section: 'Styles' | 'Table' | 'WorksheetOptions' | undefined;
  private sheet: SheetBuilder | undefined;
  private table: Table | undefined;
  private readonly options = new Map<string, string>();
  private option = '';

  constructor(private readonly book: WorkbookBuilder) {
    this.styles = new Styles(book.styles);
  }

  open(tag: Tag): void {
    const { name } = tag;
    if (name === 'Styles' || name === 'Table' || name === 'WorksheetOptions') this.section ??= name;
    if (this.section === 'Table') {
      this.table?.open(tag);
      this.wantsText = this.table?.wantsText ?? false;
    } else if (this.section === 'Styles') this.styles.open(tag);
    else if (this.section === 'WorksheetOptions') this.openOption(name);
    else if (name === 'Worksheet') this.openSheet(tag);
    else if (name === 'NamedRange') this.addName(tag);
    else if (name === 'Date1904') this.date1904 = true;
  }

  text(text: string): void {
    if (this.section === 'Table') this.table?.text(text);
    else this.options.set(this.option, `${this.options.get(this.option)}${text}`);
  }

  close(name: string): void {
    if (name === this.section) this.section = undefined;
    else if (this.section === 'Table') this.table?.close(name);
    else if (name === 'Worksheet') this.closeSheet();
    this.wantsText = this.section === 'Table' && (this.table?.wantsText ?? false);
  }

  private openOption(name: string): void {
    this.wantsText = SHEET_OPTIONS.has(name);
    if (this.wantsText) this.options.set((this.option = name), '');
  }

  private openSheet(tag: Tag): void {
    const { book, sheetList } = this;
    const index = sheetList.length;
    // Whether it is hidden is said only after its cells.
    const info = { name: tag.get('Name') ?? `Sheet${index + 1}`, hidden: false };
    sheetList.push(info);
    this.options.clear();
    this.sheet = book.mayWant(info, index) ? book.startSheet(index) : undefined;
    this.table = this.sheet && new Table(this.sheet, book, this.styles, this.date1904);
  }

  private closeSheet(): void {
    const { sheet, options } = this;
    this.sheetList.at(-1)!.hidden = /hidden/i.test(options.get('Visible') ?? '');
    if (!sheet || !options.has('FreezePanes')) return;
    sheet.frozenRows = Number(options.get('SplitHorizontal')) || 0;
    sheet.frozenColumns = Number(options.get('SplitVertical')) || 0;
  }

  private addName(tag: Tag): void {
    const definedName = parseDefinedName(tag.get('Name') ?? '', withLetters(tag.get('RefersTo') ?? ''));
    if (definedName) this.book.definedNames.push(definedName);
  }
}

/** Reads Excel's "XML Spreadsheet 2003". */
export async function readXml2003(bytes: Uint8Array, book: WorkbookBuilder): Promise<void> {
  const document = new Document(book);
  await scanFile(bytes, document, book);
  book.listSheets(document.sheetList);
}
