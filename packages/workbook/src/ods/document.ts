import { parseIso } from '../dates';
import { EparseError } from '../errors';
import { CellKind } from '../grid/grid';
import type { SheetBuilder } from '../sheet-builder';
import type { SheetInfo } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';
import { parseRange } from './ranges';
import { Repeats } from './repeats';
import { OdsSettings } from './settings';
import { OdsStyles } from './styles';
import { OdsTable } from './table';

/** The copy of another file's sheet that a link keeps, named `'file:///…'#Sheet1`. */
const LINKED_SHEET = /^'.+'#/;
/** A filter on a plain range is saved as a database range with such a name. */
const UNNAMED_RANGE = /^(__Anonymous_Sheet_DB__|$)/;
/** The elements beside the sheets that hold something to read. */
const CONTAINERS = new Set(['named-expressions', 'database-ranges', 'calculation-settings']);
const SECTIONS = new Set(['settings', 'styles', 'automatic-styles', 'spreadsheet']);

/** Reads the parts of an ods one after another, or the one document of a flat ods. */
export class OdsDocument implements XmlHandler {
  wantsText = false;
  private readonly settings = new OdsSettings();
  private readonly styles: OdsStyles;
  private readonly repeats: Repeats;
  private readonly sheetList: SheetInfo[] = [];
  private readonly sheets = new Map<string, SheetBuilder>();
  private section = '';
  private isSpreadsheet = false;
  private table: OdsTable | undefined;
  /** How many elements are open inside one that is passed over. */
  private skipped = 0;

  constructor(private readonly book: WorkbookBuilder) {
    this.styles = new OdsStyles(book.styles, book.limits);
    this.repeats = new Repeats(book);
  }

  open(tag: Tag): void {
    if (this.skipped > 0) this.skipped++;
    else if (!this.enter(tag)) {
      this.skipped++;
      tag.skipContent();
    }
    this.updateWantsText();
  }

  text(text: string): void {
    this.textReader().text(text);
  }

  close(name: string): void {
    if (this.skipped > 0) this.skipped--;
    else if (name === 'table') this.table = undefined;
    else if (this.table) this.table.close(name);
    else if (name === this.section) this.section = '';
    else if (this.section === 'settings') this.settings.close();
    else this.styles.close(name);
    this.updateWantsText();
  }

  finish(): void {
    if (!this.isSpreadsheet) {
      throw new EparseError(
        'unsupported',
        'the file is an OpenDocument file, but not a spreadsheet. Copy its tables into a spreadsheet first.',
      );
    }
    this.book.listSheets(this.sheetList);
    this.repeats.finish();
  }

  private updateWantsText(): void {
    this.wantsText = this.skipped === 0 && this.textReader().wantsText;
  }

  private textReader(): OdsTable | OdsSettings | OdsStyles {
    return this.table ?? (this.section === 'settings' ? this.settings : this.styles);
  }

  /** Returns false for an element that is to be passed over with all that it holds. */
  private enter(tag: Tag): boolean {
    if (tag.name === 'named-range') this.addName(tag);
    else if (this.table) return this.table.open(tag);
    else if (this.section === 'spreadsheet') return this.enterSpreadsheet(tag);
    else if (this.section === 'settings') this.settings.open(tag);
    else if (this.section) this.styles.open(tag);
    else if (SECTIONS.has(tag.name)) this.section = tag.name;
    else return tag.name === 'body' || tag.name.startsWith('document');
    this.isSpreadsheet ||= this.section === 'spreadsheet';
    return true;
  }

  private enterSpreadsheet(tag: Tag): boolean {
    if (tag.name === 'table') return this.enterTable(tag);
    if (tag.name === 'database-range') this.addDeclaredTable(tag);
    if (tag.name === 'null-date') this.setNullDate(tag);
    return CONTAINERS.has(tag.name);
  }

  private enterTable(tag: Tag): boolean {
    const index = this.sheetList.length;
    const name = tag.get('name') ?? `Sheet${index + 1}`;
    if (LINKED_SHEET.test(name)) return false;
    const info = { name, hidden: this.styles.hidesSheet(tag.get('style-name')) };
    this.sheetList.push(info);
    if (!this.book.mayWant(info, index)) return false;
    const sheet = this.book.startSheet(index);
    this.sheets.set(name, sheet);
    this.settings.freeze(name, sheet);
    this.table = new OdsTable(sheet, this.book, this.styles, this.repeats);
    return true;
  }

  private setNullDate(tag: Tag): void {
    const date = parseIso(tag.get('date-value') ?? '');
    if (date?.kind === CellKind.Date) this.styles.nullDate = date.value;
  }

  private addName(tag: Tag): void {
    const definedName = parseRange(tag.get('name') ?? '', tag.get('cell-range-address') ?? '');
    if (definedName) this.book.definedNames.push(definedName);
  }

  private addDeclaredTable(tag: Tag): void {
    const range = parseRange(tag.get('name') ?? '', tag.get('target-range-address') ?? '');
    if (!range || UNNAMED_RANGE.test(range.name)) return;
    const { name, sheet, area } = range;
    this.sheets.get(sheet)?.declaredTables.push({ name, area, headerRows: Number(tag.flag('contains-header', true)) });
  }
}
