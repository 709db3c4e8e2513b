// Whatever is corrected, the page shows the tables that its rules give.
import { readFileSync } from 'node:fs';
import { EparseError, readTables } from '@eparse/core';
import { xlsxOf } from '@eparse/testing';
import { formatArea, parseArea } from '@eparse/workbook';
import fc from 'fast-check';
import { parse } from 'yaml';
import * as edits from '../browser/corrections/edits';
import { proposeRules } from '../browser/rules/propose-rules';
import { cleanForm } from '../src/model/clean-form';
import { ACCOUNTS, DEPOTS, openSheets, REGIONS } from './inputs';

const pick = (list, number) => list[number % list.length];
const ROW_ROLES = ['data', 'total', 'detail', 'section', 'header', 'blank'];

async function split(sheet, index, [near, far], number) {
  const area = parseArea(sheet.plans[index].range);
  if (area[near] === area[far]) return undefined;
  const cut = area[near] + (number % (area[far] - area[near]));
  await sheet.setPlans((await edits.change(sheet, index, { range: formatArea({ ...area, [far]: cut }) })).plans);
  return edits.change(sheet, sheet.plans.length, { range: formatArea({ ...area, [near]: cut + 1 }) });
}

function moveEdge(sheet, index, number) {
  const area = parseArea(sheet.plans[index].range);
  const edge = pick(['top', 'left', 'bottom', 'right'], number);
  area[edge] = Math.max(0, area[edge] + pick([-2, -1, 1, 2, 9], number));
  if (area.top > area.bottom || area.left > area.right) return undefined;
  return edits.change(sheet, index, { range: formatArea(area) });
}

function markRow(sheet, index, number) {
  const lines = Object.entries(sheet.tables[index].rows).filter(([, { isHeader }]) => !isHeader);
  const given = lines.length > 0 && { line: Number(pick(lines, number)[0]), role: pick(ROW_ROLES, number >> 4) };
  return given ? edits.setRowRole(sheet, index, given) : undefined;
}

function markColumn(sheet, index, number) {
  const line = Number(pick(Object.keys(sheet.tables[index].columns), number));
  return edits.setColumnRole(sheet, index, line, pick(['data', 'total', 'label', 'blank'], number >> 4));
}

function settleDoubt(sheet, index, number) {
  const doubt = pick(sheet.tables[index].doubts, number);
  return (
    doubt &&
    ((doubt.otherReading ?? doubt.splitInto ?? edits.OTHER_ROLES[doubt.code]) && number % 2
      ? edits.readOtherwise
      : edits.accept)(sheet, index, doubt)
  );
}

const CORRECTIONS = {
  splitRows: (sheet, index, number) => split(sheet, index, ['top', 'bottom'], number),
  splitColumns: (sheet, index, number) => split(sheet, index, ['left', 'right'], number),
  moveEdge,
  markRow,
  markColumn,
  settleDoubt,
  headers: (sheet, index, number) =>
    edits.change(sheet, index, { [pick(['headerRows', 'headerColumns'], number)]: number % 3 }),
  turn: (sheet, index) => edits.change(sheet, index, { transpose: !sheet.tables[index].transposed }),
  describe: (sheet, index, number) =>
    edits.change(sheet, index, pick([{ name: 'a: b' }, { unit: 'kg' }, { period: '2021' }], number)),
  remove: edits.remove,
  reset: (sheet, index) => (sheet.plans[index].found === undefined ? undefined : edits.reset(sheet, index)),
};

const corrections = fc.array(fc.tuple(fc.constantFrom(...Object.keys(CORRECTIONS)), fc.nat(9), fc.nat(999)), {
  minLength: 1,
  maxLength: 6,
});

async function correct(sheet, [name, table, number]) {
  try {
    const edit = sheet.plans.length > 0 && (await CORRECTIONS[name](sheet, table % sheet.plans.length, number));
    if (edit) await sheet.setPlans(edit.plans);
  } catch (error) {
    // The page refuses a range without cells.
    if (!(error instanceof EparseError)) throw error;
  }
}

const meaningOf = ({ range, name, title, notes, fields, unit, doubts, headerRows, headerColumns }) =>
  JSON.stringify({ range, name, title, notes, fields, unit, doubts, headerRows, headerColumns });

test.each([
  ['regions', () => xlsxOf({ Trade: REGIONS })],
  ['depots', () => readFileSync(DEPOTS)],
  ['accounts', () => readFileSync(ACCOUNTS)],
])('after random corrections of %s, the saved rules give what the page shows', async (_, load) => {
  const [fileName, bytes] = ['a.xlsx', await load()];
  const agrees = async (steps) => {
    const [sheet] = await openSheets(fileName, bytes);
    for (const step of steps) await correct(sheet, step);
    const rules = (await proposeRules([sheet], { scope: 'this' })).flatMap(({ text }) => parse(text));
    const { tables } = await readTables(bytes, { fileName, rules });
    expect(sheet.tables.map(meaningOf)).toEqual(tables.map(meaningOf));
    for (const [index, table] of tables.entries())
      for (const shape of ['asFound', 'tidy', 'facts'])
        expect(JSON.stringify((await sheet.cleanForm(index, { shape, formatted: false })).form)).toBe(
          JSON.stringify(cleanForm(table, shape)),
        );
  };
  await fc.assert(fc.asyncProperty(corrections, agrees), { seed: 27, numRuns: 40 });
});

test("a doubt's other reading may split a table, or join it to the ones that it overlaps", async () => {
  const [sheet] = await openSheets('a.xlsx', readFileSync(DEPOTS));
  const rangesAfter = async (doubt) => (await edits.readOtherwise(sheet, 0, doubt)).plans.map(({ range }) => range);
  expect(await rangesAfter({ splitInto: [{ range: 'A3:C8' }, { range: 'D3:E8' }] })).toEqual([
    'A3:C8',
    'D3:E8',
    'A13:C16',
  ]);
  expect(await rangesAfter({ otherReading: { range: 'A3:E15' } })).toEqual(['A3:E15']);
});
