// Workbooks spelled by hand, for what no library writes, and readers that share no code with the editor.
import { Workbook } from 'exceljs';
import JSZip from 'jszip';
import { editWorkbook } from '../src';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const NAMESPACES = `xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"`;

/** Each link is a type and a target. Their ids count from rId1. */
export const relationships = (...links) =>
  '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">' +
  links
    .map(([type, to], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${to}"/>`)
    .join('') +
  '</Relationships>';

/** `{ A1: 1, B1: 'text', C1: '=A1', D1: '<f>…</f>' }`, in reading order, as `<sheetData>`. */
export function sheetData(cells) {
  const rows = new Map();
  for (const [address, value] of Object.entries(cells)) {
    let xml = ` t="inlineStr"><is><t>${value}</t></is>`;
    if (typeof value === 'number') xml = `><v>${value}</v>`;
    else if (value.startsWith('=')) xml = `><f>${value.slice(1)}</f><v>1</v>`;
    else if (value.startsWith('<')) xml = `>${value}`;
    const row = address.replace(/\D/g, '');
    rows.set(row, `${rows.get(row) ?? ''}<c r="${address}"${xml}</c>`);
  }
  return `<sheetData>${[...rows].map(([row, xml]) => `<row r="${row}">${xml}</row>`).join('')}</sheetData>`;
}

/** `sheets` holds the content of each `<worksheet>`. The first one's part is xl/sheet1.xml. */
export function handmade(sheets, { workbook = '', links = [], parts = {} } = {}) {
  const names = Object.keys(sheets);
  const listed = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  const files = {
    '[Content_Types].xml': `<Types>${Object.keys(parts)
      .map((name) => `<Override PartName="/${name}" ContentType="x"/>`)
      .join('')}</Types>`,
    '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook ${NAMESPACES}><sheets>${listed.join('')}</sheets>${workbook}</workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(...names.map((_, at) => ['worksheet', `sheet${at + 1}.xml`]), ...links),
    ...Object.fromEntries(
      names.map((name, at) => [`xl/sheet${at + 1}.xml`, `<worksheet ${NAMESPACES}>${sheets[name]}</worksheet>`]),
    ),
    ...parts,
  };
  const zip = new JSZip();
  for (const [name, content] of Object.entries(files)) zip.file(name, content, { createFolders: false });
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

/** The text of every part, by name. */
export async function partsOf(bytes) {
  const files = Object.values((await JSZip.loadAsync(await bytes, { checkCRC32: true })).files);
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await file.async('string')])));
}

export async function edited(bytes, edit) {
  const workbook = await editWorkbook(await bytes);
  await edit(workbook);
  return Buffer.from(await workbook.toBytes());
}

export const editedParts = (bytes, edit) => partsOf(edited(bytes, edit));

export const readBook = async (bytes) => new Workbook().xlsx.load(await bytes);

/** A sheet's filled cells by address, with formulas as `=A1`, shared ones spelled out. */
export async function cellsOf(bytes, name) {
  const book = await readBook(bytes);
  const cells = {};
  (name ? book.getWorksheet(name) : book.worksheets[0]).eachRow((row) =>
    row.eachCell((cell) => {
      if (cell.master === cell) cells[cell.address] = cell.formula ? `=${cell.formula}` : cell.value;
    }),
  );
  return cells;
}

/** The first group of each match. */
export const found = (xml, pattern) => [...xml.matchAll(pattern)].map(([, group]) => group);
