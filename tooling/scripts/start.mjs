// `npm start -- ARGS` runs the CLI where the caller stands. Without ARGS it shows the main job on the samples.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, root } from './workspace.mjs';

const DATABASE = 'sqlite3:///.cache/samples.db';
const TOUR = [
  ['-r', '-f', 'fixtures/samples', '-o', DATABASE, 'parse'],
  ['-i', DATABASE, 'query', '-f', 'c_header__ilike', '%principal%'],
  ['-i', DATABASE, 'search', 'south', 'revenue', '2025', '--limit', '3'],
];

/**
 * @param {string[]} args
 * @param {string} cwd
 */
function eparse(args, cwd) {
  const { status } = spawnSync(process.execPath, [join(root, 'apps/cli/bin/eparse.js'), ...args], {
    cwd,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

build();
if (process.argv.length > 2) {
  eparse(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd());
} else {
  mkdirSync(join(root, '.cache'), { recursive: true });
  for (const args of TOUR) {
    console.log(`\n$ eparse ${args.join(' ')}`);
    eparse(args, root);
  }
  // Last, since they take longest, and only a project that installs from this clone needs them.
  console.error('\nWriting the type declarations of the packages…');
  build(['types', '--filter=./packages/*']);
}
