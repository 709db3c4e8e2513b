import { posix } from 'node:path';
import type JSZip from 'jszip';
import { escapeXml } from '../../xlsx/cell-xml';
import { attributeOf, elementsNamed, MAIN_NAMESPACE, withAttribute, withChild } from './markup';

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const SHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml';
const PATHS = {
  types: '[Content_Types].xml',
  workbook: 'xl/workbook.xml',
  links: 'xl/_rels/workbook.xml.rels',
  styles: 'xl/styles.xml',
};

/** The parts that list a workbook's sheets and styles. */
export class WorkbookParts {
  private constructor(
    private readonly zip: JSZip,
    readonly xml: Record<keyof typeof PATHS, string>,
  ) {}

  /** Undefined where they are not laid out as Excel and most other programs do it. */
  static async read(zip: JSZip): Promise<WorkbookParts | undefined> {
    const [types = '', workbook = '', links = '', styles = ''] = await Promise.all(
      Object.values(PATHS).map(async (path) => zip.file(path)?.async('string')),
    );
    const isUsual =
      types.includes('</Types>') &&
      links.includes('</Relationships>') &&
      workbook.includes(MAIN_NAMESPACE) &&
      workbook.includes('</sheets>') &&
      styles.includes('</cellXfs>') &&
      styles.includes('</fonts>');
    return isUsual ? new WorkbookParts(zip, { types, workbook, links, styles }) : undefined;
  }

  get calendar(): 1900 | 1904 {
    return /\sdate1904\s*=\s*["'](?:1|true)/.test(this.xml.workbook) ? 1904 : 1900;
  }

  /** The part of each sheet, in the workbook's order. */
  sheetPaths(): string[] {
    const links = this.xml.links.match(elementsNamed('Relationship')) ?? [];
    const targets = new Map(links.map((link) => [attributeOf(link, 'Id'), attributeOf(link, 'Target')]));
    return this.sheets().map((sheet) =>
      posix.resolve('/xl', targets.get(attributeOf(sheet, '\\w+:id')) ?? '').slice(1),
    );
  }

  /** Lists a new sheet, and returns the path for its part. */
  addSheet(name: string): string {
    const { xml } = this;
    let number = Math.max(0, ...this.sheets().map((sheet) => Number(attributeOf(sheet, 'sheetId')) || 0)) + 1;
    while (this.zip.file(`xl/worksheets/sheet${number}.xml`) || xml.links.includes(`"rIdSheet${number}"`)) number++;
    const [id, target] = [`rIdSheet${number}`, `worksheets/sheet${number}.xml`];
    const namespace = /<workbook\s[^>]*xmlns:r=/.test(xml.workbook) ? '' : ` xmlns:r="${RELATIONSHIPS}"`;
    xml.workbook = withChild(
      xml.workbook,
      'sheets',
      `<sheet${namespace} name="${escapeXml(name)}" sheetId="${number}" r:id="${id}"/>`,
    );
    xml.links = withChild(
      xml.links,
      'Relationships',
      `<Relationship Id="${id}" Type="${RELATIONSHIPS}/worksheet" Target="${target}"/>`,
    );
    xml.types = withChild(xml.types, 'Types', `<Override PartName="/xl/${target}" ContentType="${SHEET_TYPE}"/>`);
    return `xl/${target}`;
  }

  save(): void {
    // A formula over a whole column has a new result now.
    this.xml.workbook = this.xml.workbook.replace(elementsNamed('calcPr'), (element) =>
      withAttribute(element, 'fullCalcOnLoad', 1),
    );
    for (const [part, path] of Object.entries(PATHS)) this.put(path, this.xml[part as keyof typeof PATHS]);
  }

  put(path: string, content: string | NodeJS.ReadableStream): void {
    this.zip.file(path, content, { createFolders: false });
  }

  private sheets(): string[] {
    return this.xml.workbook.match(elementsNamed('sheet')) ?? [];
  }
}
