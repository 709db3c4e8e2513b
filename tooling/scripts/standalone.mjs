// Makes `npm install git+…` give the eparse command: dist/ becomes @eparse/cli with its dependencies beside it.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pnpm, root } from './workspace.mjs';

const GENERATED = new Set(['node_modules', 'dist', '.git', '.turbo', '.cache']);
/** Source maps and declarations, which npm would otherwise spend much of the install packing and unpacking. */
const NEVER_RUN = /\.([cm]?[jt]s\.map|d\.[cm]?ts)$/;
const dist = join(root, 'dist');

function buildStandalone() {
  // In a copy, since npm has its own node_modules here, and is still using it.
  const copy = mkdtempSync(join(tmpdir(), 'eparse-build-'));
  process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
  cpSync(root, copy, { recursive: true, filter: (path) => path === root || !GENERATED.has(basename(path)) });

  const withDependencies = '--filter=@eparse/cli...';
  pnpm(['install', withDependencies, '--filter=.', '--frozen-lockfile', '--ignore-scripts'], copy);
  pnpm([withDependencies, 'run', 'build'], copy);
  // A package cannot hold links, so its dependencies are laid out as npm lays them out.
  const withoutLinks = ['--config.inject-workspace-packages=true', '--config.node-linker=hoisted'];
  pnpm(['--filter=@eparse/cli', 'deploy', '--prod', '--ignore-scripts', ...withoutLinks, 'standalone'], copy);

  rmSync(dist, { recursive: true, force: true });
  // The native module is this package's own dependency, so that it is built for the user's machine.
  const leftOut = new Set(['better-sqlite3', '.bin', '.pnpm']);
  cpSync(join(copy, 'standalone'), dist, {
    recursive: true,
    filter: (path) => !leftOut.has(basename(path)) && !NEVER_RUN.test(path),
  });
}

// `prepare` also runs when pnpm installs the workspace, and npm runs it twice.
const isPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/');
if (process.env.npm_lifecycle_event === 'prepack' || !(isPnpm || existsSync(dist))) buildStandalone();
