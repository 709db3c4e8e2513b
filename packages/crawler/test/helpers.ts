import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '@eparse/testing';
import { zipSync } from 'fflate';

export function write(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const folderOf = (files: Record<string, string | Uint8Array>) => write(temporaryFolder(), files);

/** A small table that holds `mark`. */
export const csv = (mark: string) => `Part,Count\n${mark},1\nNut,2\n`;

export const zipOf = (files: Record<string, string | Uint8Array>, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])), options);

export const DAMAGED = 'PK\x03\x04 and nothing more';

export async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

const closers: (() => void)[] = [];
afterAll(() => closers.forEach((close) => close()));

/** Resolves to the address of a server on loopback. */
export async function serve(answer: RequestListener) {
  const server = createServer(answer);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  closers.push(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
