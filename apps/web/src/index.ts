import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

const LOOPBACK = '127.0.0.1';

/** Serves the built page to this computer alone. Port 0 stands for any free port. */
export async function serveSite(port: number): Promise<{ url: string; server: Server }> {
  const server = createServer(sirv(join(__dirname, 'site'), { etag: true, maxAge: 0 }));
  await once(server.listen(port, LOOPBACK), 'listening');
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, server };
}
