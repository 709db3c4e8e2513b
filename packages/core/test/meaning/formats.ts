import { xlsxOf } from '@eparse/testing';
import { readTables } from '../../src';

export const FORMATS = ['csv', 'html', 'xlsx', 'xlsx of texts'];

/** The cells of a picture, and the letter that starts each line under its header. */
export function parsePicture(picture) {
  const [header, ...lines] = picture.split('\n').map((line) => line.trim());
  const toCells = (line) => line.split('|').map((cell) => cell.trim());
  return {
    rows: [header, ...lines.map((line) => line.slice(1))].map(toCells),
    roles: lines.map(([role]) => role).join(''),
  };
}

/** One letter for each row: `d`ata, `T`otal, `P`art, `s`ection, `h`eader or `b`lank. */
export const spellRoles = ({ rowRoles }) =>
  rowRoles.map((role) => ({ total: 'T', detail: 'P' })[role] ?? role[0]).join('');

function toValue(text) {
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) ? new Date(text) : text;
}

/** `**bold**` and `> indented` become styles, and `=B2+B3=7` a formula, with its saved result if it has one. */
function toWorkbook(rows, convert) {
  const toCell = (drawn) => {
    const text = drawn.replace(/^> |\*\*/g, '');
    const [, formula, result] = text.split('=');
    return formula ? { formula, result: result && Number(result) } : text === '' ? null : convert(text);
  };
  return xlsxOf({ Sheet1: rows.map((row) => row.map(toCell)) }, ({ worksheets: [sheet] }) =>
    rows.forEach((row, top) =>
      row.forEach((drawn, left) => {
        if (drawn.startsWith('**')) sheet.getCell(top + 1, left + 1).font = { bold: true };
        if (drawn.startsWith('> ')) sheet.getCell(top + 1, left + 1).alignment = { indent: 1 };
      }),
    ),
  );
}

const WRITERS = {
  csv: (rows) => Buffer.from(rows.map((row) => row.join(',')).join('\n')),
  html: (rows) =>
    Buffer.from(`<meta charset="utf-8"><table>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`),
  xlsx: (rows) => toWorkbook(rows, toValue),
  'xlsx of texts': (rows) => toWorkbook(rows, String),
};

export const write = (format, rows) => WRITERS[format](rows);

/** Writes the rows as a real file, and reads them as one table with one header row. */
export async function readAs(format, rows) {
  const detector = ({ grid }) => [{ area: grid.bounds, headerRows: 1 }];
  const { tables } = await readTables(await write(format, rows), { fileName: `t.${format.split(' ')[0]}`, detector });
  return tables[0];
}
