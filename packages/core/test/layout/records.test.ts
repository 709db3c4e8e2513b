// Rows that look like a header, a note or another table, but are records. And lines that look like records, but are not.
import { readTables } from '../../src';
import { draw, sheetOf, tablesOf } from '../draw';
import { found } from './found';

const readText = async (lines, fileName) =>
  (await readTables(new TextEncoder().encode(lines.join('\n')), { fileName })).tables;
const foundIn = async (lines, fileName = 'list.csv') =>
  (await readText(lines, fileName)).map(({ range, headerRows }) => `${range}/${headerRows}`);
const blanks = (count) => Array.from({ length: count }, () => []);
const times = (count, make) => Array.from({ length: count }, (_, place) => make(place));
const bold = (...names) => names.map((name) => `**${name}**`);

describe('a record whose figures are missing is no header row', () => {
  test.each(['NA', 'k.A.', '..', '未公布'])('%s', (mark) => {
    const sheet = sheetOf([
      ['**Land**', '<', '**Ernte**', '**Einfuhr**'],
      ['Welt', 'Apr', mark, mark],
      ['^', 'Mai', '125.4', '965.9'],
      ['Peru', 'Apr', '19.3', mark],
      ['^', 'Mai', '19.2', '359.1'],
    ]);
    expect(found(sheet)).toEqual(['A1:D5/1']);
  });

  test('under two header rows', async () => {
    const lines = [';2023;;2024;', 'Pays;H;F;H;F', 'Mali;n.d.;n.d.;n.d.;n.d.', 'Niger;4;5;6;7', 'Togo;8;3;2;9'];
    expect(await foundIn(lines)).toEqual(['A1:E5/2']);
  });

  test.each(['[c]', '[x]', '(D)', 'supp.', 'vertraulich'])('a column stays one of figures under %s', async (mark) => {
    const withheld = ['Nord', 'Süd', 'Ost'].map((place, at) => `${place}\t${mark}\t${11 + at}\t${31 * at}`);
    const [table] = await readText(
      ['Ort\t2021\t2022\t2023', ...withheld, 'West\t5\t44\t41', 'Mitte\t7\t58\t9'],
      'a.tsv',
    );
    expect(table).toMatchObject({ range: 'A1:D6', headerRows: 1, headerColumns: 1 });
  });
});

describe('one odd record starts no table', () => {
  const records = times(8, (place) => [`Laden ${place}`, `${1500 + 37 * place}`, `${2200 + 41 * place}`, '1650']);
  const header = ['Laden', 'Absatz', 'Retouren', 'Bestand'];
  const odd = [
    ['Laden 99', '2032', '1997', '2002'],
    ['Laden 99', '2019', '2020', '2021'],
    ['Max', 'krank', 'befreit', 'offen'],
  ];
  describe.each(odd)('%s %s', (...record) => {
    const body = [...records, record, ...records];
    test('under a title', () => expect(found(sheetOf([['Läden'], [], header, ...body]))).toEqual(['A3:D20/1']));
    test('under a bold header', () => expect(found(sheetOf([bold(...header), ...body]))).toEqual(['A1:D18/1']));
    test('first', () => expect(found(sheetOf([bold(...header), record, ...records]))).toEqual(['A1:D10/1']));
    test('last', () => expect(found(sheetOf([bold(...header), ...records, record]))).toEqual(['A1:D10/1']));
    test('under a comment', async () => {
      const lines = ['# Stand: Mai; vorläufig', ...[header, record, ...body].map((fields) => fields.join(';'))];
      expect(await foundIn(lines)).toEqual(['A2:D20/1']);
    });
  });

  test("amounts that equal the header's years", () => {
    const plots = times(40, (place) => [`Plot ${place}`, `${2000 + place}`, `${2001 + place}`]);
    const [table] = tablesOf(sheetOf([['Crop', '2021', '2022'], ...plots]));
    expect([table.range, table.cellRole(22, 1), table.rowPath(30)]).toEqual(['A1:C41', 'data', ['Plot 30']]);
  });

  test('spans of prices under a gap', () => {
    expect(
      found(draw`
        **Quarter** | **Steers** | **Hogs** | **Eggs**
        I           | 125.5      | 59       | 126.9
        II          | 119.7      | 61.4     | 131.9
        III         | 126-134    | 60-64    | 105-111
                    |            |          |
        IV          | 127-137    | 56-60    | 110-120
        Year        | 128.2      | 58       | 107`),
    ).toEqual(['A1:D7/1']);
  });
});

describe('a first record that counts up is no header row', () => {
  test.each([
    [['or;argent;bronze', '1;2;3', '4;0;aucun', '2;5;aucun']],
    [['q1,q2,q3,q4', '1,2,3,4', '2,2,skipped,5', '5,1,unsure,3']],
    [['a\tb\tc\td\te', '1\t2\t3\t4\t5', '1\t3\tk.A.\t2\t5', '4\t1\toffen\t3\t3', '2\t2\t2\t1\tnie']],
  ])('%j', async (lines) => {
    expect((await readText(lines, 'a.txt'))[0].headerRows).toBe(1);
    const [names, ...rows] = lines.map((line) => line.split(/[;,\t]/));
    expect(tablesOf(sheetOf([['Umfrage'], bold(...names), ...rows]))[0].headerRows).toBe(1);
  });
});

describe('a line that its own delimiters have cut is no header row', () => {
  const table = ['depth,flow', '5,1.5', '10,2.5', '15,4'];
  test.each([
    '# Measured by Ann Lee, River Board',
    '#station,Mill Weir',
    '# at 51.2, 4.4, 12',
    '// export 4.2, build 7',
    '% Messung vom 3. Mai, Pegel Nord',
    'Stock report for the north depot, printed by the night shift',
    'Relevé du 3 mai, station nord, provisoire',
    'Exported by the gauge office,all rights reserved',
    '北部仓库库存报告, 夜班打印',
  ])('%s', async (line) => {
    expect(await foundIn([line, ...table])).toEqual(['A2:B5/1']);
    expect(await foundIn([line, line, ...table].map((text) => text.replaceAll(',', ';')))).toEqual(['A3:B6/1']);
  });

  test('it is kept whole, as a note or a title', async () => {
    const [{ title, notes }] = await readText(['# Ann Lee, River Board', ...table], 'a.csv');
    expect([title, ...notes].join(' ')).toMatch(/Ann Lee.*River Board/);
  });

  test('nor is a banner that ends in a date', async () => {
    const lines = ['Made on Monday, March 3, 2025', 'Name,Team,Role,Town', 'Ann,Red,Lead,York', 'Bob,Blue,Clerk,Hull'];
    expect(await foundIn(lines)).toEqual(['A2:D4/1']);
  });

  test('nor is a last comment a record', async () => {
    expect(await foundIn([...table, '# end of data, 3 rows'])).toEqual(['A1:B4/1']);
  });

  test.each([
    [['# depth, flow', '5, 1.5', '10, 2.5']],
    [['#,Name', 'a,Ann', 'b,Bob']],
    [['# of staff,Team', 'few,Red', 'many,Blue']],
    [['Name of the river gauge, Flow', 'Mill, 1.5', 'Dock, 2.5']],
    [['Name of the river gauge, Keeper', 'Mill, Ann', 'Dock, Bob']],
  ])('but %j starts with its header', async (lines) => {
    expect(await foundIn(lines)).toEqual(['A1:B3/1']);
  });
});

describe('a field past the last name stays in its record', () => {
  const records = times(12, (place) => [`${place + 1}`, `Kunde ${place}`, `${100 + 37 * place}`]);
  const rows = [['Nr', 'Name', 'Betrag'], ...records.with(5, ['40', 'Lee', 'Max', '450'])];
  test.each([[[]], [['# Export']], [['Kundenliste', '']]])('under %j', async (above) => {
    const top = above.length + 1;
    expect(await foundIn([...above, ...rows.map((fields) => fields.join(';'))])).toEqual([`A${top}:D${top + 12}/1`]);
  });

  test('in a workbook', () => expect(found(sheetOf(rows.with(0, bold(...rows[0]))))).toEqual(['A1:D13/1']));
});

describe('rows that programs write under the names', () => {
  test.each(['*******', '~~~~', '+++++', ':---:', '═══'])('the rule %s', (rule) => {
    const rows = [['Posten', 'Soll'], [rule, rule], ...times(3, (place) => [`Miete ${place}`, `${20 + 7 * place}`])];
    for (const sheet of [sheetOf(rows), sheetOf(rows.with(0, bold(...rows[0])))])
      expect(tablesOf(sheet)).toMatchObject([{ headerRows: 2, columns: [{ name: 'Posten' }, { name: 'Soll' }] }]);
  });

  test.each([
    [
      ['mesure;;prix;prix', 'stat;;min;max', 'pays;ville;;', 'Mali;Gao;1;2', 'Mali;Kati;5;7', 'Togo;Lomé;9;4'],
      'A1:D6/3',
    ],
    [['kind,in,in,out', 'level,low,high,low', 'site,,,', 'Mill,1.5,2,3', 'Dock,5,6.5,7', 'Yard,9,1,4'], 'A1:D6/3'],
    [[',,a,a', ',,x,y', 'Land,Ort,,', 'Nord,Kiel,1,2', 'Nord,Plön,5,7', 'Süd,Ulm,9,4'], 'A1:D6/3'],
  ])("the names of pandas' index in %j", async (lines, table) => expect(await foundIn(lines)).toEqual([table]));
});

describe('the second line of the last record stays in the table', () => {
  test.each([
    [
      ['', 'Verwendungszweck: Miete'],
      ['', 'Verwendungszweck: Wasser und Abwasser für das ganze Jahr.'],
    ],
    [
      ['', '_备注：房租_'],
      ['', '_备注：水费_'],
    ],
    [['Ref: 1042'], ['Ref: 1077']],
  ])('%j', (earlier, last) => {
    const record = (name, amount) => ['2025-03-01', name, amount, '980'];
    const rows = [bold('Tag', 'Text', 'Soll', 'Saldo'), record('Karte', '20'), earlier, record('Bar', '50')];
    expect(found(sheetOf([...rows, record('Abo', '9'), last, [], ['Source: bank.']]))).toEqual(['A1:D6/1']);
  });
});

describe('a list keeps its header after a gap', () => {
  const header = ['Standort', 'Zähler', 'Stand', 'Kosten'];
  const record = (place) => [`Haus ${place}`, `M-${40 + place}`, `${1200 + 37 * place}`, `${80 + place}.5`];
  const first = times(6, record);

  test.each([8, 30, 400])('of %d rows', (gap) => {
    expect(found(sheetOf([bold(...header), ...first, ...blanks(gap), ...first]))).toEqual([`A1:D${gap + 13}/1`]);
  });

  test('of a text file, more than once, and for one record', async () => {
    const rows = [header, ...first, ...blanks(12), ...first, ...blanks(25), record(9)];
    expect(await foundIn(rows.map((fields) => fields.join(';')))).toEqual(['A1:D51/1']);
  });

  test('with a label in the gap, and a blank field under it', () => {
    const rows = [bold(...header), ...first, ...blanks(10), ['Nachtrag'], record(7).with(1, ''), record(8)];
    expect(found(sheetOf(rows))).toEqual(['A1:D20/1']);
  });

  test('of words alone', () => {
    const people = (names) => names.map((name) => [name, `Team ${name}`, `${name}@example.org`]);
    const rows = [...people(['Ann', 'Bob', 'Cy']), ...blanks(12), ...people(['Di', 'Ed', 'Flo'])];
    expect(found(sheetOf([bold('Nom', 'Équipe', 'Courriel'), ...rows]))).toEqual(['A1:C19/1']);
    expect(found(sheetOf([['Nom', 'Équipe', 'Courriel'], ...rows]))).toEqual(['A1:C19/1']);
  });

  test('but not for rows with a header or other columns', () => {
    const top = [bold(...header), ...first, ...blanks(12)];
    expect(found(sheetOf([...top, ['Ort', 'Art', '2023', '2024'], ...first]))).toEqual(['A1:D7/1', 'A20:D26/1']);
    expect(found(sheetOf([...top, ...first.map((cells) => cells.toReversed())]))[0]).toBe('A1:D7/1');
  });
});

test.each([
  [
    'a pivot table whose columns are numbers',
    ['A1:D5/1'],
    '**Row Labels** | **16** | **19** | **31**; North | 4 | 7 | 1; South | 9 | 2 | 6; East | 3 | 8 | 5; **Grand Total** | **16** | **17** | **12**',
  ],
  [
    'a count over a much fuller header',
    ['A4:H7/1'],
    '| | | | Volume | 2202 | 31 | Deals; Hub: All; Day: 5 March; Name | Strip | Low | High | Mean | Last | Change | Size; Mill | April | 31 | 35 | 33 | 34 | 2 | 800; Dock | May | 48 | 54 | 50 | 51 | 1 | 400; Yard | June | 27 | 29 | 28 | 29 | 3 | 650',
  ],
  [
    'a list of figures with a remark beside two of them',
    ['A1:C11/0'],
    'Rue | 23.5; Bus | 72.6; Magasin | 3.8; Travail | 0.23; Immeuble | ND; Voisin | ND; Autre | 0.14; Jour | 73.9; Nuit | 23.3; Refus | 2.6 | (ND); Inconnu | 3.3 | (ND)',
  ],
  [
    'a total whose label has a column to itself',
    ['A1:C9/1'],
    '| Mai | Juni; | 41 | 38; | 17 | 29; | 96 | 13; | 24 | 51; | 33 | 65; | 12 | 87; | 58 | 40; Summe | 281 | 323',
  ],
  [
    'a second table whose groups touch the first',
    ['A1:D4/1', 'A5:D9/2'],
    '**Form** | **Share** | **Size** | **Part**; Flat | 0.41 | Small | 0.2; House | 0.37 | Large | 0.5; Barn | 0.22 | Huge | 0.3; **Wind** | | **Flood**; **Kind** | **Share** | **Kind** | **Part**; Yes | 0.11 | Yes | 0.3; No | 0.8 | No | 0.6; Open | 0.09 | Open | 0.1',
  ],
  [
    'a record under a gap that has words for its figures',
    ['A1:E8/1'],
    'Project | Filed | Size | Cost | Point; Mill | 03/29/01 (F) | 150 | 93.3 | North; Dock | 06/15/01 (A) | 500 | 41.5 | South; Yard | 02/11/01 (A) | 320 | 12.8 | East;; Quay | 05/03/01 (A) | Phase one | Unknown | West; Pier | 07/09/01 (F) | 210 | 77.1 | North; Lock | 08/21/01 (F) | 640 | 18.4 | South',
  ],
])('%s keeps its numbers under their headers', (_, ranges, picture) => {
  expect(found(draw([`\n${picture.replaceAll(';', '\n')}`]))).toEqual(ranges);
});
