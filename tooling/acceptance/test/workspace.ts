import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { REPOSITORY, temporaryFolder } from '@eparse/testing';

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The published packages. */
export const PACKAGES = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(REPOSITORY, group)).map((name) => join(group, name)))
  .map((folder) => ({ folder, path: join(REPOSITORY, folder), ...readJson(REPOSITORY, folder, 'package.json') }))
  .filter((manifest) => !manifest.private);

// What npm and pnpm tell a script about this checkout must not reach a user's empty folder.
const SCRIPT_SETTINGS =
  /^(npm_(package|lifecycle|command|execpath)|npm_config_(local_prefix|prefix|user_agent|recursive|frozen|verify)|NODE_PATH$|INIT_CWD$)/i;
const cleanEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SCRIPT_SETTINGS.test(name)));
export const userPath = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

/** Runs a command as a user would, and resolves to its standard output. It rejects unless the status is 0. */
export async function run(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...cleanEnv, PATH: userPath, ...env }, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch ({ message, stdout }) {
    throw new Error(`${message}\n${stdout}`);
  }
}

export const tool = (name) => join(REPOSITORY, 'node_modules', '.bin', name);

/** A git repository that holds the checkout as it stands, committed or not, and nothing installed or built. */
export async function freshRepository() {
  const folder = temporaryFolder();
  const generated = new Set(['node_modules', 'dist', '.git', '.turbo', '.cache', '.results.json']);
  cpSync(REPOSITORY, folder, {
    recursive: true,
    filter: (path) => path === REPOSITORY || !generated.has(basename(path)),
  });
  const git = (...args) =>
    run(folder, 'git', [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.org',
      '-c',
      'commit.gpgsign=false',
      ...args,
    ]);
  await git('init', '--initial-branch=main');
  await git('add', '--all');
  await git('commit', '--message=Snapshot');
  return folder;
}
