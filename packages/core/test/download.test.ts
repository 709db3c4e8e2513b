import { once } from 'node:events';
import { createServer } from 'node:http';
import { xlsxOf } from '@eparse/testing';
import { readTables } from '../src';

const workbook = xlsxOf({
  Data: [
    ['Part', 'Count'],
    ['Bolt', 40],
    ['Nut', 75],
  ],
});
const ROUTES = {
  '/book': async (response) => response.end(await workbook),
  '/moved': (response) => response.writeHead(302, { location: '/book' }).end(),
  '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
  '/gone': (response) => response.writeHead(404).end(),
  '/silent': (response) => response.write('PK'),
  '/cut': (response) => response.writeHead(200, { 'content-length': 999 }).write('PK', () => response.destroy()),
  '/declared': (response) => response.writeHead(200, { 'content-length': 5e9 }).write('PK'),
  '/unending': (response) => response.write(Buffer.alloc(5000)),
  '/private': async (response, { headers }) =>
    headers.authorization === `Basic ${btoa('me:p@ss')}` ? response.end(await workbook) : response.writeHead(401).end(),
};

const server = createServer((request, response) => ROUTES[request.url](response, request));
const url = (path, user = '') => `http://${user}127.0.0.1:${server.address().port}${path}`;

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close().closeAllConnections());

test('redirects are followed', async () => {
  expect((await readTables(url('/moved'))).tables).toMatchObject([{ file: url('/moved'), range: 'A1:B3' }]);
});

test.each([
  ['/gone', {}, /answered 404 Not Found/],
  ['/loop', {}, /redirect/],
  ['/cut', {}, /download failed/],
  ['/silent', { downloadTimeoutSeconds: 0.2 }, /timed out/],
  ['/declared', {}, /--max-download-bytes/],
  ['/unending', { maxDownloadBytes: 1000 }, /--max-download-bytes/],
])('%s fails with its cause', async (path, options, cause) => {
  await expect(readTables(url(path), options)).rejects.toMatchObject({
    file: url(path),
    reason: expect.stringMatching(cause),
  });
});

test('a password in the URL is used and never shown', async () => {
  expect((await readTables(url('/private', 'me:p%40ss@'))).tables[0].file).toBe(url('/private'));
  await expect(readTables(url('/private', 'me:wrong@'))).rejects.toThrow(`${url('/private')}: the server answered 401`);
});
