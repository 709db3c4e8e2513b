import { draw, sheetOf, tablesOf } from '../draw';
import { formatted } from '../layout/found';

/** One letter for each row: `d`ata, `T`otal, `s`ection, `h`eader or `b`lank. */
const roles = (sheet) =>
  tablesOf(sheet, {})[0]
    .rowRoles.map((role) => (role === 'total' ? 'T' : role[0]))
    .join('');
const doubts = (sheet) => tablesOf(sheet)[0].doubts.filter(({ code }) => code === 'total-mismatch');
const columnRoles = (sheet) => tablesOf(sheet)[0].columns.map(({ role }) => role);

describe('arithmetic alone finds a total', () => {
  test('under its rows', () => {
    expect(
      roles(draw`
        Duka   | Mei | Juni
        Kusini | 412 | 380
        Pwani  | 175 | 291
        Ziwa   | 96  | 133
        Jumla  | 683 | 804`),
    ).toBe('dddT');
  });

  test('above its rows', () => {
    expect(
      roles(draw`
        Area    | Men | Women
        Country | 683 | 804
        South   | 412 | 380
        Coast   | 175 | 291
        Lakes   | 96  | 133`),
    ).toBe('Tddd');
  });

  test('with no label', () => {
    expect(
      roles(draw`
        Item | Cost
        Rent | 950
        Food | 312.4
        Fuel | 88.15
             | 1350.55`),
    ).toBe('dddT');
  });

  test('of subtotals', () => {
    expect(
      roles(draw`
        Item   | May  | June
        Apples | 412  | 380
        Pears  | 175  | 291
        Fruit  | 587  | 671
        Beets  | 961  | 133
        Leeks  | 248  | 517
        Roots  | 1209 | 650
        Stock  | 1796 | 1321`),
    ).toBe('ddTddTT');
  });

  test('as the parent in an outline', () => {
    expect(
      roles(draw`
        Area    | People
        North   | 587
        > Hills | 412
        > Moors | 175
        South   | 1209
        > Coast | 961
        > Lakes | 248`),
    ).toBe('TddTdd');
  });

  test('that is rounded, beside a column of rates', () => {
    expect(
      roles(draw`
        Area    | Men   | Women | Rate
        South   | 412.3 | 380.1 | 4.1
        Coast   | 175.3 | 291.6 | 7.9
        Lakes   | 96.4  | 133.6 | 5.2
        Country | 684.1 | 805.2 | 5.3`),
    ).toBe('dddT');
  });

  test('in the one column of many that the last row adds up', () => {
    const values = (row) => Array.from({ length: 30 }, (_, column) => (row * 31 + column + 7) ** 3 % 997);
    const rows = [0, 1, 2, 3, 4].map(values);
    const last = rows[0].map((_, column) => (column === 17 ? rows.reduce((sum, row) => sum + row[17], 0) : ''));
    const header = ['Part', ...last.map((_, column) => `Bin ${column}`)];
    const sheet = sheetOf([
      header,
      ...rows.map((row, at) => [`Part ${at}`, ...row.map(String)]),
      ['', ...last.map(String)],
    ]);
    expect(roles(sheet)).toBe('dddddT');
  });
});

describe('a name finds a total', () => {
  test('of rates, which has no doubt', () => {
    const sheet = draw`
      Area  | 2023 | 2024
      South | 4.1  | 4.4
      Coast | 7.9  | 7.2
      Total | 5.3  | 5.6`;
    expect([roles(sheet), doubts(sheet)]).toEqual(['ddT', []]);
  });

  test('that does not add up, which has one', () => {
    const sheet = draw`
      Item  | Cost
      Rent  | 950
      Food  | 312
      Fuel  | 88
      Total | 1262`;
    expect(roles(sheet)).toBe('dddT');
    expect(doubts(sheet)).toEqual([
      { code: 'total-mismatch', message: 'the total in B5 is 1262, but its rows add up to 1350.', range: 'B5' },
    ]);
  });

  test('that is off by its own rounding, in a column with cents elsewhere, which has none', () => {
    const sheet = draw`
      Item          | 2023 | 2024 | 2025
      Stocks        | 33   | 35   | 36
      Output        | 58   | 57   | 68
      Imports       | 84   | 74   | 70
      Total supply  | 176  | 166  | 174
      Price         | 4.57 | 3.92 | 3.45`;
    expect([roles(sheet), doubts(sheet)]).toEqual(['dddTd', []]);
  });

  test('over a figure that is suppressed, which has none', () => {
    const sheet = draw`
      Area  | Cases
      South | 412
      Coast | 175
      Isles | ..
      Lakes | 96
      Total | 702`;
    expect([roles(sheet), doubts(sheet)]).toEqual(['ddddT', []]);
  });

  test('of rows that are not next to it', () => {
    expect(
      roles(draw`
        Item          | May  | June
        Wages         | 4121 | 3807
        Days worked   | 21   | 20
        Pensions      | 1753 | 2911
        Staff         | 3    | 4
        Total payroll | 5874 | 6718
        Rooms         | 9    | 8`),
    ).toBe('ddddTd');
  });

  test('that is an average', () => {
    expect(
      roles(draw`
        Pupil   | Mark
        Ann     | 62
        Bo      | 71
        Cy      | 89
        Average | 74`),
    ).toBe('dddT');
  });
});

test('a formula finds a total that nothing else shows', () => {
  const sheet = draw`
    Item  | Count
    Bolts | 1
    Nuts  | 2
    Parts | 3`;
  const sums = [{ row: 3, column: 1, along: 'column', spans: [{ first: 1, last: 2 }] }];
  expect([roles(sheet), roles({ ...sheet, sums })]).toEqual(['ddd', 'ddT']);
});

describe('a row stays data', () => {
  test('where it is a sum by chance', () => {
    expect(
      roles(draw`
        Part   | Count
        Bolt   | 10
        Nut    | 20
        Washer | 30
        Screw  | 60`),
    ).toBe('dddd');
  });

  test('where a company or a place has the name of a total', () => {
    expect(
      roles(draw`
        Area  | Seats
        Sarte | 14
        Somme | 23
        Tarn  | 31
        Var   | 9
        Total | 77`),
    ).toBe('ddddT');
  });

  test('where every row names an indicator that says "total"', () => {
    expect(
      roles(draw`
        Country | Indicator           | 2023 | 2024
        Aland   | Labour force, total | 15   | 16
        Beland  | Labour force, total | 15   | 17
        Celand  | Labour force, total | 30   | 41
        Deland  | Labour force, total | 61   | 70`),
    ).toBe('dddd');
  });

  test('where it is a share of the total', () => {
    expect(
      roles(draw`
        Item           | 2023 | 2024
        Imports        | 12   | 14
        Exports        | 19   | 16
        **% of total** | 30   | 29`),
    ).toBe('ddd');
  });

  test('where one payment settles two invoices', () => {
    expect(
      roles(draw`
        Date       | Entry   | Amount
        2024-03-01 | Invoice | 412.35
        2024-03-04 | Invoice | 175.2
        2024-03-09 | Payment | 587.55`),
    ).toBe('ddd');
  });
});

describe('a column', () => {
  test('that adds up those beside it is a total, and its values are cross-totals', () => {
    const sheet = draw`
      Area  | Men | Women | People
      South | 412 | 380   | 792
      Coast | 175 | 291   | 466
      Lakes | 96  | 133   | 229
      Total | 683 | 804   | 1487`;
    const [table] = tablesOf(sheet);
    expect(columnRoles(sheet)).toEqual(['label', 'data', 'data', 'total']);
    expect([table.cellRole(1, 1), table.cellRole(1, 3), table.cellRole(4, 3)]).toEqual([
      'data',
      'cross-total',
      'total',
    ]);
  });

  test('of sales is no total of costs and profit', () => {
    expect(
      columnRoles(draw`
        Area  | Sales | Costs | Profit
        South | 792   | 412   | 380
        Coast | 466   | 175   | 291
        Lakes | 229   | 96    | 133`),
    ).toEqual(['label', 'data', 'data', 'data']);
  });
});

test('a rule under a few small figures makes their sum a total', () => {
  const reconciliation = () => draw`
    Per share | Q1   | Q2    | Year
    Reported  | 0    | 0.29  | 0.55
    Tax       | 0    | -0.18 | -0.17
    Adjusted  | 0    | 0.11  | 0.38`;
  expect(roles(reconciliation())).toBe('ddd');
  expect(roles(formatted(reconciliation(), 'B3:D3', { borderBottom: true }))).toBe('ddT');
});

test('the word in a summary at the side does not make a record a total', () => {
  expect(
    roles(draw`
      Flat | Rent | Fee | Kind  | Sum
      Mill | 1950 | 975 | Sales | 8600
      Dock | 2000 | 410 | Lets  | 3750
      Yard | 2500 | 360 | Shops | 935
      Park | 1800 | 440 | Total | 13285
      Quay | 2150 | 575 |       |
      Lane | 2200 | 900 |       |`),
  ).toBe('dddddd');
});

test.each([
  ['Nr | Omschrijving | Bedrag', '1 | Zand | 412.5; 2 | Cement | 786.2', '| Transport | 1198.7', 'total'],
  ['Poste | Montant', 'Sable | 412.5; Chaux | 786.2; Page 1 | 1198.7', 'Reste | 1198.7', 'total'],
  ['Item | Cost', 'Sand | 412.5; Transport | 786.2', 'Transport | 786.2', 'data'],
])('the first row of a second table may repeat the sum of the first: %s', (header, above, first, role) => {
  const lead = header.startsWith('Nr') ? '3 |' : '';
  const page = lead ? `${above}; ${first}` : above;
  const picture = `${header}; ${page};;; ${header}; ${first}; ${lead} Kalk | 88.4; ${lead} Steen | 1290`;
  const sheet = sheetOf(picture.split(';').map((line) => line.split('|').map((cell) => cell.trim())));
  const area = { ...sheet.grid.bounds, top: sheet.grid.bounds.bottom - 3 };
  expect(tablesOf(sheet, { detector: () => [{ area, headerRows: 1 }] })[0].rowRoles).toEqual([role, 'data', 'data']);
});

test('a total over some of its parts has no doubt, even if one column adds up by chance', () => {
  const sheet = draw`
    Area          | Stocks | Output | Imports | Use
    World         | 5.3    | 59.26  | 11.58   | 60.02
    Home          | 0.9    | 11.9   | 0.17    | 12.07
    Total abroad  | 4.4    | 47.36  | 11.41   | 47.95
    > Argentina   | 0.3    | 7.66   | 4.09    | 2.66
    > Brazil      | 0.47   | 19.76  | 7.32    | 17.45
    > India       | 2.44   | 2.93   | 0.46    | 12.31`;
  expect([roles(sheet), doubts(sheet)]).toEqual(['TdTddd', []]);
});

test.each([
  'Item | This year | Last year | $ Change | % Change',
  'Posten | Ist | Vorjahr | Veränderung | in %',
  '科目 | 当期 | 前期 | 増減 | 増減率',
])('a column is no total of an earlier one and its change: %s', (header) => {
  const rows =
    'Sales | 41230.5 | 39000 | 2230.5 | 0.057\nFees | 1210 | 1100 | 110 | 0.1\nRent | 21033 | 20100 | 933 | 0.046';
  expect(tablesOf(draw([`\n${header}\n${rows}`]))[0].columns.map(({ role }) => role)).not.toContain('total');
});

test.each([
  ['Lincoln', 'Grade | Boys | Girls', 'Roosevelt', 'District'],
  ['一号库', '品名 | 入库 | 出库', '二号库', '两库'],
])('a last row may add up the tables above too: %s', (first, header, second, both) => {
  const rows = (...numbers) => numbers.map((pair, at) => `${['K', 'L', 'Total'][at]} | ${pair}`).join('\n');
  const upper = `**${first}**\n**${header.replaceAll(' | ', '** | **')}**\n${rows('24 | 21', '77 | 72', '101 | 93')}`;
  const lower = `**${second}**\n**${header.replaceAll(' | ', '** | **')}**\n${rows('52 | 26', '42 | 75', '94 | 101')}`;
  const rolesWith = (last) => tablesOf(draw([`\n${upper}\n\n${lower}\n\n${both} | ${last}`])).at(-1).rowRoles;
  expect([rolesWith('195 | 194').at(-1), rolesWith('195 | 180').at(-1)]).toEqual(['total', 'data']);
});

test('a bold record is no total for one column in which it repeats a subtotal', () => {
  const sheet = draw`
    Task       | Old     | New      | Next     | Late
    Design     | 1104    | 1100     | 1210     | 45
    Study      | 1000    | 1000     | 1000     |
               | 2104    | 2100     | 2210     | 45
    Safety     | 1130    | 1167     | 1295     |
    Tritium    | 114     | 65       | 70       |
               | 1244    | 1232     | 1365     |
    Targets    | 12      | 45       | 45       |
    **Lasers** | **50**  | **150**  | **135**  | **45**
    Optics     | 7       | 9        | 11       |`;
  expect(tablesOf(sheet)[0].rowRoles[7]).toBe('data');
});

test('a total may lead the few amounts in a column of words', () => {
  const sheet = draw`
    项目     | 科室 | 金额
    合计     |      | 4849.18
    管理支出 | 一科 | 874.18
    养老补助 | 二科 | 3975
    完成时间 | 一科 | 年底
    覆盖范围 | 二科 | 全区
    满意程度 | 三科 | 良好
    资金到位 | 三科 | 及时`;
  expect(roles(sheet)).toBe('Tdddddd');
});
