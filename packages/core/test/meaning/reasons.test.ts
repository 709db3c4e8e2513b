import { parsePicture, readAs } from './formats';

const read = (picture) => readAs('xlsx', parsePicture(picture.replaceAll('; ', '\n?')).rows);

test.each([
  [{ 4: 'the sum of rows 2 to 4' }, 'Item | Cost; Rent | 950; Food | 312; Fuel | 88; Total | 1350'],
  [{ 3: 'the balance of rows 2 and 3' }, 'Item | Cost; Sales | 9517; Costs | 3121; Profit | 6396'],
  [{ 2: 'the sum of rows 2, 4 and 5' }, 'Area | Cases; Coast | 41213; Country | 68386; Hills | 17506; Lakes | 9667'],
  [
    { 2: 'a part of row 2', 4: 'the sum of rows 2 and 4' },
    'Item | Cost; Grain | 412; of which rye | 95; Wood | 287; Total | 699',
  ],
  [
    { 3: 'by its label or place, although nothing adds up to it' },
    'Area | Rate; South | 4.1; Coast | 7.9; Total | 5.3',
  ],
  [{ 4: 'a statistic of rows 2 to 4' }, 'Pupil | Mark; Ann | 62; Bo | 71; Cy | 89; Average | 74'],
  [{ 3: 'a sum formula' }, 'Item | Count; Bolts | 1; Nuts | 2; Parts | =SUM(B2:B3)=3; Tools | 8'],
  [
    { 3: 'the sum of rows 2 and 3', 7: 'the sum of rows 4 and 6' },
    'Item | Cost; Rent | 9517; Food | 3121; Total home | 12638; Staff | 300; Fuel | 8843; Cars | 200; Total costs | 21481',
  ],
])('a row has its reason in the rows of the sheet: %j', async (reasons, picture) => {
  expect((await read(picture)).data.rows.reasons).toEqual(reasons);
});

test.each([
  [
    'the sum of columns B and C',
    'Area | Men | Women | People; South | 412 | 380 | 792; Coast | 175 | 291 | 466; Lakes | 96 | 133 | 229',
  ],
  [
    'the sum of column B',
    'Posten | Betrag | Gruppe; Miete | 2000 |; Strom | 1510 | 3510; Lohn | 1600 |; Kurse | 743 | 2343',
  ],
  ['a sum formula', 'Area | Men | Women | People; South | 1 | 2 | =B2+C2=3; Coast | 2 | 2 | =B3+C3=4'],
  [
    'by its label or place, although nothing adds up to it',
    'Kreis | Schafe | Rinder | Insgesamt; Aue | 1187 | . | 1412; Berg | . | 315 | 931; Dorf | 12 | . | 49',
  ],
  [
    'by its label or place, although nothing adds up to it',
    'Zone | Hommes | Femmes | Ensemble; Nord | 52 | s | 112; Sud | 51 | s | 93; Est | s | 30 | 49',
  ],
  [
    null,
    'Item | Qty | Price | Discount | Total; Post | 4 | 31.5 | n/a | 126; Wire | 3 | 48 | n/a | 144; Work | 6 | 35 | 10 | 200',
  ],
])('the last column has the reason %j', async (reason, picture) => {
  expect((await read(picture)).data.columns.at(-1).reason).toBe(reason);
});

test('a record that says "total" and has the size of one stays data, with a doubt', async () => {
  const { rowRoles, doubts } = await read(
    'Order | Firm | Cost; K-1 | Mill | 950; K-2 | Dock | 312; K-3 | Yard | 88; K-4 | Total | 1262',
  );
  expect(rowRoles.at(-1)).toBe('data');
  expect(doubts).toEqual([
    { code: 'possible-total', message: expect.stringMatching(/^row 5 may be a total\./), range: 'A5:C5' },
  ]);
});
