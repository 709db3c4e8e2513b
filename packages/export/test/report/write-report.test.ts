import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fixturePath, temporaryFolder } from '@eparse/testing';
import fc from 'fast-check';
import { renderReport, writeReport } from '../../src';
import { Axis } from '../../src/report/axis';
import { csvInput, CUT_SHORT, DEPOTS, modelsIn, STOCK, times, workbookInput } from './inputs';

const firstSheet = async (input) => modelsIn(await text(renderReport([input])))[0].sheets[0];
const namesOf = (lines) => lines.map(({ name }) => name);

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
      fc.property(fc.nat(80), fc.array(span), fc.integer({ min: 4, max: 100 }), (count, spans, most) => {
        const axis = new Axis(count, spans, most);
        const spread = axis.slots.flatMap((slot, index) => times(slot.skipped ?? 1, () => index));
        expect(times(count, (place) => axis.slotAt(place))).toEqual(spread);
        const drawn = axis.slots.filter((slot) => typeof slot === 'number');
        expect(drawn.map((place) => axis.slots[spread[place]])).toEqual(drawn);
        expect(drawn.length).toBeLessThanOrEqual(most);
      }),
      { seed: 1 },
    );
  });

  test('the edges and the title of a table in the middle are kept', async () => {
    const block = (title) => [[title, ''], ['Part', 'Count'], ...times(1000, (row) => [`p${row}`, row]), [], []];
    const { rows, tables } = await firstSheet(await csvInput('a.csv', ['One', 'Two', 'Three'].flatMap(block)));
    const { box, captions, range } = tables[1];
    expect(range).toBe('A1006:B2006');
    expect(namesOf([rows[captions[0].row], rows[box.top], rows[box.bottom]])).toEqual(['1005', '1006', '2006']);
    expect(rows.length).toBeLessThan(100);
  });

  test('of a thousand tables, those that are not drawn keep their clean form', async () => {
    const { rows, tables } = await firstSheet(await csvInput('a.csv', times(1000, () => [...STOCK, [], []]).flat()));
    expect(rows.length).toBeLessThanOrEqual(5001);
    expect([0, 600, 999].map((index) => 'box' in tables[index])).toEqual([true, false, true]);
    expect(tables[600].clean.rows).toEqual(STOCK.slice(3));
  });

  test('a stray far cell is drawn, without the blanks before it', async () => {
    const { rows, columns, cells } = await firstSheet(fixturePath('cases/files/stray-far-cell.xlsx'));
    expect(rows.length * columns.length).toBeLessThan(2000);
    expect(cells.at(-1)).toHaveLength(columns.length);
  });

  test('a very long text says that it was cut', async () => {
    const { cells } = await firstSheet(await workbookInput('a.xlsx', { Data: [[`x${'😀'.repeat(5000)}`]] }));
    expect(cells[0][0]).toBe(`x${'😀'.repeat(499)}… (shortened)`);
  });
});

test('skipHidden keeps hidden cells out of the page', async () => {
  const hide = ({ worksheets: [sheet] }) => (sheet.getRow(5).hidden = sheet.getColumn(2).hidden = true);
  const read = { skipHidden: true };
  const input = await workbookInput('a.xlsx', { Data: STOCK }, hide, read);
  const [{ sheets }] = modelsIn(await text(renderReport([input], { read })));
  expect(JSON.stringify(sheets)).not.toMatch(/Nut|Bin/);
  expect(sheets[0].cells[5]).toEqual(['Pin', null, 7]);
  expect(Object.keys(sheets[0].tables[0].rows.paths)).toEqual(['2', '3', '5']);
});
