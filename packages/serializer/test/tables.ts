import { CellKind, describeCells, Table, toColumnData } from '@eparse/core/internal';
import { GridBuilder } from '@eparse/workbook/internal';
import fc from 'fast-check';

const typed = (kind) => (value) => ({ kind, value });
export const date = (iso) => typed(CellKind.Date)(Date.parse(`${iso}${iso.includes('T') ? 'Z' : ''}`));
export const time = typed(CellKind.Time);
export const duration = typed(CellKind.Duration);
export const error = typed(CellKind.Error);

/** A table of these cells, the first row being its header. */
export function tableOf(rows, { merges = [], headerRows = 1, headerColumns = 0, ...summary } = {}) {
  const cells = new GridBuilder();
  rows.forEach((values, row) =>
    values.forEach((cell, column) => {
      if (typeof cell === 'string') cells.addText(row, column, cell);
      else if (typeof cell === 'number') cells.add(row, column, CellKind.Number, cell);
      else if (typeof cell === 'boolean') cells.add(row, column, CellKind.Boolean, Number(cell));
      else if (cell?.kind === CellKind.Error) cells.add(row, column, cell.kind, cells.poolText(cell.value));
      else if (cell) cells.add(row, column, cell.kind, cell.value);
    }),
  );
  const area = { top: 0, left: 0, bottom: rows.length - 1, right: Math.max(...rows.map(({ length }) => length)) - 1 };
  const data = describeCells({ grid: cells.finish(), area, merges, headerRows, headerColumns }, 'sheet');
  const columns = data.columns.map(({ type }, place) => {
    const name = String(rows[0][place]);
    return toColumnData(
      { name, path: [name], type, role: place < headerColumns ? 'label' : 'data', unit: null },
      place,
    );
  });
  return new Table({ ...data, sheet: 'Data', name: 'Stock', columns, ...summary });
}

export const namesOf = (table) => table.columns.map(({ name }) => name);

export const EVERY_KIND = [
  ['Part', 'Count', 'Sold', 'Made', 'Seen', 'At', 'Took', 'Other'],
  ['Bolt', 40, true, date('2024-03-01'), date('2024-03-01T09:30:00.250'), time(34_200_000), duration(131_400_000), 7],
  ['Nut, "M4"', -0.125, false, null, date('1999-12-31'), null, duration(1000), 'seven'],
  [null, 6.8e-5, null, date('1969-07-20'), null, time(1), null, error('#N/A')],
];

const PIECES = [
  ...['=1+1', '+', '-', '@', '"', "'", ',', ';', '\t', '\n', '\r', '\r\n', ' ', '|', '\\', '`', '*', '_', '#', '~~'],
  ...[
    '<script>',
    '</td>',
    '<br>',
    '<!--',
    ']]>',
    '&amp;',
    '&',
    '[a](b)',
    '![a]',
    '$&',
    '_x0041_',
    '_x000D',
    'http://a.b',
  ],
  ...['é', 'e\u0301', '表', '😀', '\u00a0', '\ufeff', '\u2028', '\u202e', 'a', 'Z', '007', '1.', '__proto__', '../'],
];
const CONTROLS = ['\x00', '\x07', '\x1b[31m', '\x7f', '\x9b', '\uffff'];

export const hostileText = ({ controls = true } = {}) =>
  fc
    .array(fc.constantFrom(...PIECES, ...(controls ? CONTROLS : [])), { minLength: 1, maxLength: 5 })
    .map((pieces) => pieces.join(''));

/** Three columns of hostile text, numbers and blanks. */
export function hostileTables(options) {
  const text = hostileText(options);
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const row = (cell) => fc.tuple(text, cell, cell);
  return fc
    .tuple(row(text), fc.array(row(fc.oneof(text, number, fc.constant(null))), { minLength: 1, maxLength: 5 }), text)
    .map(([header, body, name]) =>
      tableOf([header.map((cell, column) => `${cell}.${column}`), ...body.map(([a, ...rest]) => [`${a}.`, ...rest])], {
        name,
      }),
    );
}

export const holdsForAll = (arbitrary, check, numRuns = 200) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    { seed: 20_240_301, numRuns },
  );
