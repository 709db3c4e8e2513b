import { xlsxOf } from '@eparse/testing';
import { editWorkbook } from '../src';
import { cellsOf } from './workbooks';

const _ = null;

/** A text that starts with = is a formula, which has no saved result. */
async function append(rows, added, adjust) {
  const cells = rows.map((row) => row.map((cell) => (`${cell}`.startsWith('=') ? { formula: cell.slice(1) } : cell)));
  const book = await editWorkbook(await xlsxOf({ Data: cells }, adjust));
  const names = rows[0];
  const toObject = (row) => Object.fromEntries(row.map((value, column) => [names[column], value]));
  await book.addRows('Data!A1', added.map(toObject));
  return { ...(await cellsOf(book.toBytes())), warnings: book.warnings.map(({ code }) => code) };
}

describe('groups', () => {
  const REGIONS = [
    ['Region', 'Item', 'Cost'],
    ['North', 'Sand', 412.5],
    [_, 'Lime', 88.4],
    ['North total', _, '=SUBTOTAL(9,C2:C3)'],
    ['South', 'Slate', 655.75],
    [_, 'Tile', 31],
    ['South total', _, '=SUBTOTAL(9,C5:C6)'],
    ['Grand total', _, '=SUBTOTAL(9,C2:C7)'],
  ];

  test('each row joins its own', async () => {
    expect(
      await append(REGIONS, [
        ['south', 'Clay', 5],
        ['North', 'Brick', 90],
        [_, 'Pipe', 7],
      ]),
    ).toMatchObject({
      ...{ B4: 'Brick', B5: 'Pipe', C6: '=SUBTOTAL(9,C2:C5)', B9: 'Clay', C10: '=SUBTOTAL(9,C7:C9)' },
      ...{ C11: '=SUBTOTAL(9,C2:C10)', warnings: [] },
    });
  });

  test('a row of a new group counts in no other subtotal', async () => {
    expect(await append(REGIONS, [['East', 'Brick', 90]])).toMatchObject({
      ...{ C7: '=SUBTOTAL(9,C5:C6)', B8: 'Brick', C9: '=SUBTOTAL(9,C2:C8)', warnings: ['group-unknown'] },
    });
  });

  test('a subtotal may stand above its group', async () => {
    const rows = [
      ['Item', 'Kind', 'Cost'],
      ['Stone', _, '=SUM(C3:C5)'],
      ['Sand', _, 41],
      ['Lime', _, 8],
      ['Slate', _, 17],
      ['Wood', _, '=SUM(C7:C9)'],
      ['Oak', _, 65],
      ['Ash', _, 31],
      ['Elm', _, 12],
    ];
    expect(await append(rows, [['Flint', 'Stone', 9]])).toMatchObject({ A6: 'Flint', C2: '=SUM(C3:C6)' });
  });

  test('a section row names its group', async () => {
    const rows = [
      ['Ware', 'Art', 'Preis'],
      ['Obst'],
      ['Apfel', _, 3],
      ['Birne', _, 4.5],
      ['Summe', _, '=SUM(C3:C4)'],
      ['Brot'],
      ['Toast', _, 2],
      ['Zopf', _, 6],
      ['Summe', _, '=SUM(C7:C8)'],
    ];
    expect(await append(rows, [['Kiwi', 'Obst', 1]])).toMatchObject({ A5: 'Kiwi', C6: '=SUM(C3:C5)', warnings: [] });
  });
});

const ITEMS = [
  ['Item', 'Qty', 'Price', 'Amount'],
  ['Sand', 4, 10, '=B2*C2'],
  ['Lime', 7, 3, '=B3*C3'],
];
const spare = (row) => [_, _, _, `=IF(B${row}="","",B${row}*C${row})`];
const BRICK = ['Brick', 9, 2];

test.each([
  [
    'the first spare line',
    [...ITEMS, spare(4), spare(5), ['Total', _, _, '=SUM(D2:D5)']],
    [BRICK],
    { A4: 'Brick', D4: spare(4)[3], D6: '=SUM(D2:D5)' },
  ],
  [
    'new lines once the spare ones are used',
    [...ITEMS, spare(4), ['Total', _, _, '=SUM(D2:D4)']],
    [BRICK, BRICK],
    { A4: 'Brick', A5: 'Brick', D6: '=SUM(D2:D5)' },
  ],
  [
    'spare lines without a total',
    [...ITEMS, [_, _, _, '=B4*C4'], [_, _, _, '=B5*C5']],
    [BRICK],
    { A4: 'Brick', D5: '=B5*C5' },
  ],
  [
    'blank lines that the total counts',
    [...ITEMS, [], [], [], ['Total', _, _, '=SUM(D2:D6)']],
    [BRICK],
    { A4: 'Brick', D4: '=B4*C4', D7: '=SUM(D2:D6)' },
  ],
  [
    'a new line above a gap',
    [...ITEMS, [], ['Total', _, _, '=SUM(D2:D3)']],
    [BRICK],
    { A4: 'Brick', D6: '=SUM(D2:D4)' },
  ],
  [
    'numbered lines',
    [['No', 'Item', 'Cost'], [1, 'Sand', 40], [2, 'Lime', 21], [3], [4], [_, 'Total', '=SUM(C2:C5)']],
    [[_, 'Brick', 18]],
    { A4: 3, B4: 'Brick', C6: '=SUM(C2:C5)' },
  ],
  [
    'a line above subtotal, tax and total',
    [
      ...ITEMS,
      ['Subtotal', _, _, '=SUM(D2:D3)'],
      ['VAT', _, 0.2, '=D4*C5'],
      ['Postage', _, _, 5],
      ['Total', _, _, '=SUM(D4:D6)'],
    ],
    [BRICK],
    { A4: 'Brick', D4: '=B4*C4', D5: '=SUM(D2:D4)', D8: '=SUM(D5:D7)' },
  ],
  [
    'a line above a typed foot',
    [
      ['Posten', 'Betrag'],
      ['Sand', 40],
      ['Kalk', 25],
      ['Kies', 35],
      ['Zwischensumme', 100],
      ['MwSt.', 19],
      ['Gesamt', 119],
    ],
    [['Ziegel', 18]],
    { A5: 'Ziegel', warnings: ['typed-total'] },
  ],
  [
    'a line above a tax with no subtotal',
    [...ITEMS, ['Tax', _, _, '=(D2+D3)*0.1'], ['Total', _, _, '=SUM(D2:D4)']],
    [BRICK],
    { A4: 'Brick', warnings: ['incomplete-total'] },
  ],
  ['a line above a note', [...ITEMS, ['Prices exclude tax']], [BRICK], { A4: 'Brick' }],
  [
    'a line above a typed balance',
    [
      ['Tag', 'Text', 'Soll', 'Haben', 'Saldo'],
      ['1.1.', 'Miete', 40, _, 60],
      ['5.1.', 'Lohn', _, 25, 85],
      ['31.1.', 'Endsaldo', _, _, 85],
    ],
    [['9.1.', 'Strom', 5, _, 80]],
    { B4: 'Strom', warnings: ['typed-total'] },
  ],
  [
    'a line above averages',
    [...ITEMS, ['Mean', '=AVERAGE(B2:B3)'], ['Best', '=MAX(B2:B3)']],
    [BRICK],
    { A4: 'Brick', B5: '=AVERAGE(B2:B4)', B6: '=MAX(B2:B4)' },
  ],
  [
    'a line above a closing balance',
    [
      ['Entry', 'Amount', 'Balance'],
      ['Opening balance', _, 100],
      ['Rent', -40, '=C2+B3'],
      ['Sale', 15, '=C3+B4'],
      ['Closing balance', _, '=C4'],
    ],
    [['Fee', -2]],
    { A5: 'Fee', C5: '=C4+B5', C6: '=C5', warnings: [] },
  ],
])('rows take %s', async (_, rows, added, expected) => {
  expect(await append(rows, added)).toMatchObject(expected);
});

test.each([
  [[5, 12, 8, '=ROUND(1234.5*0.19,2)'], undefined],
  [[5, 12, 8, '=B5*0.19'], undefined],
  [['=B2*2', '=B3*2', '=B4*2', 7], '=B6*2'],
  [['=B2*2', '=B3*2', '=B4*2', '=B5*2-10'], '=B6*2'],
  [['=B2*2', '=B3*2', '=B4*3', '=B5*3'], '=B6*3'],
])('under %j a blank becomes %s', async (fees, expected) => {
  const rows = [['Item', 'Qty', 'Fee'], ...fees.map((fee, row) => ['abcd'[row], [10, 21, 47, 30][row], fee])];
  expect((await append(rows, [['e', 40]])).C6).toBe(expected);
});

test.each([
  [['0041', '2210'], undefined, '3105'],
  [['1041', '2210'], '@', '3105'],
  [[1041, 2210], undefined, 3105],
  [['open', 'later'], undefined, 3105],
])('under %j in the format %s, 3105 is %j', async (codes, format, expected) => {
  const rows = [
    ['Code', 'Item', 'Cost'],
    [codes[0], 'Sand', 4.5],
    [codes[1], 'Lime', 8],
  ];
  const adjust = ({ worksheets: [sheet] }) => format && (sheet.getCell('A3').numFmt = format);
  expect((await append(rows, [[3105, 'Brick', 9]], adjust)).A4).toBe(expected);
});
