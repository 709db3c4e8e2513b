import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

type Describe = (name: string, tests: () => void) => void;
declare const describe: Describe & { skip: Describe };
declare function test(name: string, run: () => void): void;

const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
/** Chrome's installers for macOS and Windows do not put it on the `PATH`. */
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const DISABLED_FEATURES = [
  // Each window would load two pages for an address bar that nobody sees, which cost more than the page under test.
  ...['WebUIOmniboxAimPopup', 'WebUIOmniboxPopup', 'SpareRendererForSitePerProcess'],
  // This list replaces Playwright's, so it repeats those that call a server, or that change how a page loads.
  ...[
    'AimEnabled',
    'LensOverlay',
    'MediaRouter',
    'NetworkTimeServiceQuerying',
    'OptimizationHints',
    'PreconnectToSearch',
  ],
  ...['AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose'],
  ...['HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades', 'PaintHolding', 'ThirdPartyStoragePartitioning'],
];

/** Without these, Chromium calls its maker's servers at every start. */
export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  `--disable-features=${DISABLED_FEATURES.join(',')}`,
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** The program that `CHROME_BIN` names, or else the first Chromium or Chrome that is installed. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = folders.flatMap((folder) => PROGRAM_NAMES.map((name) => join(folder, name)));
  return process.env.CHROME_BIN || [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

/**
 * `describe`, for tests that need Chromium: they are handed its path.
 * Without one they are skipped with a notice, unless `CI` is set: then the run fails.
 */
export function describeWithChromium(name: string, tests: (executablePath: string) => void): void {
  const executablePath = findChromium();
  if (executablePath) return describe(name, () => tests(executablePath));
  const advice = 'Install it, or name one in CHROME_BIN.';
  if (process.env.CI) {
    return test(name, () => {
      throw new Error(`No Chromium was found, and with CI set no browser test may be skipped. ${advice}`);
    });
  }
  process.stderr.write(`No Chromium was found, so the tests of ${name} are skipped. ${advice}\n`);
  describe.skip(name, () => tests(''));
}
