// Writes a sheet as Excel does. ExcelJS would take minutes over these sizes, and orders the parts in a way that slows its own reader.
import { formatAddress } from '@eparse/workbook';
import AdmZip from 'adm-zip';

export type Cell = number | boolean | string | { serial: number } | { formula: string; result?: number } | null;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const BOOK_PARTS = { worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml', sharedStrings: 'sharedStrings.xml' };

function links(targets: Record<string, string>): string {
  const list = Object.entries(targets).map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${LINKS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
}

const overrides = Object.entries({ 'sheet.main': 'workbook.xml', ...BOOK_PARTS }).map(
  ([type, part]) =>
    `<Override PartName="/xl/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
);

const OPENING_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`,
  '_rels/.rels': links({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><workbookPr/><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': links(BOOK_PARTS),
};
const STYLES = `<styleSheet ${MAIN}><fonts><font><sz val="11"/></font></fonts><fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders><cellXfs><xf numFmtId="0"/><xf numFmtId="14" applyNumberFormat="1"/></cellXfs></styleSheet>`;

function* sheetXml(rows: Iterable<Cell[]>, strings: Map<string, number>): Generator<string> {
  const attributesAndValue = (cell: NonNullable<Cell>): string => {
    if (typeof cell === 'number') return `><v>${cell}`;
    if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}`;
    if (typeof cell === 'object' && 'formula' in cell) return `><f>${cell.formula}</f><v>${cell.result ?? ''}`;
    if (typeof cell === 'object') return ` s="1"><v>${cell.serial}`;
    if (!strings.has(cell)) strings.set(cell, strings.size);
    return ` t="s"><v>${strings.get(cell)}`;
  };
  yield `<worksheet ${MAIN}><sheetData>`;
  let row = 0;
  for (const cells of rows) {
    const xml = cells.map((cell, column) =>
      cell === null ? '' : `<c r="${formatAddress(row, column)}"${attributesAndValue(cell)}</v></c>`,
    );
    yield `<row r="${++row}" spans="1:${cells.length || 1}">${xml.join('')}</row>`;
  }
  yield '</sheetData></worksheet>';
}

function* stringsXml(strings: Map<string, number>): Generator<string> {
  yield `<sst ${MAIN} uniqueCount="${strings.size}">`;
  for (const text of strings.keys()) yield `<si><t>${text}</t></si>`;
  yield '</sst>';
}

/** The texts must need no escaping. */
export function writeXlsx(path: string, rows: Iterable<Cell[]>): void {
  const zip = new AdmZip(undefined, { noSort: true });
  const addPart = (name: string, pieces: Iterable<string>): void =>
    void zip.addFile(name, Buffer.from([DECLARATION, ...pieces].join('')));
  const strings = new Map<string, number>();
  for (const [name, xml] of Object.entries(OPENING_PARTS)) addPart(name, [xml]);
  addPart(`xl/${BOOK_PARTS.worksheet}`, sheetXml(rows, strings));
  addPart(`xl/${BOOK_PARTS.styles}`, [STYLES]);
  addPart(`xl/${BOOK_PARTS.sharedStrings}`, stringsXml(strings));
  zip.writeZip(path);
}
