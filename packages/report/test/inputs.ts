import { extractTables } from '@eparse/core';
import { fixturePath, xlsxOf } from '@eparse/testing';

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
