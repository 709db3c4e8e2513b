import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter } from 'node:path';

export const HOST = '127.0.0.1';

const NOBODY = 65_534;
/** PostgreSQL and PgBouncer refuse to run as root. */
export const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

export const pathFolders = (): string[] => (process.env.PATH ?? '').split(delimiter);

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs a server on a free port. Resolves, once it has logged `readyText`, to that and the function that stops it. */
export async function serve(
  cwd: string,
  readyText: string,
  commandFor: (port: number) => string[],
): Promise<{ port: number; stop: () => Promise<unknown> }> {
  const port = await freePort();
  const [command, ...args] = commandFor(port);
  const child = spawn(command!, args, { ...owner, cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const kill = (): boolean => child.kill('SIGQUIT');
  process.once('exit', kill);
  const closed = once(child, 'close').finally(() => process.off('exit', kill));
  let log = '';
  const ready = new Promise<boolean>((resolve) => {
    child.stderr.on('data', (chunk: Buffer) => {
      log = log.slice(-4000) + chunk.toString();
      if (log.includes(readyText)) resolve(true);
    });
  });
  if (await Promise.race([ready, closed.then(() => false)])) return { port, stop: () => (kill(), closed) };
  if (/could not bind|cannot listen/.test(log)) return serve(cwd, readyText, commandFor);
  throw new Error(`${command} did not start:\n${log}`);
}
