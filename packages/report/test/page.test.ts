import { EparseError } from '@eparse/core';
import { cellBar, cellWith, cleanRows, describeInBrowser, openReport, takeProblems } from './browser';
import { ACCOUNTS, csvInput, CUT_SHORT, DEPOTS, STOCK, times, workbookInput } from './inputs';

const styleOf = (locator, property) => locator.evaluate((element, name) => getComputedStyle(element)[name], property);
const listed = (page) => page.locator('#list .name:visible').allTextContents();

function contrast(...colours) {
  const luminances = colours.map((colour) => {
    const linear = (channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = colour.match(/\d+/g).map((channel) => linear(channel / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(...luminances) / Math.min(...luminances);
}

describeInBrowser("the report's page", () => {
  test('lists files, sheets and tables, and failures with their causes', async () => {
    const page = await openReport([DEPOTS, CUT_SHORT, ACCOUNTS]);
    expect(await page.locator('#totals').textContent()).toBe('2 files · 2 sheets · 3 tables · 1 failed');
    expect(await listed(page)).toEqual([
      'cut-short.xlsx',
      ...['depots.xlsx', 'Sales', 'Sales by depot', 'Returns in 2025'],
      ...['accounts.xlsx', 'Balance sheet', 'Balance sheet'],
    ]);
    expect(await page.locator('.failures p').innerText()).toContain('truncated');
  });

  test('outlines each table exactly', async () => {
    const page = await openReport([DEPOTS]);
    const corners = [
      ['Depot', '12,442.25'],
      ['Reason', '64.25'],
    ];
    expect(await page.locator('.outline').count()).toBe(2);
    for (const [index, texts] of corners.entries()) {
      const [first, last] = await Promise.all(texts.map((text) => cellWith(page, text).boundingBox()));
      const { x, y, width, height } = await page.locator('.outline').nth(index).boundingBox();
      const edges = [first.x, first.y, last.x + last.width, last.y + last.height];
      expect([x, y, x + width, y + height]).toEqual(edges.map((edge) => expect.closeTo(edge, 0)));
    }
  });

  test.each(['light', 'dark'])('tells the parts of a table apart, legibly, in %s', async (colorScheme) => {
    const page = await openReport([DEPOTS], { colorScheme });
    const note = 'Source: till rolls. Revenue is in euros, before tax.';
    const parts = { Title: 'Sales by depot', Header: 'Units', Label: 'North', Data: '120', Total: '410', Note: note };
    const texts = Object.values(parts);
    for (const [name, text] of Object.entries(parts)) {
      const [cell, key] = [cellWith(page, text), page.locator('.legend').getByText(name)];
      const background = await styleOf(cell, 'backgroundColor');
      expect(background).toBe(await styleOf(key, 'backgroundColor'));
      expect(contrast(background, await styleOf(cell, 'color'))).toBeGreaterThan(4.5);
    }
    const backgrounds = await Promise.all(texts.map((text) => styleOf(cellWith(page, text), 'backgroundColor')));
    expect(new Set(backgrounds).size).toBe(6);
  });

  test("follows the system's theme until the button is pressed", async () => {
    const page = await openReport([DEPOTS], { colorScheme: 'dark' });
    const isDark = async () => contrast(await styleOf(page.locator('body'), 'backgroundColor'), 'rgb(0, 0, 0)') < 2;
    expect(await isDark()).toBe(true);
    await page.getByRole('button', { name: 'Dark', pressed: true }).click();
    expect(await isDark()).toBe(false);
  });

  test("pointing at a cell shows its paths, or that it is no table's", async () => {
    const page = await openReport([DEPOTS, ACCOUNTS]);
    await cellWith(page, '2,872.25').hover();
    expect(await cellBar(page)).toEqual(['E6', 'Data', '2,872.25', '2025 / Revenue', 'South']);
    await cellWith(page, 'Draft, not yet audited').hover();
    expect(await cellBar(page)).toEqual(['H1', 'Outside tables', 'Draft, not yet audited']);
    await page.getByText('accounts.xlsx').click();
    await cellWith(page, '538').hover();
    expect(await cellBar(page)).toEqual(['C7', 'Data', '538', '2024', 'Assets / Current / Cash']);
  });

  test('clicking a table shows its clean form and a command to copy; going back closes it', async () => {
    const page = await openReport([DEPOTS], { permissions: ['clipboard-read', 'clipboard-write'] });
    await cellWith(page, '90').click();
    expect((await cleanRows(page)).slice(0, 2)).toEqual([
      ['Depot', '2024 / Units', '2024 / Revenue', '2025 / Units', '2025 / Revenue'],
      ['North', '120', '3405.5', '150', '4020'],
    ]);
    const command = await page.locator('#command code').textContent();
    expect(command).toMatch(/^eparse parse .*depots\.xlsx'? --sheet Sales --range A3:E8 /);
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(command);
    await page.goBack();
    await page.locator('#table').waitFor({ state: 'hidden' });
  });

  test.each([
    ['#1.1.2', ['Returns in 2025']],
    ['#7.x.9', []],
  ])('the address %s opens the tables %j', async (hash, names) => {
    const page = await openReport([DEPOTS], { hash });
    expect(await page.locator('#heading h2').textContent()).toBe('Sales');
    expect(await page.locator('h3:visible').allTextContents()).toEqual(names);
  });

  test('shortens a huge sheet in the middle, visibly', async () => {
    const rows = [times(300, (column) => `H${column}`), ...times(1000, (row) => times(300, (column) => row + column))];
    const page = await openReport([await csvInput('huge.csv', rows)], { hash: '#1.1.1' });
    expect(await page.locator('#heading').textContent()).toContain('shortened by 946 rows and 272 columns');
    expect(await page.locator('#sheet').getByText('not shown').allTextContents()).toEqual([
      '272 columns not shown',
      '946 rows not shown',
    ]);
    expect(await page.locator('#table').getByText('not shown').allTextContents()).toEqual([
      '250 columns not shown',
      '950 rows not shown',
    ]);
    await cellWith(page, '1298').hover();
    expect((await cellBar(page)).slice(0, 4)).toEqual(['KN1001', 'Data', '1298', 'H299']);
  });

  test('searches hundreds of files by any words, in any case and with any accents', async () => {
    const input = (index) =>
      csvInput(`in/depot-${index}.csv`, [
        ['Part', `Größe-é${index}x`],
        ['Bolt', 1],
        ['Nut', 2],
      ]);
    const page = await openReport([...(await Promise.all(times(400, input))), DEPOTS, CUT_SHORT]);
    const search = async (query) => (await page.getByRole('searchbox').fill(query), listed(page));
    expect(await page.locator('#list a').count()).toBe(2);
    expect(await search('E317X')).toEqual(['depot-317.csv', 'Sheet1', 'Part']);
    expect(await search('refunded depots')).toEqual(['depots.xlsx', 'Sales', 'Returns in 2025']);
    expect(await search('truncated')).toEqual(['cut-short.xlsx']);
    await search('bolt');
    expect(await page.getByRole('status').textContent()).toBe('400 tables in 400 files');
    expect(await search('(.*')).toEqual([]);
    expect(await page.getByRole('status').textContent()).toBe('Nothing found');
  });

  test('shows warnings, hidden sheets and rows, and empty sheets', async () => {
    const hide = ({ worksheets: [sheet] }) => (Object.assign(sheet, { state: 'hidden' }).getRow(5).hidden = true);
    const book = await workbookInput('book.xlsx', { Old: STOCK, Blank: [] }, hide);
    const page = await openReport([book, await csvInput('days.csv', ['Day,Count', '01/02/2024,5', '03/04/2024,7'])]);
    expect(await page.locator('h2 .tag').textContent()).toBe('hidden');
    expect(await page.getByTitle('Hidden in the workbook').allTextContents()).toEqual(['5']);
    await page.getByRole('link', { name: 'Blank' }).click();
    await page.getByText('This sheet has no cells.').waitFor();
    await page.getByText('days.csv').click();
    expect(await page.locator('#warnings').textContent()).toMatch(/^Warning: .* the command line’s --date-order /);
  });

  test.each([
    [[], 'No spreadsheet was found.'],
    [[CUT_SHORT], 'No file could be read. The list gives each cause.'],
  ])('says why there is nothing to draw (%#)', async (files, notice) => {
    expect(await (await openReport(files)).locator('#sheet').textContent()).toBe(notice);
  });

  test("users' text stays text", async () => {
    const text = `</script><!--<img src=x onerror=alert(1)>&amp;"'\u2028$&`;
    const rows = [[`T${text}`], [], ['Part', `H${text}`], [`L${text}`, 77], ['Nut', 2], [], [`Note: ${text}`]];
    const failure = { error: new EparseError('damaged', text, { file: '<u>bad' }) };
    const page = await openReport([await workbookInput('<b>.xlsx', { '<i>S': rows }), failure]);
    await cellWith(page, '77').click();
    expect((await cellBar(page)).slice(3)).toEqual([
      `H${text.replace('\u2028', ' ')}`,
      `L${text.replace('\u2028', ' ')}`,
    ]);
    expect((await cleanRows(page))[1]).toEqual([`L${text}`, '77']);
    expect((await listed(page)).slice(0, 3)).toEqual(['<u>bad', '<b>.xlsx', '<i>S']);
    expect(await page.locator('.failures p').textContent()).toBe(text);
    expect(await page.locator('img, u, i, b').count()).toBe(0);
  });

  test('its policy blocks requests, and HTML made from strings', async () => {
    const page = await openReport([DEPOTS]);
    await expect(page.evaluate(() => fetch('data:,x'))).rejects.toThrow('Failed to fetch');
    await expect(page.evaluate(() => (document.body.innerHTML = '<p>'))).rejects.toThrow('TrustedHTML');
    expect(takeProblems().join()).toContain('Content Security Policy');
  });
});
