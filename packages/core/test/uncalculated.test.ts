import { xlsxOf } from '@eparse/testing';
import { readTables } from '../src';

const order = (amount) => [
  ['Item', 'Qty', 'Price', 'Amount'],
  ['bolt', 1, 2, 2],
  ['nut', 3, 4, { formula: 'B3*C3' }],
  ['pin', 5, 7, { formula: amount }],
];
const CLOCK = [{ formula: 'TODAY()' }];

async function doubtsOf(sheets) {
  const { tables } = await readTables(await xlsxOf(sheets));
  return tables.map(({ doubts }) => doubts.filter(({ code }) => code === 'uncalculated'));
}

test('formulas without results are calculated, and give no doubt', async () => {
  const { tables, warnings } = await readTables(await xlsxOf({ Order: order('B4*C4') }));
  expect([tables[0].toObjects().map(({ Amount }) => Amount), tables[0].doubts, warnings]).toEqual([
    [2, 12, 35],
    [],
    [],
  ]);
});

test('one that cannot be calculated gives its table a doubt', async () => {
  expect(await doubtsOf({ Order: order('RAND()') })).toMatchObject([
    [{ range: 'D4:D4', message: expect.stringMatching(/Order!D4.*the function RAND/) }],
  ]);
});

test('one outside every table counts for the nearest, or for the first of the file', async () => {
  const other = [
    ['Town', 'Shops'],
    ['Leeds', 3],
    ['York', 4],
  ];
  expect(await doubtsOf({ Order: [...order('1'), [], [], [], ...other, [], [], CLOCK] })).toMatchObject([[], [{}]]);
  expect(await doubtsOf({ Order: order('1'), Cover: [CLOCK] })).toMatchObject([
    [{ message: expect.stringContaining('Cover!A1') }],
  ]);
});
