// The process that runs one statement of a user, on a connection that cannot write. See select.ts.
import { Worker } from 'node:worker_threads';
import type { SelectOutcome, SelectValue } from '@eparse/adapter-kit';
import { openClient } from './open-client';
import type { SelectRequest } from './select';

const MAX_MEMORY_BYTES = 1024 ** 3;

/** It runs in a thread beside the query, and so keeps the limits even if the parent process is gone. */
const WATCHDOG = `
const { deadline, maxBytes } = require('node:worker_threads').workerData;
setInterval(() => {
  const exceeded = Date.now() > deadline ? 'time' : process.memoryUsage.rss() > maxBytes ? 'memory' : undefined;
  if (!exceeded) return;
  try {
    require('node:fs').writeSync(1, exceeded);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}, 20);`;

function toValue(value: unknown): SelectValue {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return Buffer.isBuffer(value) ? `\\x${value.toString('hex')}` : (value as SelectValue);
}

function run({ filename, statement, maxRows, maxCharacters, timeoutMs }: SelectRequest): SelectOutcome {
  const client = openClient(filename, { readonly: true, timeout: timeoutMs });
  // better-sqlite3 refuses a second statement, and SQL's load_extension().
  const query = client.prepare<[], unknown[]>(statement);
  if (!query.reader || !query.readonly) return { refusal: 'it would change the database' };
  const columns = query.columns().map(({ name }) => name);
  const rows: SelectValue[][] = [];
  let characters = 0;
  for (const found of query.raw().safeIntegers().iterate()) {
    const row = found.map(toValue);
    for (const value of row) characters += String(value).length;
    if (rows.length === maxRows || characters > maxCharacters) return { columns, rows, truncated: true };
    rows.push(row);
  }
  return { columns, rows, truncated: false };
}

function attempt(request: SelectRequest): SelectOutcome {
  try {
    return run(request);
  } catch (error) {
    return { refusal: (error as Error).message };
  }
}

process.once('message', (request: SelectRequest) => {
  const workerData = { deadline: Date.now() + request.timeoutMs, maxBytes: MAX_MEMORY_BYTES };
  new Worker(WATCHDOG, { eval: true, workerData });
  process.send!(attempt(request), () => process.exit());
});
