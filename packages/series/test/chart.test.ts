import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHROMIUM_FLAGS, describeWithChromium, temporaryFolder } from '@eparse/testing';
import { chromium } from 'playwright-core';
import { renderChart } from '../src';
import { familiesOf } from './editions';

const MARKUP = '</script><img src=x onerror=alert>';
const edition = (year, wheat) => [
  ['Crop', year - 1, year],
  ['Wheat', ...wheat],
  [MARKUP, 5, 6],
  ...Array.from({ length: 3000 }, (_, row) => [`Plot ${row}`, row + 0.5, row + 1.5]),
];

describeWithChromium('the chart', (executablePath) => {
  let browser, page;
  const problems = [];

  beforeAll(async () => {
    const path = join(temporaryFolder(), 'series.html');
    const families = await familiesOf({ 'a.csv': edition(2022, [1210, 1300]), 'b.csv': edition(2023, [1365, 1400]) });
    await writeFile(path, renderChart(families));
    browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    page = await browser.newPage({ offline: true, viewport: { width: 360, height: 740 } });
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || problems.push(request.url()));
    await page.goto(pathToFileURL(path).href);
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(problems).toEqual([]));

  const firstRows = () =>
    page
      .locator('tbody')
      .first()
      .locator('tr')
      .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

  test('draws lines, fits a phone, and lists only some of thousands of series', async () => {
    const countColoured = (canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, index) => index % 4 === 0 && data[index + 2] - red > 100).length;
    };
    await page.locator('canvas').waitFor();
    expect(await page.locator('canvas').evaluate(countColoured)).toBeGreaterThan(200);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.getByRole('status').textContent()).toBe('3,002 series');
    expect(await page.getByRole('checkbox').count()).toBeLessThan(300);
  });

  test("shows a point's revisions and cells, by keyboard and by pointer", async () => {
    await page.getByRole('slider').press('ArrowLeft');
    expect(await firstRows()).toEqual([
      ['Wheat'],
      ['b.csv', '1,365', '+5%', 'b.csv › Sheet1!B2'],
      ['a.csv', '1,300', '', 'a.csv › Sheet1!C2'],
    ]);
    await page.locator('.u-over').hover({ position: { x: 5, y: 50 } });
    await page.locator('caption', { hasText: '2021' }).waitFor();
  });

  test('finds and picks a series by keyboard', async () => {
    await page.getByRole('searchbox').fill('plot 2999');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Space');
    expect(await page.locator('.legend button').allTextContents()).toEqual(['Wheat', MARKUP, 'Plot 0', 'Plot 2999']);
    expect(await page.locator('img').count()).toBe(0);
  });
});
