import { draw, tablesOf } from '../draw';

const labelColumnsOf = (sheet, options = {}) => tablesOf(sheet, options)[0].headerColumns;

test('all labels count, but the fewest that tell the rows apart give the header', () => {
  const sheet = draw`
    Part | Bin | Count
    Bolt | A1  | 40
    Nut  | A1  | 75`;
  const [table] = tablesOf(sheet);
  expect([table.headerColumns, table.rowPath(0), table.rowHeader(0)]).toEqual([2, ['Bolt', 'A1'], 'Bolt']);
  expect(tablesOf(sheet, { headerColumns: 2 })[0].rowHeader(0)).toBe('A1');
  expect(labelColumnsOf(sheet, { headerColumns: 1 })).toBe(1);
});

test('a label that repeats needs the next column', () => {
  const sheet = draw`
    Shop  | Month | Units
    North | May   | 4
    North | June  | 7
    South | May   | 5`;
  expect(labelColumnsOf(sheet)).toBe(2);
});

test('a code takes its name with it', () => {
  const sheet = draw`
    Code | Account | Sum
    4000 | Sales   | 90.5
    4001 | Fees    | 12
    4002 | Rent    | 30`;
  expect(labelColumnsOf(sheet)).toBe(2);
});

test('measurements label nothing', () => {
  const sheet = draw`
    Mass | Volume
    10   | 3
    11   | 4
    21   | 9`;
  expect(labelColumnsOf(sheet)).toBe(0);
});

test('the labels follow from the header rows that the user gives', () => {
  const sheet = draw`
    No | Load
    0  | 0
    7  | 20.5
    8  | 21.5
    9  | 19`;
  expect(labelColumnsOf(sheet)).toBe(0);
  expect(tablesOf(sheet, { headerRows: 2 })).toMatchObject([{ headerRows: 2, headerColumns: 1 }]);
});

test('footnote numbers and dashes between the labels do not end them', () => {
  const [table] = tablesOf(draw`
    Country | Note | Group     | Status    | 2023 | 2024
    Chile   | 1, 2 | All women |           | 54.6 | 54.8
            |      | -         | Partnered | 58.1 | 57.7
            |      | -         | Single    | 41.3 | 43.9
    Peru    | 3    | All women |           | 61.6 | 62.8
            |      | -         | Partnered | 63.2 | 64.7
            |      | -         | Single    | 49.5 | 50.1`);
  expect(table.headerColumns).toBe(4);
  expect(table.rowPath(5).at(-1)).toBe('Single');
});

const rolesOf = (picture) =>
  tablesOf(draw([`\n${picture}`]))[0]
    .columns.map(({ role }) => (role === 'label' ? 'L' : '.'))
    .join('');

test.each([
  ['a quantity', 'Menge | ME | Artikel | Preis\n4 | kg | Mehl | 1.5\n12 | l | Milch | 0.9\n3 | kg | Salz | 2', '..L.'],
  ['an amount', 'Montant | Fournisseur | Ville\n412.5 | Dupont | Lyon\n87 | Martin | Nice\n19.9 | Petit | Lyon', '.LL'],
  ['a line number', 'Pos | Qty | Item | Price\n1 | 8 | Post | 31.5\n2 | 3 | Wire | 48\n3 | 16 | Hinge | 3.5', 'L.L.'],
  ['all values', '2023 | 2024 | المنطقة\n412 | 438 | الرياض\n287 | 264 | مكة\n96 | 129 | تبوك', '..L'],
])('the names after %s are labels', (_, picture, roles) => expect(rolesOf(picture)).toBe(roles));

test.each([
  ['remarks', 'Mass | Volume | Notes\n10.5 | 3 | wet\n11 | 4 | dry\n8 | 9 | cracked', '...'],
  ['flags', 'Mass | Volume | Status\n10.5 | 3 | p\n11 | 4 | e\n8 | 9 | p', '...'],
  ['texts after a name', 'Part | Count | Bin\nBolt | 40 | Top\nNut | 75 | Low\nPin | 9 | Mid', 'L..'],
])('%s are values', (_, picture, roles) => expect(rolesOf(picture)).toBe(roles));

test('a label at the right is in the path, with its parents', () => {
  const [table] = tablesOf(draw`
    2023 | 2024 | Region
    4.1  | 4.3  | North
    2.8  | 2.6  | > Hills
    9.6  | 1.2  | South`);
  expect([table.rowPath(1), table.rowHeader(1)]).toEqual([['North', 'Hills'], 'Hills']);
});

test.each([
  ['Konto', [1000, 1200, 8400], 'LL.'],
  ['N° de compte', [512, 6061, 707], 'LL.'],
  ['Kundennummer', [20417, 311, 9802], 'LL.'],
  ['Invoice number', [7731, 7702, 7790], 'LL.'],
  ['Cost centre', [4100, 4200, 3300], 'LL.'],
  ['PLZ', [24103, 89073, 10115], 'LL.'],
  ['Accounts', [1000, 1200, 8400], 'L..'],
  ['Total number', [1000, 1200, 8400], 'L..'],
  ['Order', [12, 250, 1400], 'L..'],
  ['Account', [1000.5, 1200, 8400], 'L..'],
])('%s over %j gives the roles %s', (header, [a, b, c], roles) => {
  expect(rolesOf(`Name | ${header} | Sum\nAda | ${a} | 4.5\nBo | ${b} | 17\nCy | ${c} | 9.25`)).toBe(roles);
  const moved = `L.${roles[1]}`;
  expect(rolesOf(`Name | Sum | ${header}\nAda | 4.5 | ${a}\nBo | 17 | ${b}\nCy | 9.25 | ${c}`)).toBe(moved);
});

test.each([
  [
    'before a debit and a credit',
    'Naam | Rek | Af | Bij\nKas | 1010 | 41.5 |\nBank | 1400 | 28 |\nOmzet | 8000 | | 69.5',
    'LL..',
  ],
  [
    'before two other amounts',
    'Naam | Rek | Af | Bij\nKas | 1010 | 41.5 | 3\nBank | 1400 | 28 | 7\nOmzet | 8000 | 9 | 69.5',
    'L...',
  ],
  ['that count up under a quantity', 'Anzahl | Ware | Preis\n2 | Tisch | 120\n4 | Stuhl | 45.5\n6 | Lampe | 19', '.L.'],
  [
    'with no header before the names',
    ' | Area | Homes | Shops\n4 | South | 80 | 7\n40101 | City | 6 | 2\n401 | Hills | 12 | 9',
    'LL..',
  ],
])('numbers %s', (_, picture, roles) => expect(rolesOf(picture)).toBe(roles));

describe('whole numbers between the names and the amounts', () => {
  const roleOf = (header, numbers) => {
    const rows = numbers.map(
      (number, row) => `${['Rent', 'Fuel', 'Tools', 'Post'][row]} | ${number} | ${[1200.5, 45, 610, 8][row]}`,
    );
    return tablesOf(draw([`\nText | ${header} | Amount\n${rows.join('\n')}`]))[0].columns[1].role;
  };

  test.each([
    ['Cuenta contable', [621000, 628001, 625000]],
    ['Debit account', [6000, 1100, 6940]],
    ['Hesap Kodu', [100, 102, 120]],
    ['ZipCode', [24103, 53111, 89073]],
    ['Barcode', [4006381333931, 5012345678900, 8711000530085]],
    ['Fund', [100, 100, 100, 200]],
    ['AGS', [1001, 1002, 1003, 1051]],
  ])('are codes under %s', (header, numbers) => expect(roleOf(header, numbers)).toBe('label'));

  test.each([
    ['Current account', [1200, 4510, 6100]],
    ['Accounts', [1200, 4510, 6100]],
    ['Fund', [120, 450, 310, 200]],
    ['GDP', [3100, 4900, 3200, 1800]],
    ['CASH', [1500, 1500, 1500, 1500]],
  ])('are values under %s', (header, numbers) => expect(roleOf(header, numbers)).toBe('data'));

  test('are accounts where each row has one under debit and one under credit', () => {
    const [table] = tablesOf(draw`
      Text    | Soll | Haben | Betrag
      Miete   | 6000 | 1020  | 1200
      Verkauf | 1100 | 3200  | 450.5
      Spesen  | 6940 | 1020  | 12`);
    expect(table.columns.map(({ role }) => role)).toEqual(['label', 'label', 'label', 'data']);
  });
});

describe('a column that only points elsewhere is a label, and in no path', () => {
  const read = (picture) => {
    const [table] = tablesOf(draw([`\n${picture.replaceAll(';', '\n')}`]));
    return [table.columns.map(({ role }) => role[0]).join(''), table.rowPath(1).join(' / ')];
  };

  test.each([
    ['Item | Note | 2024 | 2023; Sales | | 410 | 430; Rent | 5 | -31 | -23; Tax | 7 | -33 | -21', 'lldd', 'Rent'],
    [
      '| | 2024 | 2023; | Anhang | T€ | T€; Umsatz | | 410 | 430; Miete | 5 | 31 | 23; Zins | 7 | 3 | 2',
      'lldd',
      'Miete',
    ],
    ['Pays | Note | Sexe | 2020; Chili | | H | 4.1; Pérou | a | F | 5.1; Pérou | | H | 6.3', 'llld', 'Pérou / F'],
    ['Item | 2024 | 2023 | Notes; Sales | 410 | 430; Rent | 31 | 23 | 5; Tax | 33 | 21 | 7', 'lddl', 'Rent'],
    ['Nr. | Land | Höfe | Nr.; 1 | Bayern | 847 | 1; 2 | Hessen | 151 | 2; 3 | Sachsen | 65 | 3', 'lldl', '2 / Hessen'],
    ['符号 | 産業 | 人数 | Code; 11 | 農業 | 847 | 11; 25 | 鉱業 | 151 | 25; 32 | 建設 | 65 | 32', 'lldl', '25 / 鉱業'],
  ])('%s', (picture, roles, path) => expect(read(picture)).toEqual([roles, path]));

  test('but not if amounts stand in it', () => {
    expect(read('Item | Note | 2024; Sales | | 410; Rent | 1520.5 | 31; Tax | 7 | 33')[0]).toBe('ldd');
  });

  test('but a mark is a value', () => {
    const marks = 'Élève | Note | Coefficient; Anne | 12 | 2; Paul | | 1; Luc | 15 | 2; Eve | 9 | 3';
    expect(read(marks)).toEqual(['ldd', 'Paul']);
  });
});

test.each(['Level', 'Indent Level', 'Ebene'])('%s before the names holds no values', (header) => {
  expect(
    labelColumnsOf(
      draw([`\n${header} | Item | Sum\n1 | Revenue | 520\n2 | Taxes | 400\n3 | Land | 250\n2 | Fees | 120`]),
    ),
  ).toBe(2);
});

test.each(['行 次', '序 号', '番 号'])('spaces do not hide that %s heads codes', (header) => {
  expect(
    labelColumnsOf(draw([`\n项目 | ${header} | 金额\n借款 | 68 | 4120.5\n票据 | 69 | 310\n工资 | 72 | 875`])),
  ).toBe(2);
});

test.each([
  ['Kunde | Auftrag | Betrag', [1001, 1002, 1003, 1004], 2],
  ['Bin | Element | FY01', [22101, 22102, 22103, 22104], 2],
  ['Kunde | Auftrag | Betrag', [1001, 1002, 1004, 1003], 1],
])('long numbers that count on by one are codes: %s, %s', (header, numbers, count) => {
  const rows = ['Shell', 'Aral', 'Esso', 'Jet'].map((name, row) => `${name} | ${numbers[row]} | ${412.5 * (7 - row)}`);
  expect(labelColumnsOf(draw([`\n${header}\n${rows.join('\n')}`]))).toBe(count);
});

test('codes with no header, between two columns of names, are labels', () => {
  const [table] = tablesOf(draw`
    Fund  |      |           | Adopted | Amended
          | 4110 | Wages     | 60827   | 23798
          | 4120 | Part time | 7245    | 63746
          | 4210 | Insurance | 69928   | 49776
    Parks |      |           | 138000  | 137320`);
  expect([table.headerColumns, table.rowPath(1)]).toEqual([3, ['4120', 'Part time']]);
});

test('a row under a code that is no serial number has its name for a header', () => {
  const [table] = tablesOf(draw`
    Ref | Element      | Estimate
    1   | Substructure | 150417
    1.1 | Excavation   | 74703
    1.2 | Footings     | 75714`);
  expect(table.rowHeader(2)).toBe('Footings');
});
