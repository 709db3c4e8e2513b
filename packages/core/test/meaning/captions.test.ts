import { draw, tablesOf } from '../draw';

test('the prominent line is the title, and the rest are notes', () => {
  const sheet = draw`
    Harbour Supplies
    **Stock**
    (in boxes)

    Part | Count
    Bolt | 40
    Nut  | 75

    Source: warehouse count.`;
  expect(tablesOf(sheet)).toMatchObject([
    { name: 'Stock', title: 'Stock', notes: ['Harbour Supplies', '(in boxes)', 'Source: warehouse count.'] },
  ]);
});

test('with no formatting, a numbered line is the title', () => {
  const sheet = draw`
    Harbour Supplies
    Table 2. Stock
    Part | Count
    Bolt | 40`;
  expect(tablesOf(sheet)).toMatchObject([{ title: 'Table 2. Stock' }]);
});

test('labelled facts are notes, and none is the title', () => {
  const sheet = draw`
    Counted by: | Night shift
    Boxes:      | 12

    Part | Bin | Count
    Bolt | A1  | 40`;
  expect(tablesOf(sheet)).toMatchObject([
    { name: 'Part', title: null, notes: ['Counted by:', 'Night shift', 'Boxes:', '12'] },
  ]);
});

test('between two tables a remark goes up and a title goes down, and the title of the sheet is a note', () => {
  const sheet = draw`
    **March report**

    Stock
    Part | Count
    Bolt | 40

    * Without returns

    Deliveries
    Day | Pallets
    Mon | 3`;
  expect(tablesOf(sheet)).toMatchObject([
    { title: 'Stock', notes: ['March report', '* Without returns'] },
    { title: 'Deliveries', notes: [] },
  ]);
});

test('distant text and bare figures belong to no table', () => {
  const sheet = draw`
    Part | Count | | | | | Draft
    Bolt | 40
    Nut  | 75

    9.5




    Printed on Monday`;
  expect(tablesOf(sheet)).toMatchObject([{ range: 'A1:B3', title: null, notes: [] }]);
});

test.each([
  ['a link', '**Retour au sommaire**'],
  ['a publisher', '**National Bureau of Statistics**'],
  ['a bare number', '**Table II.3(b)**'],
  ['a source', '**Source: the yearly count**'],
])('%s above the title is not the title', (_, line) => {
  const sheet = draw([`\n${line}\nStock by part\n\nPart | Count\nBolt | 40\nNut | 75`]);
  expect(tablesOf(sheet)).toMatchObject([{ title: 'Stock by part' }]);
});

test('labels with their values are fields', () => {
  const sheet = draw`
    **Statement**
    Account | K-1042
    Month: March

    Date       | Entry | Amount
    2024-03-01 | Rent  | 950
    2024-03-04 | Fuel  | 88`;
  expect(tablesOf(sheet)).toMatchObject([{ title: 'Statement', fields: { Account: 'K-1042', Month: 'March' } }]);
});
