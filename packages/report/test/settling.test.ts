import { readFileSync } from 'node:fs';
import { extractTables, readTables } from '@eparse/core';
import { xlsxOf } from '@eparse/testing';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import {
  cellWith,
  cleanRows,
  describeInBrowser,
  libraryRows,
  listedRanges,
  openReport,
  press,
  range,
  rulesOn,
  typeIn,
} from './browser';
import { DEPOTS, REGIONS, STOCK, workbookInput } from './inputs';

const click = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function openRegions(context) {
  const bytes = await xlsxOf({ Trade: REGIONS });
  const extraction = await extractTables(bytes, { fileName: 'trade.xlsx' });
  const page = await openReport([{ extraction }], { hash: '#1.1.1', ...context });
  await typeIn(page, 'Range', 'A5:D13');
  return { page, bytes, read: async () => ({ fileName: 'trade.xlsx', rules: await rulesOn(page) }) };
}

/** Whether the page would ask before it is left. */
const warnsOnLeaving = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

async function downloaded(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

describeInBrowser('corrections', () => {
  test.each([
    ['A5:D9', ['South', '85']],
    ['A5:B13', ['Exports', '85']],
  ])('after a split at %s, each table is what the rules give', async (kept, [first, last]) => {
    const { page, bytes, read } = await openRegions();
    await typeIn(page, 'Range', kept);
    await cellWith(page, first).click();
    await cellWith(page, last).click({ modifiers: ['Shift'] });
    await click(page, 'Add as a table');
    const { tables } = await readTables(bytes, await read());
    expect(await page.locator('.file .to-table .name').allTextContents()).toEqual(tables.map(({ name }) => name));
    for (const [index, { notes, doubts }] of tables.entries()) {
      await page.locator('.file .to-table').nth(index).click();
      await page.locator('#table-number', { hasText: String(index + 1) }).waitFor();
      expect(await page.locator('.captions .note').allTextContents()).toEqual(notes);
      expect(await page.locator('#table-doubts .reason').count()).toBe(doubts.length);
    }
  });

  test('after random keys, the tables are what the rules give', async () => {
    const { page, bytes, read } = await openRegions();
    const edges = ['Up', 'Down', 'Left', 'Right'].flatMap((way) => [`Alt+Arrow${way}`, `Alt+Shift+Arrow${way}`]);
    const moves = [
      ...edges,
      'h',
      'Shift+H',
      'l',
      'ArrowDown ArrowDown t',
      'Shift+ArrowDown Shift+ArrowRight a',
      'Control+z',
    ];
    for (const keys of fc.sample(fc.array(fc.constantFrom(...moves), { minLength: 6, maxLength: 6 }), {
      seed: 27,
      numRuns: 3,
    })) {
      await page.getByRole('grid').locator('[tabindex="0"]').focus();
      await press(page, ...keys.join(' ').split(' '));
      const [options, shown] = [await read(), await range(page)];
      const { tables } = await readTables(bytes, options);
      const listed = await page.locator('.file .to-table').locator('.name, .range').allTextContents();
      expect(listed).toEqual(tables.flatMap((table) => [table.name, table.range]));
      expect(await cleanRows(page)).toEqual(await libraryRows(bytes, { ...options, table: `Trade!${shown}` }));
    }
  });

  test('a table that was taken in returns, however the range goes back', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.1' });
    const waysBack = [
      () => press(page, 'Control+z'),
      () => click(page, 'Reset'),
      () => typeIn(page, 'Range', 'A3:E8'),
      () => press(page, 'Escape', ...Array(8).fill('Alt+ArrowUp')),
    ];
    for (const goBack of waysBack) {
      await typeIn(page, 'Range', 'A3:E16');
      expect(await listedRanges(page)).toEqual(['A3:E16']);
      await goBack();
      expect([await listedRanges(page), await rulesOn(page)]).toEqual([['A3:E8', 'A13:C16'], []]);
    }
  });

  test('joined tables stay joined without their last row, and Escape drops a half-typed range', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.1' });
    await typeIn(page, 'Range', 'A3:E16');
    await typeIn(page, 'Range', 'A3:E15');
    await press(page, 'End', 'Backspace', 'Escape');
    expect([await range(page), await listedRanges(page)]).toEqual(['A3:E15', ['A3:E15']]);
  });

  test('one row of several with a label, a row without one, and a column each take a role', async () => {
    const { page, bytes, read } = await openRegions();
    await cellWith(page, '41').click();
    expect(await page.locator('#row-role-reason').textContent()).toMatch(/^total: .*7.*8/);
    for (const [cell, role] of [
      ['27', 'detail'],
      ['59', 'total'],
    ]) {
      await cellWith(page, cell).click();
      await page.getByLabel('This row').selectOption(role);
    }
    await cellWith(page, 'Both').click();
    await page.getByLabel('This column').selectOption('total');
    await page.getByLabel('Tidy').check();
    const options = await read();
    expect(options.rules[0].tables[0]).toMatchObject({
      roles: { 'North / Other': 'detail', 'row 13': 'total' },
      columnRoles: { Both: 'total' },
    });
    const shown = await cleanRows(page);
    expect(shown).toEqual(await libraryRows(bytes, { ...options, tidy: true }));
    const values = shown.slice(1).map((row) => row[shown[0].indexOf('value')]);
    expect(values).toEqual(['14', '31', '35', '12', '11', '46']);
  });

  test('the other rows with that label take the role in one more click', async () => {
    const { page, read } = await openRegions();
    await cellWith(page, '27').click();
    await press(page, 't');
    await click(page, 'Mark all 2 rows labelled “Other”');
    expect((await read()).rules[0].tables[0].roles).toEqual({ Other: 'total' });
  });

  test('a unit, a period and an alias reach the facts and the rules', async () => {
    const { page, bytes, read } = await openRegions();
    await typeIn(page, 'Unit', '€ million');
    await typeIn(page, 'Period', '2021');
    await cellWith(page, '14').click();
    await typeIn(page, 'Alias', 'Towns');
    await page.getByLabel('Facts').check();
    const [fields, first] = await cleanRows(page);
    const [fact] = (await readTables(bytes, await read())).tables[0].facts();
    expect(fact).toMatchObject({ row_label: 'North / Towns', period: '2021', unit: '€', scale: 1e6 });
    expect(first).toEqual(fields.map((field) => String(fact[field] ?? '')));
  });

  test('a doubt is shown on the sheet, and one click settles it either way', async () => {
    const rules = [{ tables: [{ range: 'A3:E6' }, { range: 'A13:C15' }] }];
    const page = await openReport([DEPOTS], { read: { rules } });
    const state = async () => [await page.locator('.doubts li').count(), await page.locator('.in-doubt').count()];
    expect(await state()).toEqual([2, 2]);
    expect(await page.locator('#table-doubts .reason').textContent()).toMatch(/^The range ends above A7:E8[^.]*\.$/);
    const [mark, cell] = await Promise.all(
      [page.locator('.in-doubt').first(), cellWith(page, 'West')].map((one) => one.boundingBox()),
    );
    expect(mark.y).toBeCloseTo(cell.y, 0);
    await click(page, 'Read as A3:E8');
    expect([await range(page), await page.locator('#step').textContent()]).toEqual(['A3:E8', '1 doubtful table']);
    await press(page, 'n');
    await click(page, 'This is right');
    expect(await state()).toEqual([0, 0]);
    const { tables } = await readTables(DEPOTS, { rules: await rulesOn(page) });
    expect(tables.map(({ range, doubts }) => [range, doubts])).toEqual([
      ['A3:E8', []],
      ['A13:C15', []],
    ]);
    await press(page, 'Control+z');
    expect(await state()).toEqual([1, 1]);
  });

  test('the page warns until every rules file is taken, and keeps corrections until they are cleared', async () => {
    const inputs = await Promise.all(['x.xlsx', '../y.xlsx'].map((name) => workbookInput(name, { Data: STOCK })));
    const page = await openReport(inputs, { hash: '#1.1.1' });
    page.on('dialog', (dialog) => dialog.accept());
    await typeIn(page, 'Range', 'A3:B6');
    await page.reload();
    await page.locator('.file .to-table').last().click();
    await page.locator('#heading', { hasText: 'y.xlsx' }).waitFor();
    await typeIn(page, 'Range', 'B3:C6');
    expect((await rulesOn(page)).map(({ tables }) => tables[0].range)).toEqual(['A3:B6', 'B3:C6']);

    await click(page, 'Rules');
    const warnings = [];
    for (const button of await page.getByRole('dialog').getByRole('button', { name: 'Download' }).all())
      warnings.push(await downloaded(page, button).then(() => warnsOnLeaving(page)));
    expect(warnings).toEqual([true, false]);
    await click(page, 'Clear all corrections');
    await page.reload();
    await page.getByRole('grid').waitFor();
    expect(await listedRanges(page)).toEqual(['A3:C6', 'A3:C6']);
  });

  test('each table has a file name of its own, in any script, alone and in the zip of all', async () => {
    const hindi = STOCK.with(0, ['बिक्री की तालिका']);
    const book = await workbookInput('in/stock.xlsx', { Jan: STOCK, Feb: [...STOCK, [], [], ...STOCK], मार्च: hindi });
    const page = await openReport([book], { hash: '#1.3.1' });
    const one = await downloaded(page, page.locator('#download'));
    const all = unzipSync((await downloaded(page, page.locator('#download-all'))).bytes);
    expect(Object.keys(all)).toEqual([
      'stock-Jan-Stock.csv',
      'stock-Feb-Stock.csv',
      'stock-Feb-Stock-2.csv',
      'stock-मार्च-बिक्री-की-तालिका.csv',
    ]);
    expect(Buffer.from(all[one.name])).toEqual(one.bytes);
    expect(strFromU8(one.bytes)).toContain('Nut,B2,125\n');
  });

  test.each([
    [390, 844],
    [1280, 800],
  ])('at %i by %i, the name can be read and the clean form has room', async (width, height) => {
    const { page } = await openRegions({ viewport: { width, height } });
    await typeIn(page, 'Name', 'Trade by region, in thousands of pounds');
    await typeIn(page, 'Range', 'A5:D12');
    const overflow = (selector) => page.locator(selector).evaluate((part) => part.scrollWidth - part.clientWidth);
    expect(await Promise.all(['html', '#table', 'h3'].map(overflow))).toEqual([0, 0, 0]);
    const [form, lastRow] = await Promise.all(
      [page.locator('#clean'), page.locator('.clean tbody tr').nth(6)].map((part) => part.boundingBox()),
    );
    expect(lastRow.y + lastRow.height).toBeLessThan(form.y + form.height);
  });
});
