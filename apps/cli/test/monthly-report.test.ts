import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { CHROMIUM_FLAGS, describeWithChromium } from '@eparse/testing';
import Database from 'better-sqlite3';
import { chromium } from 'playwright-core';
import { monthlyWorkbook, monthName, orders } from './monthly-files';
import { workplace } from './workplace';

const MONTHS = Array.from({ length: 12 }, (_, month) => month);
const fileName = (month) => `supplier/orders-${monthName(month)}.xlsx`;
const CRAWL = 'parse supplier --data-only --into orders -o sqlite3:///orders.db --strict';

describeWithChromium('a report that comes every month', (executablePath) => {
  let browser;
  beforeAll(async () => void (browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS })));
  afterAll(() => browser?.close());

  async function openPage(path) {
    const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 900 } });
    await page.goto(pathToFileURL(path).href);
    await page.getByRole('grid').getByText('A-101').click();
    return page;
  }

  /** Saves the rules where the page says, and resolves to that path. */
  async function saveRules(page, path) {
    await page.getByRole('button', { name: 'Rules' }).click();
    await page.getByLabel('For all files named like it').check();
    const place = await page.locator('.where code').textContent();
    const button = page.getByRole('dialog').getByRole('button', { name: 'Download' });
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    await download.saveAs(path(place));
    return place;
  }

  function query(path, sql) {
    const database = new Database(path, { readonly: true });
    try {
      return database.prepare(sql).raw().all();
    } finally {
      database.close();
    }
  }

  test('is corrected once, and every month then comes out right', async () => {
    const { path, read, run } = await workplace(
      Object.fromEntries(MONTHS.map((month) => [fileName(month), monthlyWorkbook(month)])),
    );
    expect(await run(`report ${fileName(0)} -o report.html`)).toMatchObject({ status: 0 });

    const page = await openPage(path('report.html'));
    expect(await page.getByLabel('Range').inputValue()).toBe('A4:E10');
    await page.locator('.selected .right-edge').hover();
    await page.mouse.down();
    const amount = await page.getByRole('gridcell', { name: 'Amount' }).boundingBox();
    await page.mouse.move(amount.x + amount.width, amount.y, { steps: 3 });
    await page.mouse.up();
    expect(await page.locator('#clean th > div').allTextContents()).toEqual(['Order', 'Part', 'Quantity', 'Amount']);
    await page.getByRole('grid').getByText('Damaged').click();
    await page.keyboard.press('Delete');
    expect(await saveRules(page, path)).toBe('supplier/eparse.yaml');

    expect(await run(CRAWL)).toMatchObject({ status: 0, stderr: '' });
    const stored = () =>
      query(
        path('orders.db'),
        'select "Order", "Part", "Quantity", "Amount" from orders order by length("Order"), "Order"',
      );
    expect(stored()).toEqual(MONTHS.flatMap(orders));
    const types = Object.fromEntries(query(path('orders.db'), "select name, type from pragma_table_info('orders')"));
    expect(types).toMatchObject({
      Order: expect.stringMatching(/text/i),
      Amount: expect.stringMatching(/real|numeric/i),
    });
    expect(types).not.toHaveProperty('check');

    const again = await run(`${CRAWL} -v`);
    expect(again.status).toBe(0);
    expect((again.stdout + again.stderr).match(/is unchanged/g)).toHaveLength(12);
    expect(stored()).toEqual(MONTHS.flatMap(orders));

    writeFileSync(path(fileName(12)), await monthlyWorkbook(12, ['Order', 'Part', 'Quantity', 'Net']));
    const failed = await run(CRAWL);
    expect(failed.status).toBe(1);
    expect(failed.stderr).toMatch(/orders-2026-01\.xlsx.*Amount/);

    // A later report obeys the rules, and a second correction changes them in their file.
    writeFileSync(path('supplier/eparse.yaml'), `# Kept\n${read('supplier/eparse.yaml')}`);
    await run(`report ${fileName(0)} -o report.html`);
    const later = await openPage(path('report.html'));
    expect(await later.getByLabel('Range').inputValue()).toBe('A4:D10');
    await later.getByLabel('Label columns').fill('0');
    expect(await saveRules(later, path)).toBe('supplier/eparse.yaml');
    expect(read('supplier/eparse.yaml')).toMatch(/^# Kept\n- files: (?!.*files:).*headerColumns: 0/s);
  });
});
