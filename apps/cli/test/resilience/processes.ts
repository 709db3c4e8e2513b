import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { EPARSE_BINARY } from '@eparse/testing';

const children: ChildProcess[] = [];
afterEach(() => children.splice(0).forEach((child) => child.kill('SIGKILL')));

/** Starts the binary and lets the test watch it. `launcher` is a command that runs the rest of its arguments. */
export function start(args: string[], launcher: string[] = []) {
  const [command, ...rest] = [...launcher, process.execPath, EPARSE_BINARY, ...args];
  const child = spawn(command, rest, { stdio: ['ignore', 'pipe', 'pipe'] });
  children.push(child);
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  const ended = Promise.all([text(child.stderr), once(child, 'close')]).then(([stderr]) => ({
    status: child.exitCode,
    stderr,
  }));

  return {
    ended,
    kill: (signal: NodeJS.Signals) => (child.kill(signal), ended),
    /** Resolves once it has named this many files as done, or has ended. */
    filesDone: (count: number) =>
      new Promise<void>((resolve) => {
        const check = () => stdout.split('\n').length > count && resolve();
        child.stdout.on('data', check).on('close', resolve);
        check();
      }),
  };
}

/** Every line says what went wrong in words: none is a stack frame, or shows the server's password. */
export function expectClearError(run: { status: number | null; stderr: string }, cause: RegExp) {
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
  expect(run.stderr).not.toMatch(/^\s+at |s3cret|fault of its own/m);
}
