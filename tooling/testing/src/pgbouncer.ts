import { chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HOST, owner, pathFolders, serve } from './servers';

/** Undefined where PgBouncer is not installed. */
export const PGBOUNCER = [...pathFolders(), '/usr/sbin'].map((folder) => join(folder, 'pgbouncer')).find(existsSync);

/**
 * Starts PgBouncer in transaction mode, in front of the server of a test's database. Its connections take turns, so
 * that whatever a client keeps in a session goes missing. Resolves to the database's URL through it.
 */
export async function startPgBouncer(url: string, settings = ''): Promise<{ url: string; stop(): Promise<void> }> {
  const direct = new URL(url);
  const home = mkdtempSync(join(tmpdir(), 'eparse-pgbouncer-'));
  if (owner) chownSync(home, owner.uid, owner.gid);
  writeFileSync(join(home, 'users'), `"${direct.username}" "${decodeURIComponent(direct.password)}"\n`);
  const { port, stop } = await serve(home, 'process up', (port) => {
    const lines = [
      ...['[databases]', `* = host=${HOST} port=${direct.port}`, '[pgbouncer]', `listen_addr = ${HOST}`],
      ...[`listen_port = ${port}`, 'unix_socket_dir =', 'auth_type = scram-sha-256', 'auth_file = users'],
      ...['pool_mode = transaction', 'server_round_robin = 1', 'min_pool_size = 3', settings],
    ];
    writeFileSync(join(home, 'pgbouncer.ini'), lines.join('\n'));
    return [PGBOUNCER!, 'pgbouncer.ini'];
  });
  return {
    url: Object.assign(direct, { port }).href,
    async stop() {
      await stop();
      rmSync(home, { recursive: true, force: true });
    },
  };
}
