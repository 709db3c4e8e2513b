import { once } from 'node:events';
import { createServer as createHttpServer, type RequestListener } from 'node:http';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';

const closers: (() => void)[] = [];
afterEach(() => closers.splice(0).forEach((close) => close()));

async function listen(server: Server) {
  server.on('connection', (socket) => closers.push(() => socket.destroy()));
  closers.push(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

/** Resolves to the address of a web server on loopback. */
export const serve = async (answer: RequestListener) => `http://127.0.0.1:${await listen(createHttpServer(answer))}`;

/**
 * A URL that reaches a database through a link which drops once `bytes` have been sent to the server. Afterwards it
 * takes new connections only if it `recovers`.
 */
export async function failingLink(database: string, { bytes, recovers }: { bytes: number; recovers: boolean }) {
  const url = new URL(database);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets: Socket[] = [];
  let sent = 0;
  const link = createServer((client) => {
    const server = connect(target);
    for (const socket of [client, server]) sockets.push(socket.setNoDelay().on('error', () => {}));
    client.on('close', () => server.destroy());
    client.on('data', (chunk) => {
      const drops = sent <= bytes && (sent += chunk.length) > bytes;
      if (!drops) return void server.write(chunk);
      if (!recovers) link.close();
      for (const socket of sockets) socket.destroy();
    });
    server.pipe(client);
  });
  url.port = String(await listen(link));
  return url.href;
}
