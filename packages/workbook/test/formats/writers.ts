// SheetJS writes the files, so that no reader is checked against its own idea of a format.
import * as XLSX from '@e965/xlsx';
import { readFileSync } from 'node:fs';
import { fixturePath } from '@eparse/testing';
import { readWorkbook } from '../../src';
import { zipOf } from '../xlsx/handmade';

export const fixture = (name) => readFileSync(fixturePath('formats', name));

/** A cell is a plain value, or one of SheetJS's cell objects. */
export function written(bookType, sheets, decorate?) {
  const workbook = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(workbook, XLSX.utils.aoa_to_sheet(structuredClone(rows)), name);
  decorate?.(workbook);
  return XLSX.write(workbook, { type: 'buffer', bookType, bookSST: bookType !== 'biff5' });
}

export function compoundOf(streams) {
  const container = XLSX.CFB.utils.cfb_new();
  for (const [name, content] of Object.entries(streams)) XLSX.CFB.utils.cfb_add(container, name, Buffer.from(content));
  return Buffer.from(XLSX.CFB.write(container, { type: 'buffer' }));
}

export const streamOf = (bytes, name) =>
  Buffer.from(XLSX.CFB.find(XLSX.CFB.read(bytes, { type: 'buffer' }), name).content);

export const u16 = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
export const u32 = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
export const f64 = (...numbers) => Buffer.from(Float64Array.from(numbers).buffer);
export const join = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece, 'latin1')));

/** One record of an xls. */
export const record = (type, ...fields) => join(u16(type, join(...fields).length), ...fields);

export const odsContent = (tables, styles = '') =>
  `<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document>`;

export const odsOf = (rows) =>
  zipOf({ 'content.xml': odsContent(`<table:table table:name="Data">${rows}</table:table>`) });

export const xml2003Of = (rows, { before = '', after = '' } = {}) =>
  Buffer.from(
    `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">${before}<Worksheet ss:Name="Data"><Table>${rows}</Table>${after}</Worksheet></Workbook>`,
  );

export const failureOf = (bytes, options) =>
  readWorkbook(Buffer.from(bytes), options).then(
    ({ format }) => ({ code: `read as ${format}` }),
    ({ code, message }) => ({ code, message }),
  );
