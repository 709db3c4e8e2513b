// Installs, builds, lints, type-checks and tests, then adds up what jest reported for each package.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { install, root, run } from './workspace.mjs';

const TASKS = ['build', 'types', 'check:format', 'check:lint', 'check:layers', 'check:scripts', 'test'];

const reports = ['packages', 'apps', 'tooling'].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => join(root, group, name, '.results.json')),
);

install();
// A report left by an earlier run must not be counted. Turbo restores those of unchanged packages.
for (const report of reports) rmSync(report, { force: true });
const { status } = run('turbo', [
  'run',
  ...TASKS,
  '--continue=dependencies-successful',
  `--concurrency=${availableParallelism()}`,
]);

const results = reports
  .filter((report) => existsSync(report))
  .map((report) => JSON.parse(readFileSync(report, 'utf8')));
/** @type {(field: string) => number} */
const total = (field) => results.reduce((sum, result) => sum + result[field], 0);
const failed = total('numFailedTests') + total('numRuntimeErrorTestSuites');
const skipped = total('numPendingTests');

if (status !== 0 && failed === 0) console.log('A build or a check failed: see above.');
if (skipped > 0) console.log(`${skipped} tests were skipped: see the notices above.`);
console.log(`${total('numPassedTests')} passed, ${failed} failed`);
process.exitCode = status === 0 ? 0 : 1;
