// A user's statement runs in a process of its own: better-sqlite3 cannot interrupt a query, even in a thread.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { EparseError, type SelectLimits, type SelectOutcome } from '@eparse/adapter-kit';
import { connect } from './connect';

export interface SelectRequest extends Omit<SelectLimits, 'signal'> {
  /** A path, or a `file:` URI. */
  filename: string;
  statement: string;
}

const SCRIPT = join(__dirname, '../dist/select-process.js');

async function runInProcess(request: SelectRequest, file: string, signal?: AbortSignal): Promise<SelectOutcome> {
  signal?.throwIfAborted();
  const child = fork(SCRIPT, {
    signal,
    killSignal: 'SIGKILL',
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  });
  let outcome: SelectOutcome | undefined;
  let exceeded = '';
  child.on('message', (message) => (outcome = message as SelectOutcome));
  child.stdout!.on('data', (chunk: Buffer) => (exceeded += chunk.toString()));
  // If the process is gone before it has the request, its end tells why.
  child.send(request, () => {});
  await once(child, 'close');
  if (outcome) return outcome;
  if (exceeded === 'time' || exceeded === 'memory') return { exceeded };
  const reason = `the process that ran the query ended early (${child.signalCode ?? child.exitCode}). Run it again.`;
  throw new EparseError('database', reason, { file });
}

export async function select(
  { path, name }: { path: string; name: string },
  statement: string,
  { signal, ...limits }: SelectLimits,
): Promise<SelectOutcome> {
  // This connection outlives the other, and so removes the -wal and -shm files that a read-only one would leave.
  const { client, snapshot } = await connect(path, name, 'read');
  try {
    const outcome = await runInProcess({ ...limits, filename: client.name, statement }, name, signal);
    snapshot?.checkUnchanged();
    return outcome;
  } finally {
    client.close();
    snapshot?.dispose();
  }
}
