import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readTables } from '@eparse/core';
import { CHROMIUM_FLAGS, describeWithChromium, temporaryFolder } from '@eparse/testing';
import { chromium } from 'playwright-core';
import { parse } from 'yaml';
import { writeReport } from '../src';

let browser;
const problems = [];

/** `describe`, with a browser. A test fails if its page logs an error or asks for anything but itself. */
export function describeInBrowser(name, tests) {
  describeWithChromium(name, (executablePath) => {
    beforeAll(async () => void (browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS })));
    afterAll(() => browser?.close());
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(takeProblems()).toEqual([]);
    });
    tests();
  });
}

export const takeProblems = () => problems.splice(0);

export async function openReport(files, { read, hash = '', ...context } = {}) {
  const path = join(temporaryFolder(), 'report.html');
  await writeReport(path, files, { read });
  const address = pathToFileURL(path).href;
  const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 900 }, ...context });
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(address) || problems.push(request.url()));
  page.setDefaultTimeout(20_000);
  await page.goto(address + hash);
  expect(problems).toEqual([]);
  await page.locator('#sheet > *').waitFor();
  return page;
}

export async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    // A link changes the address at once, and the page hears of it in a later task.
    if (key === 'Enter') await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  }
}

export const cellWith = (page, text) => page.getByRole('grid').getByText(text, { exact: true }).first().locator('..');

/** Each row of the clean form, as its cells' texts. */
export const cleanRows = (page) =>
  page
    .locator('.clean tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.firstChild.textContent)));

/** The address, role and value, then the column path and the row path. */
export const cellBar = (page) => page.locator('#cell').locator('.address, .chip, .value, .steps').allTextContents();

export const range = (page) => page.getByLabel('Range').inputValue();
export const listedRanges = (page) => page.locator('.file .to-table .range').allTextContents();

export async function typeIn(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await press(page, 'Enter');
}

/** The rules that the page offers. */
export async function rulesOn(page) {
  await page.getByRole('button', { name: 'Rules' }).click();
  const texts = await page.locator('pre').allTextContents();
  await press(page, 'Escape');
  return texts.flatMap((text) => parse(text));
}

/** What the library gives for the same choices, as the clean form spells it. */
export async function libraryRows(source, options) {
  const [table] = (await readTables(source, options)).tables;
  return [table.columns.map(({ name }) => name), ...table.eachRow()].map((row) =>
    row.map((value) => String(value ?? '')),
  );
}
