import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { REPOSITORY } from './folders';

export const EPARSE_BINARY = join(REPOSITORY, 'apps/cli/bin/eparse.js');

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  input?: string | Uint8Array;
}

/** Runs the built binary without blocking, so that a server in the test's own process can answer it. */
export async function eparse(args: string[], { cwd, env, input }: RunOptions = {}): Promise<Run> {
  const child = spawn(process.execPath, [EPARSE_BINARY, ...args], { cwd, env: { ...process.env, ...env } });
  // The command may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status: child.exitCode, stdout, stderr };
}

export const jsonLines = (lines: string): unknown[] =>
  lines
    .split('\n')
    .filter(Boolean)
    .map((line): unknown => JSON.parse(line));
