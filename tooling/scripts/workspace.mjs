// Brings a clone that has only Node and npm to the point where turbo can run.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const env = {
  ...process.env,
  PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
  // Where better-sqlite3 has to compile, it may use every core.
  JOBS: 'max',
};

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').StdioOptions} stdio
 * @param {string} cwd
 * @returns {import('node:child_process').SpawnSyncReturns<Buffer>}
 */
export function run(command, args, stdio = 'inherit', cwd = root) {
  return spawnSync(command, args, { cwd, env, stdio, shell: process.platform === 'win32' });
}

/**
 * Runs this workspace's version of pnpm, which npx fetches if need be, and exits if it fails.
 * @param {string[]} args
 * @param {string} cwd
 */
export function pnpm(args, cwd = root) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // Standard output belongs to the command that the user asked for.
  if (run('npx', ['--yes', packageManager, ...args], ['ignore', 2, 2], cwd).status !== 0) process.exit(1);
}

/** Installs the dependencies, unless this lockfile is already installed for this version of Node. */
export function install() {
  const stampPath = join(root, 'node_modules', '.installed');
  const stamp = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .update(process.version)
    .digest('hex');
  if (existsSync(stampPath) && readFileSync(stampPath, 'utf8') === stamp) return;

  pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false']);
  writeFileSync(stampPath, stamp);
}

/**
 * Installs and builds, and speaks only of what is slow or fails.
 * @param {string[]} tasks
 */
export function build(tasks = ['build']) {
  install();
  const { status, stdout, stderr, error } = run('turbo', ['run', ...tasks, '--output-logs=errors-only'], 'pipe');
  if (status === 0) return;
  console.error(error?.message ?? `${stdout}${stderr}`);
  process.exit(1);
}
