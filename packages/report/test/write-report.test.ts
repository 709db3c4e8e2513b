import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { extractTables } from '@eparse/core';
import { fixturePath, temporaryFolder } from '@eparse/testing';
import { forEachCell, parseArea, styleOf, valueOf } from '@eparse/workbook/internal';
import fc from 'fast-check';
import { renderReport, writeReport } from '../src';
import { Axis } from '../src/model/axis';
import { chooseFrame, toBox } from '../src/model/frame';
import { unpackSheet } from '../src/model/packed-sheet';
import { csvInput, CUT_SHORT, DEPOTS, modelsIn, STOCK, times, workbookInput } from './inputs';

const firstSheet = async (input) => modelsIn(await text(renderReport([input])))[0].sheets[0];

async function drawnSheet(input) {
  const sheet = await firstSheet(input);
  return { ...sheet, frame: chooseFrame(sheet.bounds, sheet.tables) };
}

function listCells({ grid }) {
  const cells = [];
  const add = (cell, row, column) =>
    cells.push([row, column, grid.kinds[cell], valueOf(grid, cell), styleOf(grid, cell)]);
  if (grid.bounds) forEachCell(grid, grid.bounds, add);
  return cells;
}

describe('writeReport', () => {
  test('writes what renderReport yields, and returns the counts and the errors', async () => {
    const path = join(temporaryFolder(), 'new/report.html');
    expect(await writeReport(path, [CUT_SHORT, DEPOTS])).toEqual({
      files: 1,
      tables: 2,
      errors: [expect.objectContaining({ code: 'truncated', file: CUT_SHORT })],
    });
    expect(readFileSync(path, 'utf8')).toBe(await text(renderReport([CUT_SHORT, DEPOTS])));
  });

  test.each([DEPOTS, CUT_SHORT])('never overwrites a file that is in it (%#)', async (original) => {
    const folder = temporaryFolder();
    const path = join(folder, 'book.xlsx');
    copyFileSync(original, path);
    await expect(writeReport(path, [path])).rejects.toThrow('it is an input');
    expect(readFileSync(path)).toEqual(readFileSync(original));
    expect(readdirSync(folder)).toEqual(['book.xlsx']);
  });

  test('a wrong option is an error, and leaves the old report', async () => {
    const path = join(temporaryFolder(), 'report.html');
    writeFileSync(path, 'old');
    await expect(writeReport(path, [DEPOTS], { read: { detector: 'x' } })).rejects.toMatchObject({
      code: 'bad-option',
    });
    expect(readFileSync(path, 'utf8')).toBe('old');
  });
});

describe('shortening', () => {
  test('every place is drawn, or counted in the gap that stands for it', () => {
    const span = fc.record({ first: fc.integer({ min: -5, max: 90 }), last: fc.integer({ min: -5, max: 90 }) });
    fc.assert(
      fc.property(fc.nat(80), fc.array(span), fc.integer({ min: 4, max: 100 }), (count, spans, max) => {
        const axis = new Axis(count, spans, max);
        const spread = axis.slots.flatMap((slot, index) => times(slot.skipped ?? 1, () => index));
        expect(times(count, (place) => axis.nearestSlot(place))).toEqual(spread);
        const drawn = axis.slots.filter((slot) => typeof slot === 'number');
        expect(drawn.map((place) => axis.slots[spread[place]])).toEqual(drawn);
        expect(drawn.length).toBeLessThanOrEqual(max);
      }),
      { seed: 1 },
    );
  });

  test('the edges and the title of a table in the middle are kept, and the page holds no more of a huge sheet', async () => {
    const block = (title) => [[title, ''], ['Part', 'Count'], ...times(4000, (row) => [`p${row}`, row]), [], []];
    const { frame, tables, cells } = await drawnSheet(await csvInput('a.csv', ['One', 'Two', 'Three'].flatMap(block)));
    expect(tables[1].range).toBe('A4006:B8006');
    expect(frame.rows.slots).toEqual(expect.arrayContaining([4004, 4005, 8005]));
    expect(cells.grid.lines.length).toBeLessThan(100);
    expect(cells.isComplete).toBe(false);
  });

  test('of a thousand tables, those that are not drawn keep their clean form', async () => {
    const { frame, tables } = await drawnSheet(await csvInput('a.csv', times(1000, () => [...STOCK, [], []]).flat()));
    expect(frame.rows.slots.length).toBeLessThanOrEqual(5001);
    expect([0, 600, 999].map((index) => !toBox(frame, parseArea(tables[index].range)))).toEqual([false, true, false]);
    expect(tables[600].clean.rows).toEqual(STOCK.slice(3));
  });

  test('a stray far cell is drawn, without the blanks before it', async () => {
    const { frame, bounds } = await drawnSheet(fixturePath('cases/files/stray-far-cell.xlsx'));
    expect(frame.rows.slots.length * frame.columns.slots.length).toBeLessThan(2000);
    expect([frame.rows.slots.at(-1), frame.columns.slots.at(-1)]).toEqual([bounds.bottom, bounds.right]);
  });

  test('a very long text says that it was cut', async () => {
    const { cells } = await firstSheet(await workbookInput('a.xlsx', { Data: [[`x${'😀'.repeat(5000)}`]] }));
    expect(valueOf(unpackSheet(cells).grid, 0)).toBe(`x${'😀'.repeat(499)}… (shortened)`);
    expect(cells.isComplete).toBe(false);
  });
});

test('the page holds a small sheet cell for cell', async () => {
  for (const path of [DEPOTS, fixturePath('formats/features.xls'), fixturePath('samples/deliveries.csv')]) {
    const extraction = await extractTables(path);
    const { cells } = await firstSheet({ extraction });
    expect(listCells(unpackSheet(cells))).toEqual(listCells(extraction.sheets[0].sheet));
  }
});

test('skipHidden keeps hidden cells out of the page, and the password is never in it', async () => {
  const hide = ({ worksheets: [sheet] }) => (sheet.getRow(5).hidden = sheet.getColumn(2).hidden = true);
  const read = { skipHidden: true, password: 'sesame' };
  const input = await workbookInput('a.xlsx', { Data: STOCK }, hide, read);
  const html = await text(renderReport([input], { read }));
  const [{ sheets }] = modelsIn(html);
  expect(html).not.toContain('sesame');
  expect(JSON.stringify(sheets)).not.toMatch(/Nut|Bin/);
  expect(Object.keys(sheets[0].tables[0].rows)).toEqual(['2', '3', '5']);
});
