import { posix } from 'node:path';
import { EparseError, type Warning } from '@eparse/workbook';
import { toSheetKey } from '../changes/change';
import { ChangeLog } from '../changes/log';
import { damaged, quote } from '../errors';
import { MemoryBudget } from '../sheet/row-block';
import { Sheet } from '../sheet/sheet';
import type { XmlElement } from '../xml/element';
import { decodeName, XML_DECLARATION } from '../xml/text';
import { declareDynamicArrays } from './metadata';
import type { Package } from './package';
import { emptyStyleSheet, StyleSheet } from './styles';

const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** The first children of a workbook, in the order that its schema demands (ECMA-376 part 1, 18.2.27). */
const ELEMENT_ORDER = [
  ...['fileVersion', 'fileSharing', 'workbookPr', 'AlternateContent', 'revisionPtr', 'workbookProtection', 'bookViews'],
  ...['sheets', 'functionGroups', 'externalReferences', 'definedNames', 'calcPr'],
];
/** Matches `r:id` under any prefix. */
export const RELATIONSHIP_ID = String.raw`[\w.-]+:id`;

/** An open workbook: its package, with every sheet read. */
export class Book {
  /** Chart sheets too. */
  readonly sheets: Sheet[] = [];
  readonly log = new ChangeLog();
  readonly root: XmlElement;
  private readonly context = { budget: new MemoryBudget(), log: this.log };
  private readonly warningsByMessage = new Map<string, Warning>();
  private readonly sheetsByKey = new Map<string, Sheet>();
  private styleSheet: StyleSheet | undefined;
  private knownMark: number | undefined;

  private constructor(
    readonly parts: Package,
    readonly partName: string,
  ) {
    this.root = parts.root(partName);
  }

  static async read(parts: Package, partName: string): Promise<Book> {
    const book = new Book(parts, partName);
    const targets = new Map(parts.relationships(partName).map(({ id, partName }) => [id, partName]));
    for (const listed of book.listedSheets()) {
      const [name, id] = [decodeName(listed.get('name') ?? ''), listed.get(RELATIONSHIP_ID)];
      // Excel lists its old macro modules as sheets with an empty id.
      if (id === '') continue;
      const target = targets.get(id ?? '');
      if (target === undefined) throw damaged(`the part that holds the sheet ${quote(name)} is missing`);
      book.register(await Sheet.read(parts, name, target, book.context));
    }
    return book;
  }

  get warnings(): Warning[] {
    return [...this.warningsByMessage.values()];
  }

  get calendar(): 1900 | 1904 {
    return /^(?:1|true)$/.test(this.root.child('workbookPr')?.get('date1904') ?? '') ? 1904 : 1900;
  }

  get styles(): StyleSheet {
    if (this.styleSheet) return this.styleSheet;
    return (this.styleSheet = new StyleSheet(this.ensurePart('styles', 'styles', emptyStyleSheet(this.namespace))));
  }

  /** The `cm` attribute of a cell with a dynamic array formula. */
  get dynamicArrayMark(): number {
    const empty = `<metadata xmlns="${this.namespace}"/>`;
    return (this.knownMark ??= declareDynamicArrays(this.ensurePart('sheetMetadata', 'metadata', empty)));
  }

  /** The `<sheet>` elements, whose places a defined name's `localSheetId` counts. */
  listedSheets(): XmlElement[] {
    return this.root.child('sheets')?.children('sheet') ?? [];
  }

  /** A sheet's own `<sheet>` element. */
  listing({ name }: Sheet): XmlElement {
    return this.listedSheets().find((listed) => decodeName(listed.get('name') ?? '') === name)!;
  }

  findSheet(name: string): Sheet | undefined {
    return this.sheetsByKey.get(toSheetKey(name));
  }

  /** The worksheet of a name, in any case; without a name, the only one. */
  worksheet(name: string | undefined): Sheet {
    const worksheets = this.sheets.filter(({ hasCells }) => hasCells);
    const sheet = name === undefined ? worksheets.length === 1 && worksheets[0] : this.findSheet(name);
    if (sheet && sheet.hasCells) return sheet;
    const problem =
      name === undefined
        ? 'the workbook has several sheets, so a range must name one, as in Sales!B2'
        : `there is no worksheet ${quote(name)}`;
    throw new EparseError(
      'no-such-sheet',
      `${problem}. Choose from: ${worksheets.map(({ name }) => name).join(', ')}.`,
    );
  }

  /** A child of the root, added in its place if it is missing. */
  ensure(name: string): XmlElement {
    return this.root.ensure(name, ELEMENT_ORDER.slice(0, ELEMENT_ORDER.indexOf(name)));
  }

  /** Adds a last sheet. `layout` is the XML before its rows. */
  addSheet(name: string, layout: string, isHidden = false): Sheet {
    const partName = this.freePartName('worksheets/sheet');
    const type = `${this.relationshipNamespace}/worksheet`;
    const id = this.parts.link(this.partName, partName, type, `${CONTENT_TYPE}.worksheet+xml`);
    const sheetId = Math.max(0, ...this.listedSheets().map((sheet) => Number(sheet.get('sheetId')) || 0)) + 1;
    const declaration = this.root.get('xmlns:r') === undefined ? this.relationshipNamespace : undefined;
    this.ensure('sheets').add('sheet', {
      'xmlns:r': declaration,
      name,
      sheetId,
      state: isHidden ? 'hidden' : undefined,
      'r:id': id,
    });
    const xml = `${XML_DECLARATION}<worksheet xmlns="${this.namespace}">${layout}<sheetData/></worksheet>`;
    const sheet = new Sheet(name, partName, this.parts.parse(xml), [], this.context);
    sheet.data.isChanged = true;
    return this.register(sheet);
  }

  /** Asks the next program to calculate, which also fills in the results that eparse has left out. */
  requestCalculation(): void {
    this.ensure('calcPr').set('fullCalcOnLoad', 1);
  }

  /** The chain lists the cells with formulas. Excel builds a missing one again, but calls a wrong one damage. */
  dropCalculationChain(): void {
    for (const link of this.parts.relationships(this.partName)) if (link.type === 'calcChain') this.parts.unlink(link);
  }

  readonly warn = (warning: Warning): void => {
    this.warningsByMessage.set(warning.message, warning);
  };

  /** Transitional and strict OOXML differ in their namespaces. */
  private get namespace(): string {
    const { prefix } = this.root;
    return this.root.get(prefix === '' ? 'xmlns' : `xmlns:${prefix.slice(0, -1)}`) ?? '';
  }

  private get relationshipNamespace(): string {
    return this.namespace.includes('purl.oclc.org')
      ? 'http://purl.oclc.org/ooxml/officeDocument/relationships'
      : 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  }

  /** The root of the workbook's part of a type, which is added as `xml` if it is missing. */
  private ensurePart(type: string, stem: string, xml: string): XmlElement {
    let [name] = this.parts.related(this.partName, type);
    if (name === undefined) {
      name = this.freePartName(stem);
      this.parts.put(name, XML_DECLARATION + xml);
      this.parts.link(this.partName, name, `${this.relationshipNamespace}/${type}`, `${CONTENT_TYPE}.${type}+xml`);
    }
    return this.parts.root(name);
  }

  private register(sheet: Sheet): Sheet {
    this.sheets.push(sheet);
    if (!this.sheetsByKey.has(sheet.key)) this.sheetsByKey.set(sheet.key, sheet);
    this.parts.put(sheet.partName, sheet);
    return sheet;
  }

  private freePartName(stem: string): string {
    const folder = posix.dirname(this.partName.replaceAll('\\', '/'));
    for (let number = stem.endsWith('sheet') ? this.sheets.length + 1 : 0; ; number++) {
      const name = posix.join(folder, `${stem}${number || ''}.xml`);
      if (!this.parts.has(name)) return name;
    }
  }
}
