// The small parts that make a zip of sheets a workbook (ECMA-376 part 1, 12.3, and part 2).
import { escapeXml } from '@eparse/edit/internal/writing';
import { AUTHOR } from './own-workbook';

const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** From the workbook's folder. Sheets count from 1. */
export const sheetPath = (number: number): string => `worksheets/sheet${number}.xml`;

function relationships(links: [type: string, target: string][]): string {
  const elements = links.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${elements.join('')}</Relationships>`;
}

export const ROOT_RELATIONSHIPS = relationships([
  [`${RELATIONSHIPS}/officeDocument`, 'xl/workbook.xml'],
  [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml'],
]);

function coreProperties(): string {
  const now = `xsi:type="dcterms:W3CDTF">${new Date().toISOString().replace(/\.\d+/, '')}`;
  return (
    `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/" ` +
    'xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">' +
    `<dc:creator>${AUTHOR}</dc:creator><cp:lastModifiedBy>${AUTHOR}</cp:lastModifiedBy>` +
    `<dcterms:created ${now}</dcterms:created><dcterms:modified ${now}</dcterms:modified></cp:coreProperties>`
  );
}

function contentTypes(sheetPaths: string[], allowsMacros: boolean): string {
  const overrides = [
    [
      'xl/workbook.xml',
      allowsMacros ? 'application/vnd.ms-excel.sheet.macroEnabled.main+xml' : `${SPREADSHEET}.sheet.main+xml`,
    ],
    ['xl/styles.xml', `${SPREADSHEET}.styles+xml`],
    ['docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties+xml'],
    ...sheetPaths.map((path) => [`xl/${path}`, `${SPREADSHEET}.worksheet+xml`]),
  ].map(([name, type]) => `<Override PartName="/${name}" ContentType="${type}"/>`);
  return (
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    `<Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`
  );
}

/** The parts that list the sheets, by name. */
export function listingParts(sheetNames: string[], allowsMacros: boolean): Record<string, string> {
  const paths = sheetNames.map((_, at) => sheetPath(at + 1));
  const sheets = sheetNames.map(
    (name, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return {
    'xl/workbook.xml':
      `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><workbookPr/>` +
      `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path): [string, string] => [`${RELATIONSHIPS}/worksheet`, path]),
      [`${RELATIONSHIPS}/styles`, 'styles.xml'],
    ]),
    'docProps/core.xml': coreProperties(),
    '[Content_Types].xml': contentTypes(paths, allowsMacros),
  };
}
