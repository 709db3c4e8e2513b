import { once } from 'node:events';
import { createConnection, type Socket } from 'node:net';
import { failure } from './errors';
import type { Settings } from './url';

const DEFAULT_PORT = 5432;

async function socketTo(host: string, address: string, port: number, seconds: number): Promise<Socket> {
  // Without noDelay the end of each COPY waits 40 ms for the server to acknowledge its rows.
  const socket = createConnection(
    address.startsWith('/') ? { path: `${address}/.s.PGSQL.${port}` } : { host: address, port, noDelay: true },
  );
  const timer = setTimeout(() => socket.destroy(failure('CONNECT_TIMEOUT')), seconds * 1000);
  await once(socket, 'connect').finally(() => clearTimeout(timer));
  // The client reads the name for TLS from here.
  return Object.assign(socket, { host, port });
}

/** Returns the function that connects to the next of the hosts that answers. */
export function createSocketOpener(
  { hostaddr = '', host = hostaddr || 'localhost', port = '' }: Settings,
  seconds: number,
): () => Promise<Socket> {
  const [hosts, addresses, ports] = [host.split(','), hostaddr.split(','), port.split(',')];
  let next = 0;
  let last: Socket | undefined;
  return async () => {
    // A proxy whose server is down closes each socket at once, and the client would ask for another without end.
    const wasShutOut = last?.destroyed && last.bytesRead === 0;
    last = undefined;
    if (wasShutOut) throw failure('CONNECTION_CLOSED');
    for (let tries = 1; ; tries++) {
      const index = next++ % hosts.length;
      try {
        return (last = await socketTo(
          hosts[index]!,
          addresses[index] || hosts[index]!,
          Number(ports[index] ?? ports[0]) || DEFAULT_PORT,
          seconds,
        ));
      } catch (error) {
        if (tries === hosts.length) throw error;
      }
    }
  };
}
