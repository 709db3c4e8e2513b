import { xlsxOf } from '@eparse/testing';
import { readTables, shapeTable } from '../../src';

const readFile = async (bytes, options) => {
  const { tables, warnings } = await readTables(bytes, options);
  return { table: tables[0], warnings };
};
const fromSheet = async (rows, options) => readFile(await xlsxOf({ Data: rows }), options);
const fromText = (text, options) => readFile(Buffer.from(text), options);
const columnOf = (table, column) => table.rows.map((row) => row[column]);

/** A table of towns, with these cells in its last column. */
const towns = (header, cells) => [
  ['Town', 'Area', header],
  ...cells.map((cell, index) => [['Oslo', 'Bergen', 'Bodø', 'Molde'][index], 17 + 14 * index * index, cell]),
];

describe('numbers that a workbook stores as text', () => {
  test('one column settles the thousands mark of another', async () => {
    const { table } = await fromSheet([
      ['Region', 'Units', 'Revenue'],
      ['East', '1,204', '12,500'],
      ['West', '980', '9,100'],
    ]);
    expect(table.rows[0]).toEqual(['East', 1204, 12500]);
  });

  test.each([
    ['plain', 'Sold', ['30', '125', '8'], [30, 125, 8]],
    ['grouped', 'Cost', ['1,204.50', '88.20', '12.00'], [1204.5, 88.2, 12]],
    ['German', 'Betrag', ['1.204,50 €', '88,20 €', '-12,00 €'], [1204.5, 88.2, -12]],
    ['French', 'Montant', ['1\u00a0204,5', '88,2', '12'], [1204.5, 88.2, 12]],
    ['full-width', '販売数', ['３０', '１２５', '８'], [30, 125, 8]],
    ['one full-width among typed ones', '产量', [2.633, '１．８１４', 3.5], [2.633, 1.814, 3.5]],
    ['in brackets', 'Result', ['(1,310.4)', '27.3', '412.7'], [-1310.4, 27.3, 412.7]],
    ['among typed ones', 'Sold', [980, '1,204', 1100], [980, 1204, 1100]],
    ['among small typed ones', 'Rate', [1.12, '1,204', 0.98], [1.12, 1.204, 0.98]],
    ['counts beside one mean', 'Persons', ['3,934', '540', '2,868', 49.6], [3934, 540, 2868, 49.6]],
    ['among many placeholders', 'Sold', ['..', 'x', '41', 'n/a'], ['..', 'x', 41, 'n/a']],
  ])('are numbers: %s', async (_, header, cells, expected) => {
    const { table } = await fromSheet(towns(header, cells));
    expect([columnOf(table, 2), table.columns[2].type]).toEqual([expected, 'number']);
  });

  test.each([
    ['zeros in front', 'Post', ['01067', '50667', '80331']],
    ['a header that names ids', 'Invoice no.', ['7894561', '7894570', '7894588']],
    ['a numbering', 'Clause', [1.8, 1.9, '1.10', '1.11']],
    ['classes', 'Class', ['7 a', '7 b', '8 a']],
    ['powers', 'Size', ['10³', '10⁶', '10⁹']],
    ['quantities with units', 'Pack', ['5 g', '2 l', '3 m']],
  ])('stay text: %s', async (_, header, cells) => {
    expect(columnOf((await fromSheet(towns(header, cells))).table, 2)).toEqual(cells);
  });

  test('stay text, with a warning, where two readings remain', async () => {
    const { table, warnings } = await fromSheet(towns('Sold', ['1,204', '2,310', '5,007']));
    expect(columnOf(table, 2)).toEqual(['1,204', '2,310', '5,007']);
    expect(warnings).toEqual([{ code: 'ambiguous-numbers', message: expect.stringContaining('"1,204" in Data!C2') }]);
    expect(columnOf((await fromSheet(towns('Sold', ['1,204', '2,310']), { decimal: '.' })).table, 2)).toEqual([
      1204, 2310,
    ]);
  });

  test.each([{ keepText: true }, { detector: 'sheet' }, { detector: 'corners' }, { formatted: true }])(
    'stay text under %j',
    async (options) => {
      const cells = ['1,204.50', '88.20 *', '12.00'];
      expect(columnOf((await fromSheet(towns('Cost', cells), options)).table, 2)).toEqual(cells);
    },
  );

  test('stay text as labels', async () => {
    const { table } = await fromSheet([
      ['Year', 'Sold'],
      ['2022', '41'],
      ['2023 p', '77'],
      ['2024', '12'],
    ]);
    expect([table.rows, table.rowPath(1)]).toEqual([
      [
        ['2022', 41],
        ['2023 p', 77],
        ['2024', 12],
      ],
      ['2023 p'],
    ]);
  });
});

describe('flags', () => {
  test.each([
    ['95.3 *', 95.3, '*'],
    ['42.8 b', 42.8, 'b'],
    ['43.5p', 43.5, 'p'],
    ['61 (e)', 61, '(e)'],
    ['7.5 1/', 7.5, '1/'],
    ['r 12.5', 12.5, 'r'],
    ['88.1²', 88.1, '²'],
    ['r120.5', 120.5, 'r'],
    ['(p) 43.7', 43.7, '(p)'],
    ['43.7※', 43.7, '※'],
    ['131.5 prov.', 131.5, 'prov.'],
    ['43.7 (est)', 43.7, '(est)'],
    ['120.5 a,b', 120.5, 'a,b'],
    ['13.1 (b)(c)', 13.1, '(b)(c)'],
    ['88.1(²)', 88.1, '(²)'],
    ['43.1 (2)', 43.1, '(2)'],
    ['430 [note 2]', 430, '[note 2]'],
  ])('%s is a number with a flag, in a workbook and in a text file', async (text, value, flag) => {
    const rows = towns('2024', [41.2, text, 28.8]);
    for (const { table } of [await fromSheet(rows), await fromText(rows.map((row) => row.join('\t')).join('\n'))]) {
      expect([table.rows[1][2], table.toJSON().flags]).toEqual([value, { C3: flag }]);
      expect(shapeTable(table, { tidy: true }).rows[3].slice(2, 4)).toEqual([value, flag]);
    }
  });

  test('a nameless column of flags belongs to the numbers before it', async () => {
    const { table } = await fromText(
      'Land;2023;;2024;\nBelgien;41,2;;42,8;b\nDänemark;37,9;e;:;c\nEstland;28,8;;29,6;p\n',
    );
    expect(shapeTable(table, { tidy: true }).rows.map((row) => row.slice(2, 4))).toEqual([
      [41.2, null],
      [42.8, 'b'],
      [37.9, 'e'],
      [null, ': c'],
      [28.8, null],
      [29.6, 'p'],
    ]);
  });

  test.each([
    ['numbers of its notes', ['1', 'p', '', '2', ''], '1) Geschätzt.\n2) Bruch.', { B2: '1', B3: 'p', B5: '2' }],
    ['numbers that no note has', ['1', '', '', '7', ''], '1) Geschätzt.', undefined],
    ['a number in most rows', ['1', '2', '2', '1', ''], '1) Geschätzt.\n2) Bruch.', undefined],
  ])('a nameless column with %s', async (_, marks, notes, flags) => {
    const lines = ['Tschad;4121', 'Mali;3187', 'Togo;2954', 'Niger;2911', 'Benin;1911'].map(
      (start, row) => `${start};${marks[row]};${4410 - 317 * row}`,
    );
    const { table } = await fromText(`Land;Ausfuhr;;Einfuhr\n${lines.join('\n')}\n\n${notes}\n`);
    expect([table.toJSON().flags, table.columns[2].role]).toEqual([flags, flags ? 'blank' : 'data']);
  });

  test('such columns belong to the numbers after them if the first stands before any', async () => {
    const { table } = await fromText('Country,,2021,,2022\nPeru,,41.2,r,42.8\nChile,e,37.9,,38.4\nCuba,,28.8,p,29.6\n');
    expect([table.rowPath(1), table.toJSON().flags]).toEqual([['Chile'], { C3: 'e', E2: 'r', E4: 'p' }]);
  });

  test.each(['Flag', 'OBS_STATUS'])('a column called %s gives its flags, and keeps its values', async (name) => {
    const { table } = await fromText(`geo,value,${name}\nBE,41.2,\nDE,37.9,b\nFR,28.8,p\n`);
    expect([table.toJSON().flags, table.columns[2].role]).toEqual([{ B3: 'b', B4: 'p' }, 'data']);
  });

  test('a number in brackets after most figures is no flag', async () => {
    const cells = ['41.2 (2)', '43.1 (1)', '28.8 (3)'];
    expect(columnOf((await fromSheet(towns('Score (rank)', cells))).table, 2)).toEqual(cells);
  });

  test('a column of letters with a header of its own holds values', async () => {
    const { table } = await fromText('Pupil,Points,Grade\nAnn,41,b\nBo,77,a\nCy,12,d\n');
    expect(shapeTable(table, { dataOnly: true }).rows[0]).toEqual(['Ann', 41, 'b']);
  });
});

describe('letters among numbers', () => {
  const dataOf = async (text) => shapeTable((await fromText(text)).table, { dataOnly: true }).rows;

  test('a size stays', async () => {
    const rows = await dataOf('Article,Stock,Size\nShoe,7,42\nBoot,3,44\nShirt,12,M\nSandal,5,39\n');
    expect(rows[2]).toEqual(['Shirt', 12, 'M']);
  });

  test('sizes in two columns stay', async () => {
    const rows = await dataOf(
      'Artikel;Lager;Von;Bis\nSchuh;7;38;45\nHemd;12;S;L\nWeste;9;S;M\nHut;3;54;61\nHose;5;44;58\nRing;31;48;66\n',
    );
    expect(rows[1]).toEqual(['Hemd', 12, 'S', 'L']);
  });

  test('one that stands in several columns is a placeholder', async () => {
    const rows = await dataOf('Region,2023,2024\nNorth,41,F\nSouth,F,77\nWest,12,19\n');
    expect(rows.slice(0, 2)).toEqual([
      ['North', 41, null],
      ['South', null, 77],
    ]);
  });

  test('so is one that a note explains', async () => {
    const { table } = await fromSheet([...towns('2024', [41, 'F', 12]), [], ['F too unreliable to be published']]);
    expect([table.isPlaceholder(2, 2), table.columns[2].type]).toEqual([true, 'number']);
  });
});

test('a footnote mark alone is a placeholder', async () => {
  const { table } = await fromSheet(towns('Imports', [1.73, '3/', 0.14, 2.47]));
  expect([table.columns[2].type, table.isPlaceholder(2, 2)]).toEqual(['number', true]);
});

test('a typed rule among the rows leaves the columns their types', async () => {
  const { table } = await fromText('Town,Sold\nOslo,41\nBergen,17\n-----,-----\nMolde,8\nBodø,29\n');
  expect(table.columns.map(({ type }) => type)).toEqual(['text', 'number']);
});

test('grades of quality in a nameless column are flags', async () => {
  const { table } = await fromText(
    'Province,Jobs,,Wage,\nAlberta,2410,A,33.1,B\nOntario,7920,A,34.5,A\nYukon,24,E,38.2,C\n',
  );
  expect([table.columns[2].role, table.flag(3, 3)]).toEqual(['blank', 'C']);
});

test('one letter after "in" is a unit', async () => {
  const { table } = await fromSheet(towns('Menge in t', [120, 45, 80]));
  expect(table.columns[2].unit).toBe('t');
});

test('codes that continue one another are labels, whatever their header', async () => {
  const { table } = await fromText(
    'Económica,Texto,Crédito\n1,Personal,412\n12,Fijo,301\n120,Base,124\n13,Otro,111\n2,Bienes,583\n',
  );
  expect(table.columns.map(({ role }) => role)).toEqual(['label', 'label', 'data']);
});

test('a number in brackets that a note explains is a placeholder, and no negative number', async () => {
  const { table } = await fromSheet([...towns('2024', [120, '(5)', 45]), [], ['(5) Not asked in that year.']]);
  expect([table.rows[1][2], table.isPlaceholder(2, 2)]).toEqual(['(5)', true]);
});

describe('where each row has a unit of its own', () => {
  const cellsOf = (table) => table.rows.map(([, value], row) => [value, table.cellUnit(row + 1, 1)]);

  test('the texts of a workbook are numbers', async () => {
    const { table } = await fromSheet([
      ['Item', '2024', '2023'],
      ['Passengers', 158330, 148067],
      ['Load factor', '83.6%', '82.4%'],
      ['Fuel price', '$2.25', '$1.74'],
    ]);
    expect(cellsOf(table)).toEqual([
      [158330, null],
      [0.836, '%'],
      [2.25, '$'],
    ]);
  });

  test.each([
    'Kennzahl;2024;2023\nUmsatz;1.204,50 €;1.100,00 €\nMarge;8,1 %;7,9 %\nFilialen;45;44\n',
    '<meta charset="utf-8"><table><tr><td>Poste<td>2024<td>2023<tr><td>Ventes<td>1 204,50 €<td>1 100 €<tr><td>Marge<td>8,1 %<td>7,9 %<tr><td>Sites<td>45<td>44</table>',
  ])('and so are those of a text file', async (text) => {
    expect(cellsOf((await fromText(text)).table)).toEqual([
      [1204.5, '€'],
      [0.081, '%'],
      [45, null],
    ]);
  });

  test('but amounts in several currencies stay text', async () => {
    const { table } = await fromText('Item,Price,Sum\nTea,$10,$20\nJam,¥12000,¥24000\nOil,$4,$8\n');
    expect(columnOf(table, 1)).toEqual(['$10', '¥12000', '$4']);
  });
});

test.each([
  ['地域,増減\n東部,△45.1\n西部,3.2\n南部,▲ 6.5\n', [-45.1, 3.2, -6.5]],
  ['Gebiet\t증감\nOst\t△45.1\nWest\t3.2\n', [-45.1, 3.2]],
  ['Region,Change\nEast,▲45.1\nWest,3.2\n', ['▲45.1', 3.2]],
  ['地区,变化\n东部,▲45.1\n西部,▼3.2\n', ['▲45.1', '▼3.2']],
])('a triangle is a minus only in an Eastern table with none that points down: %j', async (text, values) => {
  expect(columnOf((await fromText(text)).table, 1)).toEqual(values);
});

test('a currency sign in a cell of its own is no label', async () => {
  const { table } = await fromSheet([
    ['Item', null, 'This year'],
    ['Revenue', '$', 4120.5],
    ['Costs', null, 1310.4],
  ]);
  expect(table.rowPath(0)).toEqual(['Revenue']);
});
