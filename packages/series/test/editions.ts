import { readTables } from '@eparse/core';
import { xlsxOf } from '@eparse/testing';
import { buildSeries, diffTables } from '../src';

/** A sheet drawn as text: `|` between cells, and the first line's margin taken off every line. */
export function rowsOf(picture) {
  if (Array.isArray(picture)) return picture;
  const lines = picture.split('\n').slice(1);
  const margin = /^ */.exec(lines[0])[0].length;
  const toCell = (text, column) => {
    if (text.trim() === '') return null;
    return Number.isNaN(Number(text)) ? (column === 0 ? text.trimEnd() : text.trim()) : Number(text);
  };
  return lines.map((line) => line.slice(margin).split('|').map(toCell));
}

/** `content` is one sheet, or several by their names. */
export async function read(fileName, content, options) {
  const sheets = typeof content === 'string' || Array.isArray(content) ? { Sheet1: content } : content;
  const rows = Object.entries(sheets).map(([name, picture]) => [name, rowsOf(picture)]);
  const bytes = fileName.endsWith('.csv')
    ? Buffer.from(rows[0][1].map((row) => row.join(',')).join('\n'))
    : await xlsxOf(Object.fromEntries(rows));
  return readTables(bytes, { fileName, ...options });
}

export async function familiesOf(files, options) {
  const results = await Promise.all(Object.entries(files).map(([name, content]) => read(name, content, options)));
  return buildSeries(results.flatMap(({ tables }) => tables));
}

/** `{ Wheat: '2022=10 2023=12' }` */
export const linesOf = ({ series }) =>
  Object.fromEntries(
    series.map(({ name, facts }) => [
      name,
      facts.map(({ period, scaled_value }) => `${period}=${scaled_value}`).join(' '),
    ]),
  );

export async function changesOf(before, now, extension = 'xlsx') {
  const [old, fresh] = await Promise.all([read(`old.${extension}`, before), read(`new.${extension}`, now)]);
  return diffTables(old.tables, fresh.tables, { oldLooseText: old.looseText, newLooseText: fresh.looseText });
}
