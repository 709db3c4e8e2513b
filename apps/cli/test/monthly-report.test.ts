// Does what docs/monthly-report.md says, with that page's own commands, rules and query.
import { appendFileSync, copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHROMIUM_FLAGS, describeWithChromium, fixturePath, REPOSITORY } from '@eparse/testing';
import Database from 'better-sqlite3';
import { chromium } from 'playwright-core';
import { workplace } from './workplace';

const GUIDE = readFileSync(join(REPOSITORY, 'docs/monthly-report.md'), 'utf8');
const blocks = (language) =>
  Array.from(GUIDE.matchAll(new RegExp(`^\`\`\`${language}.*\n([^\`]*)`, 'gm')), ([, text]) => text);
const [REPORT, CRAWL] = blocks('sh').map((line) => line.trim().replace(/^eparse /, ''));
const [RULES, RENAME] = blocks('yaml');

const PARTS = ['Bolt', 'Hinge', 'Bracket', 'Washer', 'Spring'];

/** The orders that were written into a month's workbook. Months count from 0, and each has one order more. */
const monthOrders = (month) =>
  Array.from({ length: 5 + month }, (_, index) => {
    const quantity = 10 + ((17 * index + 29 * month) % 90);
    const order = `A-${month + 1}${String(index + 1).padStart(2, '0')}`;
    const monthName = new Date(Date.UTC(2025, month)).toISOString().slice(0, 7);
    return [order, PARTS[(index + month) % 5], quantity, quantity * 2.25, monthName];
  });
const allOrders = (months) => Array.from({ length: months }, (_, month) => monthOrders(month)).flat();

describeWithChromium('a report that comes every month', (executablePath) => {
  let browser, path, read, run;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    ({ path, read, run } = await workplace());
    cpSync(fixturePath('supplier'), path('supplier'), { recursive: true });
  });
  afterAll(() => browser?.close());

  async function openJanuary() {
    expect(await run(REPORT)).toMatchObject({ status: 0 });
    const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 900 } });
    await page.goto(`${pathToFileURL(path('report.html')).href}#1.1`);
    await page.getByRole('grid').getByText('A-101').click();
    return page;
  }

  /** Saves the rules where the page says. */
  async function saveRules(page) {
    await page.getByRole('button', { name: 'Rules' }).click();
    await page.getByLabel('For all files named like it').check();
    const button = page.getByRole('dialog').getByRole('button', { name: 'Download' });
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    await download.saveAs(path(await page.locator('.where code').textContent()));
  }

  function query(sql) {
    const database = new Database(path('orders.db'), { readonly: true });
    try {
      return database.prepare(sql).raw().all();
    } finally {
      database.close();
    }
  }

  const storedOrders = () => query('select "Order", "Part", "Quantity", "Amount", "Month" from orders order by 5, 1');

  // Each test starts where the one before it ended.
  test('January is corrected on the page, which gives the rules', async () => {
    const page = await openJanuary();
    expect(await page.getByLabel('Range').inputValue()).toBe('A4:E10');
    await page.locator('.selected .right-edge').hover();
    await page.mouse.down();
    const amount = await page.getByRole('gridcell', { name: 'Amount' }).boundingBox();
    await page.mouse.move(amount.x + amount.width, amount.y, { steps: 3 });
    await page.mouse.up();
    expect(await page.locator('#clean th > div').allTextContents()).toEqual(['Order', 'Part', 'Quantity', 'Amount']);
    await page.getByRole('grid').getByText('Damaged').click();
    await page.keyboard.press('Delete');
    await saveRules(page);
    expect(await page.locator('.trials summary').textContent()).toMatch(/11 other sheets.*no doubts/);
    expect(read('supplier/eparse.yaml')).toBe(RULES);
  });

  test('twelve months, in which the table moves and grows, come out right in one typed table', async () => {
    expect(await run(CRAWL)).toMatchObject({ status: 0, stderr: '' });
    expect(storedOrders()).toEqual(allOrders(12));
    expect(query("select name, lower(type) from pragma_table_info('orders') where name not like 'source%'")).toEqual(
      Object.entries({ Order: 'text', Part: 'text', Quantity: 'real', Amount: 'real', Month: 'text' }),
    );
    expect(query('select source_range from orders group by "Month" limit 3').flat()).toEqual([
      'A4:D10',
      'A5:D12',
      'A6:D14',
    ]);
    expect(query(blocks('sql')[0])[0]).toEqual(['2025-01', 495]);
  });

  test('a second crawl skips them all', async () => {
    const { status, stdout } = await run(`${CRAWL} -v`);
    expect([status, stdout.match(/is unchanged/g).length]).toEqual([0, 12]);
    expect(storedOrders()).toEqual(allOrders(12));
  });

  test('a thirteenth with a renamed column fails and names it, until the rule renames it back', async () => {
    copyFileSync(path('supplier/next/orders-2026-01.xlsx'), path('supplier/orders-2026-01.xlsx'));
    const failure = { status: 1, stderr: expect.stringContaining(blocks('text')[0]) };
    expect(await run(CRAWL)).toMatchObject(failure);
    expect(await run(CRAWL)).toMatchObject(failure);

    appendFileSync(path('supplier/eparse.yaml'), `      ${RENAME}`);
    expect(await run(CRAWL)).toMatchObject({ status: 0, stderr: '' });
    expect(storedOrders()).toEqual(allOrders(13));
  });

  test('a later report obeys the rules, and a second correction changes them in their file', async () => {
    writeFileSync(path('supplier/eparse.yaml'), `# Kept\n${read('supplier/eparse.yaml')}`);
    const page = await openJanuary();
    expect(await page.getByLabel('Range').inputValue()).toBe('A4:D10');
    await page.getByLabel('Label columns').fill('1');
    await saveRules(page);
    expect(read('supplier/eparse.yaml')).toMatch(/^# Kept\n- files: (?!.*files:).*headerColumns: 1.*Net: Amount/s);
  });
});
