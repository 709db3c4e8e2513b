import { cellBar, cellWith, describeInBrowser, openReport, press } from './browser';
import { ACCOUNTS, csvInput, DEPOTS, times } from './inputs';

/** The address of the cell that each key leads to. */
async function addressesAfter(page, ...keys) {
  const addresses = [];
  for (const key of keys) addresses.push(await press(page, key).then(async () => (await cellBar(page))[0]));
  return addresses;
}

const focused = (page) => page.locator(':focus').evaluate(({ textContent }) => textContent.trim());

describeInBrowser("the report's keys", () => {
  test('the list and the grid are one tab stop each', async () => {
    const page = await openReport([DEPOTS, ACCOUNTS]);
    const stops = [];
    for (let count = 0; count < 8; count++) stops.push(await press(page, 'Tab').then(() => focused(page)));
    expect(stops).toEqual([
      'Skip to the sheet',
      'Download all',
      'Rules',
      'Keys',
      'Dark',
      '',
      'Sales',
      'Sales by depot',
    ]);
  });

  test('arrows move from cell to cell, over merges, and show the paths', async () => {
    const page = await openReport([DEPOTS]);
    await press(page, 'Tab', 'Enter');
    const moves = ['ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown'];
    expect(await addressesAfter(page, ...moves)).toEqual(['A1', 'A2', 'A3', 'B3', 'D3', 'D4', 'D5']);
    expect(await cellBar(page)).toEqual(['D5', 'Data', '150', '2025 / Units', 'North']);
    expect(await focused(page)).toBe('150');
  });

  test('keys pass over gaps, and reach the ends', async () => {
    const rows = [times(60, (column) => `H${column}`), ...times(999, (row) => times(60, (column) => row + column))];
    const page = await openReport([await csvInput('long.csv', rows)]);
    await cellWith(page, 'H0').focus();
    const moves = ['PageDown', 'PageDown', 'PageDown', 'End', 'Control+End', 'Home', 'Control+Home'];
    expect(await addressesAfter(page, ...moves)).toEqual(['A16', 'A31', 'A991', 'BH991', 'BH1000', 'A1000', 'A1']);
  });

  test("Enter opens a cell's table, and Escape closes it and returns to the cell", async () => {
    const page = await openReport([DEPOTS]);
    await press(page, 'Tab', 'Enter', 'PageDown', 'ArrowUp', 'Enter');
    expect(await page.locator('h3').textContent()).toBe('Returns in 2025');
    const cell = await focused(page);
    await press(page, 'Tab', 'Tab', 'Tab');
    expect(await focused(page)).toBe('Close');
    await press(page, 'Escape');
    expect([await page.locator('#table').isVisible(), await focused(page)]).toEqual([false, cell]);
  });

  test('/ searches, and Enter opens the first table that was found', async () => {
    const page = await openReport([DEPOTS, ACCOUNTS]);
    await page.keyboard.type('/receivables');
    await press(page, 'Enter');
    expect(await page.locator('h3').textContent()).toBe('Balance sheet');
    await press(page, 'Tab');
    expect((await cellBar(page))[0]).toBe('A4');
  });

  test('arrows walk the list and fold its files', async () => {
    const page = await openReport([DEPOTS, ACCOUNTS]);
    await press(page, '/', 'ArrowDown', 'ArrowLeft', 'ArrowDown', 'Enter');
    expect(await page.locator('#heading h2').textContent()).toBe('Balance sheet');
    await press(page, 'Home', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(await page.locator('h3').textContent()).toBe('Returns in 2025');
    expect(await page.locator('[aria-current]').textContent()).toBe(await focused(page));
  });
});
