import { readFileSync } from 'node:fs';
import { extractTables, readTables } from '@eparse/core';
import { xlsxOf } from '@eparse/testing';
import { parse } from 'yaml';
import {
  cellBar,
  cellWith,
  cleanRows,
  describeInBrowser,
  libraryRows,
  listedRanges,
  openReport,
  press,
  range,
} from './browser';
import { csvInput, DEPOTS, STOCK, times, workbookInput } from './inputs';

/** `across` and `down` are shares of the target's width and height. */
async function drag(page, from, to, [across, down] = [0.5, 0.5]) {
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + across * width, y + down * height, { steps: 3 });
  await page.mouse.up();
}

describeInBrowser('correcting tables', () => {
  test('dragging an edge changes the range, and the clean form is what the library gives', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.1' });
    await drag(page, page.locator('.selected .right-edge'), cellWith(page, '90'), [1, 0.5]);
    await drag(page, page.locator('.selected .bottom-edge'), cellWith(page, 'South'), [0.5, 1]);
    expect(await range(page)).toBe('A3:B6');
    expect(await cleanRows(page)).toEqual(await libraryRows(DEPOTS, { range: 'A3:B6' }));
    expect(await page.locator('#command code').textContent()).toContain('--range A3:B6 --header-rows 2');
    expect(await listedRanges(page)).toEqual(['A3:B6', 'A13:C16']);
  });

  test('cells that are selected with the mouse become the range, or a new table', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.1' });
    await drag(page, cellWith(page, 'Depot'), cellWith(page, '110'));
    await page.getByRole('button', { name: 'Use for table 1' }).click();
    await cellWith(page, 'West').click();
    await cellWith(page, '410').click({ modifiers: ['Shift'] });
    await page.getByRole('button', { name: 'Add as a table' }).click();
    expect(await listedRanges(page)).toEqual(['A3:D6', 'A7:B8', 'A13:C16']);
  });

  test('the keys select, count headers, remove, undo and redo', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.2' });
    await cellWith(page, 'Reason').focus();
    await press(page, 'Shift+ArrowRight', 'Control+Shift+ArrowDown', 'Shift+ArrowUp', 'Enter', 'h', 'Shift+L');
    expect(await cleanRows(page)).toEqual([
      ['Reason / Damaged', 'Cases / 14'],
      ['Late', '6'],
    ]);
    expect(await page.getByLabel('Label columns').inputValue()).toBe('0');
    await press(page, 'Delete');
    expect(await listedRanges(page)).toEqual(['A3:E8']);
    await press(page, 'Control+z');
    expect(await listedRanges(page)).toEqual(['A3:E8', 'A13:B15']);
    await press(page, 'Control+z', 'Control+z', 'Control+z');
    expect(await range(page)).toBe('A13:C16');
    expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
    await press(page, 'Control+Shift+Z');
    expect(await range(page)).toBe('A13:B15');
  });

  test('Alt and the arrows move the edges', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.2' });
    await press(page, 'Alt+ArrowUp', 'Alt+ArrowRight', 'Alt+Shift+ArrowLeft', 'Alt+Shift+ArrowRight');
    expect(await range(page)).toBe('B13:D15');
  });

  test("a row's role can be set, and lasts through the rules", async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.1' });
    await cellWith(page, 'Depot').click();
    expect(await page.getByLabel('This row').isDisabled()).toBe(true);
    await cellWith(page, 'West').click();
    await press(page, 't');
    await cellWith(page, 'North').click();
    await page.getByLabel('This row').selectOption('blank');
    await page.getByLabel('Data only').check();
    const shown = await cleanRows(page);
    expect(shown.map(([label]) => label).filter((label) => /North|South|West/.test(label))).toEqual(['South']);
    expect(await page.locator('#command').textContent()).toMatch(/^Once the rules are saved:.* --table 'Sales!A3:E8' /);
    await press(page, 'r');
    const rules = parse(await page.locator('pre').textContent());
    expect(await libraryRows(DEPOTS, { rules, table: 'Sales!A3:E8', dataOnly: true })).toEqual(shown);
  });

  test('the divider shares the room between the sheet and the panel', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.1' });
    const panelTop = async () => (await page.locator('#table').boundingBox()).y;
    await page.getByRole('separator').hover();
    await page.mouse.down();
    await page.mouse.move(700, 400);
    await page.mouse.up();
    expect(Math.abs((await panelTop()) - 400)).toBeLessThan(8);
    await page.getByRole('separator').press('ArrowDown');
    expect(await panelTop()).toBeGreaterThan(420);
  });

  test('a typed range may be open, takes in the tables that it covers, and is refused if it is none', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.1' });
    const type = async (text) => (await page.getByLabel('Range').fill(text), press(page, 'Enter'));
    for (const [text, notice] of [
      ['sales', 'is no range'],
      ['X90:Y99', 'holds no cells'],
    ]) {
      await type(text);
      expect([await range(page), await page.locator('#notice').textContent()]).toEqual([
        'A3:E8',
        expect.stringContaining(notice),
      ]);
    }
    await type('a3:c');
    expect(await range(page)).toBe('A3:C8');
    await type('A3:E16');
    expect(await listedRanges(page)).toEqual(['A3:E16']);
  });

  test('the clean form can be data only or tidy, with values as the sheet shows them', async () => {
    const page = await openReport([DEPOTS], { hash: '#1.1.1' });
    await page.getByLabel('Data only').check();
    expect(await cleanRows(page)).toEqual(await libraryRows(DEPOTS, { dataOnly: true }));
    await press(page, 'v');
    expect(await cleanRows(page)).toEqual(await libraryRows(DEPOTS, { tidy: true }));
    await page.getByLabel('Values as shown').check();
    expect(await page.locator('#command code').textContent()).toMatch(/ --tidy --formatted$/);
  });

  test('shows values in their number formats, with their roles and units', async () => {
    const rows = [
      ['Town', 'Postcode', 'Share', 'Weight (kg)'],
      ['Foxboro', 2035, 0.075, 4],
      ['Dover', 2030, 0.5, 5],
      ['Hull', 2045, 0.425, 7],
      ['Total', null, 1, 16],
    ];
    const format = ({ worksheets: [sheet] }) =>
      ([sheet.getColumn(2).numFmt, sheet.getColumn(3).numFmt] = ['00000', '0.0%']);
    const page = await openReport([await workbookInput('a.xlsx', { Data: rows }, format)], { hash: '#1.1.1' });
    await cellWith(page, '7.5%').hover();
    expect(await page.locator('#cell .stored').textContent()).toBe('stored as 0.075');
    await cellWith(page, '16').hover();
    expect((await cellBar(page)).slice(0, 3)).toEqual(['D5', 'Total', '16']);
    expect(await page.locator('#cell .unit').textContent()).toBe('unit: kg');
    await page.getByLabel('Values as shown').check();
    expect((await cleanRows(page))[1]).toEqual(['Foxboro', '02035', '7.5%', '4']);
  });

  test('doubtful tables come first with their reasons, and N and P step through them', async () => {
    const doubted = (name, confidence) => {
      const doubts = [{ code: 'low-confidence', message: `look at ${name}.` }];
      const detector = () => [{ area: { top: 2, left: 0, bottom: 5, right: 2 }, name, confidence, doubts }];
      return workbookInput(`${name}.xlsx`, { Data: STOCK }, undefined, { detector });
    };
    const sure = await workbookInput('sure.xlsx', { Data: STOCK }, undefined, { range: 'A3:C6' });
    const page = await openReport([sure, await doubted('B', 0.4), await doubted('C', 0.5), await doubted('A', 0.2)]);
    const after = async (key) => (await press(page, key), page.locator('h3').textContent());
    expect(await page.locator('#list > :first-child .reason').allTextContents()).toEqual([
      'Look at A.',
      'Look at B.',
      'Look at C.',
    ]);
    expect(await page.locator('#table-doubts').textContent()).toContain('Look at A.');
    expect([await after('p'), await after('n'), await after('n')]).toEqual(['C', 'A', 'B']);
    await press(page, 'Delete');
    expect(await after('n')).toBe('C');
    expect(await page.locator('#step').textContent()).toBe('2 of 2 doubtful tables');
  });

  test('a gap opens where the page holds its rows', async () => {
    const page = await openReport([
      await csvInput('a.csv', [['Part', 'Count'], ...times(250, (row) => [`p${row}`, row])]),
    ]);
    await page.getByRole('button', { name: /rows not shown/ }).click();
    await cellWith(page, 'p125').hover();
    expect(await cellBar(page)).toEqual(['A127', 'Label', 'p125', 'Part', 'p125']);
  });

  test('of a huge sheet, a corrected clean form says that it is partial, and the rule is still whole', async () => {
    const rows = [['Part', 'Count', 'Size'], ...times(9000, (row) => [`p${row}`, (row * 37) % 101, 2])];
    const page = await openReport([await csvInput('a.csv', rows)], { hash: '#1.1.1' });
    await page.getByLabel('Tidy').check();
    expect(await page.locator('#form-size').textContent()).toMatch(/^18,000 rows/);
    await page.getByLabel('As found').check();
    await drag(page, page.locator('.selected .top-left-edge'), cellWith(page, 'Count'), [0, 0]);
    expect(await page.locator('#clean .doubt').textContent()).toContain('only the cells that are drawn');
    expect((await cleanRows(page)).at(-1)).toEqual([String((8999 * 37) % 101), '2']);
    expect(await page.locator('#download').isDisabled()).toBe(true);
    await press(page, 'r');
    expect(parse(await page.locator('pre').textContent())[0].tables).toMatchObject([{ range: 'B1:C9001' }]);
  });

  test('the rules can be copied and downloaded, and give what the page shows', async () => {
    const bytes = await xlsxOf({ "#1 'x' {2}": STOCK, Other: STOCK });
    const fileName = 'in/[a] (1).xlsx';
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await openReport([{ extraction: await extractTables(bytes, { fileName }) }], {
      hash: '#1.1.1',
      permissions,
    });
    await page.getByLabel('On its side').check();
    await page.getByLabel('Name', { exact: true }).fill('no: yes');
    await press(page, 'Enter');
    const shown = await cleanRows(page);
    await page.getByRole('button', { name: 'Rules' }).click();
    expect(await page.locator('.where code').textContent()).toBe('in/eparse.yaml');

    const dialog = page.getByRole('dialog');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      dialog.getByRole('button', { name: 'Download' }).click(),
    ]);
    const text = readFileSync(await download.path(), 'utf8');
    await dialog.getByRole('button', { name: 'Copy' }).click();
    await dialog.getByRole('button', { name: 'Copied' }).waitFor();
    expect([download.suggestedFilename(), await page.evaluate(() => navigator.clipboard.readText())]).toEqual([
      'eparse.yaml',
      text,
    ]);
    const options = { fileName, rules: parse(text) };
    expect(await libraryRows(bytes, options)).toEqual(shown);
    expect((await readTables(bytes, options)).tables.map(({ name }) => name)).toEqual(['no: yes', 'Stock']);
  });
});
