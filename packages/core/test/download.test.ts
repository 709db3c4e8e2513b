import { once } from 'node:events';
import { createServer } from 'node:http';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { xlsxOf } from '@eparse/testing';
import { readTables } from '../src';

const workbook = xlsxOf({
  Data: [
    ['Part', 'Count'],
    ['Bolt', 40],
    ['Nut', 75],
  ],
});
const CSV = 'Part,Count\nBolt,40\nNut,75\n';
const TABLE = '<table><tr><th>Part<th>Count<tr><td>Bolt<td>40<tr><td>Nut<td>75</table>';
const FORM = '<form><input name=user><input type="password"></form>';
const page = (body) => (response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(`<!DOCTYPE html><html><body>${body}</body></html>`);
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

const ROUTES = {
  '/to-form': redirect('/portal?token=secret'),
  '/portal?token=secret': page(FORM),
  '/to-table-form': redirect('/gate'),
  '/gate': page(`<table><tr><td>Welcome<td>back<tr><td>Sign<td>in<tr><td colspan=2>${FORM}</table>`),
  '/to-script': redirect('/app'),
  '/app': page('<div id=root></div><script src=app.js></script>'),
  '/to-text': redirect('/login'),
  '/login': (response) => response.end('Please sign in.'),
  '/in-place.xlsx': page(FORM),
  '/to-data': redirect('/data'),
  '/data': page(FORM + TABLE),
  '/page.xls': page(TABLE),
  '/article': page('<p>No table today.</p>'),
  '/latin9': (response) =>
    response
      .writeHead(200, { 'content-type': 'text/csv; charset="ISO-8859-15"' })
      .end(Buffer.from('Part,Note\nBolt,\xa4 \xbduvre\nNut,x\n', 'latin1')),
  '/a.csv.gz?v=1': (response) => response.end(gzipSync(CSV)),
  '/encoded.csv.gz': (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(CSV)),
  '/cut-gzip': ({ socket }) =>
    socket.end(
      Buffer.concat([
        Buffer.from('HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Encoding: gzip\r\n\r\n'),
        gzipSync(CSV).subarray(0, -12),
      ]),
    ),
  '/br.csv': (response) => response.writeHead(200, { 'content-encoding': 'br' }).end(brotliCompressSync(CSV)),
  '/cut-br': (response) =>
    response.writeHead(200, { 'content-encoding': 'br' }).end(brotliCompressSync(CSV).subarray(0, -3)),
  '/cut-deflate': (response) =>
    response.writeHead(200, { 'content-encoding': 'deflate' }).end(deflateSync(CSV).subarray(0, -6)),
  '/late': (response) => server.emit('late', response),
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

test('a body is unpacked that comes in another coding than was asked for', async () => {
  expect((await readTables(url('/br.csv'))).tables).toMatchObject([{ height: CSV.trim().split('\n').length }]);
});

test.each([
  ['/gone', {}, /answered 404 Not Found/],
  ['/loop', {}, /redirect/],
  ['/cut-gzip', {}, /download failed.*unexpected end/],
  ['/cut-br', {}, /download failed.*unexpected end/],
  ['/cut-deflate', {}, /download failed.*unexpected end/],
  ['/cut', {}, /download failed/],
  ['/silent', { downloadTimeoutSeconds: 0.2 }, /timed out/],
  ['/declared', {}, /maxDownloadBytes/],
  ['/unending', { maxDownloadBytes: 1000 }, /maxDownloadBytes/],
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

test.each(['/to-form', '/to-table-form', '/to-script', '/to-text', '/in-place.xlsx'])(
  '%s lands on a sign-in page, which is a failure',
  async (path) => {
    const error = await readTables(url(path)).catch((error) => error);
    expect(error).toMatchObject({ code: 'download-failed', reason: expect.stringContaining('sign-in page') });
    expect(error.message).not.toContain('secret');
  },
);

test.each([
  ['/to-data', 1],
  ['/page.xls', 1],
  ['/article', 0],
  ['/a.csv.gz?v=1', 1],
  ['/encoded.csv.gz', 1],
])('%s is read', async (path, tables) => expect((await readTables(url(path))).tables).toHaveLength(tables));

test('the charset of the Content-Type decides, unless an encoding is given', async () => {
  const note = async (options) => (await readTables(url('/latin9'), options)).tables[0].rows[0][1];
  expect(await note({})).toBe('€ œuvre');
  expect(await note({ encoding: 'windows-1252' })).toBe('¤ ½uvre');
});

describe('with a proxy', () => {
  const seen = [];
  const proxy = createServer((request, response) => {
    seen.push(`${request.method} ${request.url} ${request.headers['proxy-authorization']}`);
    ROUTES[new URL(request.url).pathname](response, request);
  }).on('connect', (request, socket) => {
    seen.push(`CONNECT ${request.url}`);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  const address = () => `127.0.0.1:${proxy.address().port}`;
  const setVariables = (variables) => jest.replaceProperty(process, 'env', variables);

  beforeAll(() => once(proxy.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void proxy.close().closeAllConnections());
  afterEach(() => {
    seen.length = 0;
    jest.useRealTimers().restoreAllMocks();
  });

  test('HTTP_PROXY forwards a request, with its password', async () => {
    setVariables({ HTTP_PROXY: `ann:pw@${address()}` });
    expect((await readTables(url('/book'))).tables).toHaveLength(1);
    expect(seen).toEqual([`GET ${url('/book')} Basic ${btoa('ann:pw')}`]);
  });

  test('HTTPS_PROXY is asked for a tunnel, and its refusal is the cause', async () => {
    setVariables({ https_proxy: `http://${address()}` });
    await expect(readTables(url('/book').replace('http', 'https'))).rejects.toThrow('403');
    expect(seen).toEqual([`CONNECT 127.0.0.1:${server.address().port}`]);
  });

  test('NO_PROXY goes round it', async () => {
    setVariables({ HTTP_PROXY: address(), NO_PROXY: 'example.org,127.0.0.1' });
    expect((await readTables(url('/book'))).tables).toHaveLength(1);
    expect(seen).toEqual([]);
  });

  test.each([false, true])('a server may stay silent for over 300 s if the time-out allows (proxy: %s)', async (on) => {
    setVariables(on ? { HTTP_PROXY: address() } : {});
    // undici keeps one timer for all requests, so it is loaded anew under the fake clock.
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] }).resetModules();
    const reading = jest.requireActual('../src').readTables(url('/late'), { downloadTimeoutSeconds: 1000 });
    const [response] = await once(server, 'late');
    await jest.advanceTimersByTimeAsync(400_000);
    response.end(CSV);
    expect((await reading).tables).toHaveLength(1);
  });
});
