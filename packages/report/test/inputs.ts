import { extractTables, rulesForFile } from '@eparse/core/internal';
import { fixturePath, xlsxOf } from '@eparse/testing';
import { parse } from 'yaml';
import { EditableSheet } from '../browser/corrections/editable-sheet';
import { fileModel, pageSettings } from '../src/model/file-model';

export const DEPOTS = fixturePath('samples/depots.xlsx');
export const ACCOUNTS = fixturePath('samples/accounts.xlsx');
export const CUT_SHORT = fixturePath('cases/files/cut-short.xlsx');

export const STOCK = [
  ['Stock'],
  [],
  ['Part', 'Bin', 'Count'],
  ['Bolt', 'A1', 40],
  ['Nut', 'B2', 125],
  ['Pin', 'C3', 7],
];

export const workbookInput = async (fileName, sheets, decorate = undefined, options = {}) => ({
  extraction: await extractTables(await xlsxOf(sheets, decorate), { fileName, ...options }),
});

export const csvInput = async (fileName, rows, options = {}) => ({
  extraction: await extractTables(Buffer.from(rows.join('\n')), { fileName, ...options }),
});

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** What a page holds for its script. */
export const modelsIn = (html) =>
  Array.from(html.matchAll(/<script type="application\/json" class="file-data">(.*?)<\/script>/gs), ([, json]) =>
    JSON.parse(json),
  );

/** A workbook's sheets as the page has them, after their way through JSON. `sheets` are their rows, or a file's bytes. */
export async function openSheets(fileName, sheets, { read = {}, rulesFile } = {}) {
  const rules = rulesFile && rulesForFile(parse(rulesFile.text), rulesFile.relativePath);
  const bytes = ArrayBuffer.isView(sheets) ? sheets : await xlsxOf(sheets);
  const extraction = await extractTables(bytes, { ...read, fileName, rules });
  const settings = pageSettings(read);
  const file = JSON.parse(
    JSON.stringify({ ...fileModel(extraction, { settings, rules, withCells: true }), rulesFile }),
  );
  return file.sheets.map((sheet) => new EditableSheet(file, sheet, settings));
}

/** Three tables that share a heading, a unit and notes, and whose rows repeat their labels. */
export const REGIONS = [
  ['Trade by region'],
  ['£ thousand'],
  ['Office:', 'Leeds'],
  [],
  ['Region', 'Imports', 'Exports', 'Both', null, null, 'Port', 'Ships'],
  ['North', null, null, null, null, null, 'Hull', 31],
  ['Cities', 14, 31, 52, null, null, 'Dover', 57],
  ['Other', 27, 18, 61, null, null, 'Poole', 12],
  ['Total', 41, 49, 113],
  ['South'],
  ['Cities', 35, 12, 93],
  ['Other', 11, 46, 74],
  [null, 59, 23, 85],
  ['Source: the customs office, as it stood at the end of the year.'],
  [],
  [],
  ['Staff (persons)'],
  ['Grade', 2023, 2024],
  ['Clerks', 8, 9],
  ['Drivers', 21, 17],
  ['Porters', 5, 14],
];
