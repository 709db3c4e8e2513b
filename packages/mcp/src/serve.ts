import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { createMcpServer, type McpOptions, type StoreSource } from './server';

export interface ServeMcpOptions extends McpOptions {
  /** Ends the server before the client leaves. */
  signal?: AbortSignal;
}

function waitForEndOfInput(signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) resolve();
    signal?.addEventListener('abort', () => resolve());
    process.stdin.once('end', resolve).once('close', resolve);
  });
}

/**
 * Serves a store on standard input and output, and resolves when the client has left.
 *
 * @example
 * const store = await openSqlite('cells.db', { readOnly: true });
 * await serveMcp(store);
 * await store.close();
 */
export async function serveMcp(store: StoreSource, options: ServeMcpOptions = {}): Promise<void> {
  const connection = serveStdio(() => createMcpServer(store, options));
  await waitForEndOfInput(options.signal);
  await connection.close();
}
