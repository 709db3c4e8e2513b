import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '@eparse/testing';
import { chromium } from 'playwright-core';
import { writeReport } from '../../src';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROME_BIN || [...onPath, ON_MACOS].find((path) => existsSync(path));

let browser;
const problems = [];

/** `describe`, with a browser. A test fails if its page logs an error or asks for anything but itself. */
export function describeInBrowser(name, tests) {
  if (!executablePath) {
    process.stderr.write(
      `No Chromium was found, so the tests of ${name} are skipped. Install it, or name one in CHROME_BIN.\n`,
    );
    return describe.skip(name, tests);
  }
  describe(name, () => {
    beforeAll(async () => void (browser = await chromium.launch({ executablePath })));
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
  const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 800 }, ...context });
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(address) || problems.push(request.url()));
  await page.goto(address + hash);
  return page;
}

export const cellWith = (page, text) => page.getByRole('grid').getByText(text, { exact: true }).first().locator('..');

/** Each row of the clean form, as its cells' texts. */
export const cleanRows = (page) =>
  page
    .locator('.clean tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.firstChild.textContent)));

/** The address, role and value, then the column path and the row path. */
export const cellBar = (page) => page.locator('#cell').locator('.content > *, .steps').allTextContents();
