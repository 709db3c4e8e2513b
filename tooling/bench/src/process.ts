import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { EPARSE_BINARY } from '@eparse/testing';

export interface Sample {
  seconds: number;
  megabytes: number;
  stdout: string;
}

/** Extra certificates slow every start of Node, which would flatter the ratios of short runs. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs a program to its end. A failure stops the benchmark, since a job that was not done must not be timed. */
async function measure(command: string, args: string[]): Promise<Sample> {
  const started = performance.now();
  const child = spawn(command, args, {
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const read = (descriptor: number): Promise<string> => text(child.stdio[descriptor] as Readable);
  const [stdout, stderr, peak] = await Promise.all([read(1), read(2), read(3), once(child, 'close')]);
  if (child.exitCode !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - started) / 1000, megabytes: Number(peak) / 1e6, stdout };
}

export const node = (...args: string[]): Promise<Sample> =>
  measure(process.execPath, ['--require', join(__dirname, 'peak-memory.js'), ...args]);

/** One of the Rust readers, through the Python that `EPARSE_BENCH_PYTHON` names. */
export const rustReader = (name: 'calamine' | 'fastexcel', path: string): Promise<Sample> =>
  measure(process.env.EPARSE_BENCH_PYTHON ?? 'python3', [join(__dirname, '../rust-readers.py'), name, path]);

export const eparse = (...args: string[]): Promise<Sample> => node(EPARSE_BINARY, ...args);

/** One of the peers and probes in `programs/`. */
export const program = (name: string, path: string): Promise<Sample> => node(join(__dirname, 'program.js'), name, path);
