import { draw } from '../draw';
import { formatted, found } from './found';

test('a title with its date is no header', () => {
  const sheet = draw`
    Weekly sales |       | 2025-03-03

    Shop         | Units | Sum
    North        | 1     | 2.5
    South        | 2     | 5
    West         | 3     | 7.5`;
  expect(found(sheet)).toEqual(['A3:C6/1']);
});

test('nor where it touches the header', () => {
  const sheet = draw`
    Weekly sales |       | 2025-03-03
    Shop         | Units | Sum
    North        | 1     | 2.5
    South        | 2     | 5
    West         | 3     | 7.5`;
  expect(found(sheet)).toEqual(['A2:C5/1']);
});

test('a title typed in the middle column is no group', () => {
  const sheet = draw`
          |     | Weekly sales by shop
    Shop  | Mon | Tue | Wed | Thu
    North | 1   | 2   | 3   | 4
    South | 1   | 2   | 3   | 4
    West  | 1   | 2   | 3   | 4`;
  expect(found(sheet)).toEqual(['A2:E5/1']);
});

test('a unit over the last column is no group', () => {
  const sheet = draw`
          |    |    | (in thousands)
    Shop  | Q1 | Q2 | Q3
    North | 1  | 2  | 5
    South | 2  | 5  | 9`;
  expect(found(sheet)).toEqual(['A2:D4/1']);
});

test('a title copied into each column is one line', () => {
  const sheet = draw`
    Sales by shop | Sales by shop | Sales by shop
    Shop          | Units         | Sum
    North         | 1             | 2.5
    South         | 2             | 5`;
  expect(found(sheet)).toEqual(['A2:C4/1']);
});

test('labelled facts right above the header are no rows', () => {
  const sheet = draw`
    Report: | Weekly sales
    Owner:  | Finance
    Week:   | 12
    Shop    | Units | Price | Sum
    North   | 1     | 2.5   | 2.5
    South   | 2     | 2.5   | 5
    West    | 3     | 2.5   | 7.5`;
  expect(found(sheet)).toEqual(['A4:D7/1']);
});

test('captions in two languages stay outside, and such a header inside', () => {
  const sheet = draw`
    Table 4            |       |       |     | جدول 4
    Sales by shop      |       |       |     | المبيعات حسب الفرع
    Shop               | Units | Price | Sum | الفرع
                       | العدد | السعر | المجموع
    North              | 1     | 2.5   | 2.5 | الشمال
    South              | 2     | 2.5   | 5   | الجنوب
    Source: till rolls |       |       |     | المصدر: السجلات`;
  expect(found(sheet)).toEqual(['A3:E6/2']);
});

test('a merge over the values is a group', () => {
  const sheet = draw`
          | Sales | <  | <
    Shop  | Q1    | Q2 | Q3
    North | 1     | 2  | 5
    South | 2     | 5  | 9`;
  expect(found(sheet)).toEqual(['A1:D4/2']);
});

test('a sparse header may stand above a section label', () => {
  const sheet = draw`
          | 2024
    Assets
    Cash  | 10
    Stock | 20
    Debts
    Loans | 5`;
  expect(found(sheet)).toEqual(['A1:B6/1']);
});

test('a pivot table keeps its two header rows and not its filter', () => {
  const sheet = draw`
    Region      | (All)

    Sum of cost | Column labels
    Row labels  | Food | Fuel | Grand total
    North       | 1    | 2    | 3
    South       | 3    |      | 3
    Grand total | 4    | 2    | 6`;
  expect(found(sheet)).toEqual(['A3:D7/2']);
});

test('labels may stand at the right', () => {
  const sheet = draw`
    المبيعات حسب الفرع
    2024 | 2023 | الفرع
    10   | 12   | الشمال
    11   | 13   | الجنوب
    21   | 25   | المجموع`;
  expect(found(sheet)).toEqual(['A2:C5/1']);
});

test('a line outside the frame of the table is no group', () => {
  const sheet = draw`
         | Sales | <
    Shop | Q1    | Q2
    Mill | 1     | 2
    Dock | 2     | 5`;
  expect(found(sheet)).toEqual(['A1:C4/2']);
  expect(found(formatted(sheet, 'A2:C2', { borderTop: true }))).toEqual(['A2:C4/1']);
});

test('a line under the top rule is part of the header', () => {
  const sheet = draw`
    Year | <    | <
    Shop | 2024 | 2025
    Mill | 1    | 2
    Dock | 2    | 5`;
  expect(found(formatted(sheet, 'A2:C2', { borderBottom: true }))).toEqual(['A2:C4/1']);
  expect(found(formatted(sheet, 'A1', { borderTop: true }))).toEqual(['A1:C4/2']);
});

test('a bold name may be broken over several rows', () => {
  const sheet = draw`
             |           | **Paid by**
    **Shop** | **Units** | **the buyer**
    Mill     | 1         | 2
    Dock     | 2         | 5`;
  expect(found(sheet)).toEqual(['A1:C4/2']);
});

test.each([
  [' | | Paid by the firm\n | | for all or part\nShop | Units | of the cost', 'A1:C6/3'],
  [' | Zahl der im Jahr\n | neu und erstmals\nFiliale | bedienten Kunden | Umsatz', 'A1:C6/3'],
  [' | | Part des ventes faites\nMagasin | Unités | en ligne', 'A1:C5/2'],
  [' | Sales of each shop\n | for the first quarter\nShop | Units | Sum', 'A3:C6/1'],
  [' | Sales of each shop\n | for the first quarter\nshop | units | sum', 'A3:C6/1'],
])('a name that starts in lower case among capitals began above: %j', (header, table) => {
  expect(found(draw([`\n${header}\nMill | 1 | 2.5\nDock | 2 | 5\nQuay | 7 | 9.5`]))).toEqual([table]);
});

test('a title beside a link is no header row, and a colon in the corner makes no fact', () => {
  const sheet = draw`
    **Contents** | **Table 2. Prices** | <        | <       | <        | <
    ^            | Price Office        |          |         |          |
    **Made on:** |                     | **2023** | <       | **2024** | <
    **Monday**   |                     | **Jan**  | **Feb** | **Jan**  | **Feb**
    OIL          | Crude               | 57.5     | 50.5    | 29.2     | 16.5
    GAS          | Natural gas         | 2.1      | 1.9     | 1.8      | 1.7`;
  expect(found(sheet)).toEqual(['A3:F6/2']);
});

test('the name of the labels may stand between two rows of the header', () => {
  const sheet = draw`
           | Sales | Sales | Sales
    Region
           | 2022  | 2023  | 2024
    North  | 1     | 2     | 3
    South  | 4     | 5     | 7
    West   | 9     | 8     | 7`;
  expect(found(sheet)).toEqual(['A1:D6/3']);
});

test('labels with their values in one cell are no header', () => {
  const sheet = draw`
    **工资表** | <        | <       | <
    单位：甲公司  | <        | 2024年3月 | 单位：元
    **姓名**  | **基本工资** | **奖金**  | **合计**
    张三      | 5000     | 500     | 5500
    李四      | 6000     | 300     | 6300
    王五      | 4000     | 200     | 4200
    合计      | 15000    | 1000    | 16000
    制表人：    |          | 审核人：`;
  expect(found(sheet)).toEqual(['A3:D7/1']);
});

test('a merged group may end in a colon', () => {
  const sheet = draw`
    **Area** | **Of which:**     | <                   | <
             | **Men: all ages** | **Women: all ages** | **Children**
    North    | 10                | 20                  | 5
    South    | 20                | 30                  | 6`;
  expect(found(sheet)).toEqual(['A1:D4/2']);
});

test.each([
  ['Acme Limited', 'For the quarter ended 31 March'],
  ['Stadtwerke Nord', 'Umsatz im ersten Quartal'],
])('lines that are centred over the values are captions: %s', (first, second) => {
  const sheet = draw([`\n| ${first}\n| ${second}\nItem | Jan | Feb | Mar\nTea | 41 | 37 | 12\nMilk | 30 | 39 | 14`]);
  expect(found(sheet)).toEqual(['A3:D5/1']);
});

test.each([
  ['Income; Fees | 412; Grants | 318; Total income | 730; Expenses; Wages | 295; Rent | 91', 'A1:B7/0'],
  ['Kasse 2023; ; Einnahmen; Beiträge | 412; Spenden | 318; ; Ausgaben; Löhne | 295; Miete | 91', 'A3:B9/0'],
  ['Comptes; **Recettes** | <; Dons | 412; Ventes | 318; **Dépenses** | <; Loyer | 295; Eau | 91', 'A2:B7/0'],
  ['Budget; Fees | 412; Grants | 318; Expenses; Wages | 295; Rent | 91', 'A2:B6/0'],
  ['Acme; Profit and loss; Fees | 412; Grants | 318; Expenses; Wages | 295; Rent | 91', 'A3:B7/0'],
])('with no header, the first heading is in the table and a title is not: %s', (picture, range) => {
  expect(found(draw([`\n${picture.replaceAll('; ', '\n')}`]))).toEqual([range]);
});

test.each(['**Table 1 Goods by value** | | **€ million**', '**Cuadro 2.1 Ventas por mes** | | **Miles**'])(
  'a numbered title is no corner, though it is set like the header: %s',
  (title) => {
    const sheet = draw([`\n${title}\n**Area** | **In** | **Out** | **Net**\nNorth | 41 | 7 | 34\nSouth | 12 | 9 | 3`]);
    expect(found(sheet)).toEqual(['A2:D4/1']);
  },
);

test.each([
  ['Region | East\n\nRow Labels | Sum of Sales', 'A3:B12/1'],
  ['Jahr | (Alle)\n\nOrt | Summe von Umsatz', 'A3:B12/1'],
  ['**Test 12**\nSample | Batch 7\nOperator | Kerr\nTemperature | 22.5\nSpecimen | Load', 'A5:B14/1'],
  ['Town | Sales\n', 'A1:B11/1'],
])('labelled facts are no header over a list of their own width: %j', (top, table) => {
  const rows = [...'ABCDEFGHI'].map((letter, at) => `Site ${letter} | ${((at + 3) * 137) % 811}`);
  expect(found(draw([`\n${top}\n${rows.join('\n')}`]))).toEqual([table]);
});
