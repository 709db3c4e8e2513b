import { once } from 'node:events';
import { readdirSync, renameSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { EPARSE_BINARY } from '@eparse/testing';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { book, refused, workplace } from './workplace';

/** Starts `eparse mcp` as a client does. `leave` resolves to the log. */
async function start({ cwd, path }, line) {
  const args = [EPARSE_BINARY, 'mcp', ...line.split(' ')];
  const env = { XDG_CACHE_HOME: path('cache') };
  const transport = new StdioClientTransport({ command: process.execPath, args, cwd, env, stderr: 'pipe' });
  let log = '';
  transport.stderr.on('data', (chunk) => (log += chunk));
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(transport);
  const call = async (name, input = {}) =>
    JSON.parse((await client.callTool({ name, arguments: input })).content[0].text);
  return { call, leave: () => client.close().then(() => log) };
}

async function ask(place, line, name, input) {
  const { call, leave } = await start(place, line);
  return { ...(await call(name, input)), log: await leave() };
}

const SUMS = { query: 'select f_name, sum(number) from excelparse group by 1 order by 1' };
const stock = (count) => `Part,Count\nBolt,${count}\nNut,10\n`;

const FILES = { name: 'sql', input: { query: 'select distinct f_name from excelparse order by 1' } };
const listFiles = async (place, line) => (await ask(place, line, FILES.name, FILES.input)).rows.flat();

test('mcp serves a database', async () => {
  const place = await workplace({ 'a.xlsx': book() });
  await place.run('parse a.xlsx -o cells.db');
  const { hits, log } = await ask(place, '-i cells.db', 'search', { query: 'june units' });
  expect(hits[0]).toMatchObject({ value: 4, file: place.path('a.xlsx'), sheet: '2024', cell: 'B3' });
  expect(log).toBe('');
});

test('mcp crawls files by their rules, and logs its progress', async () => {
  const place = await workplace({ 'in/a.xlsx': book(), 'in/eparse.yaml': '- sheet: One\n  skip: true\n' });
  const { tables, database, log } = await ask(place, 'in --into sales -v', 'list_tables');
  expect(tables.map(({ sheet }) => sheet)).toEqual(['2024']);
  expect(database.sqlTables[0].name).toBe('sales');
  expect(log).toContain('read 1 of 1 file');
  expect((await ask(place, 'in --into sales -v', 'list_tables')).log).toContain('is unchanged');
  expect(readdirSync(place.path('cache/eparse')).filter((name) => name.endsWith('.db'))).toHaveLength(1);
});

test('a server shows only the files that it was given, as they are now', async () => {
  const csv = 'Part,Count\nBolt,4\n';
  const place = await workplace({ 'in/a.csv': csv, 'in/b.csv': csv, 'private/pay.csv': csv });
  symlinkSync(place.path('private'), place.path('in/link'));
  expect(await listFiles(place, 'private')).toEqual(['pay.csv']);
  expect(await listFiles(place, '-r in')).toEqual(['a.csv', 'b.csv']);
  rmSync(place.path('in/a.csv'));
  writeFileSync(place.path('in/c.csv'), csv);
  const { rows, log } = await ask(place, '-r in', FILES.name, FILES.input);
  expect(rows.flat()).toEqual(['b.csv', 'c.csv']);
  expect(log).toMatch(/pay\.csv: left out, as a link leads to it from outside/);
});

test('a running server follows its files, in a cache that only its owner can read', async () => {
  const place = await workplace({ 'in/a.csv': stock(1), 'in/b.csv': stock(2), 'in/c.csv': stock(3), 'open/x': '' });
  const { call, leave } = await start(place, 'in --cache open');
  const sums = async () => Object.fromEntries((await call('sql', SUMS)).rows);
  const modes = () =>
    readdirSync(place.path('open'))
      .filter((name) => name.endsWith('.db'))
      .map((name) => statSync(place.path(`open/${name}`)).mode & 0o777);
  expect(await sums()).toEqual({ 'a.csv': 11, 'b.csv': 12, 'c.csv': 13 });
  expect(modes()).toEqual([0o600]);

  writeFileSync(place.path('in/a.csv'), stock(4));
  rmSync(place.path('in/b.csv'));
  writeFileSync(place.path('in/c.csv'), Buffer.from('PK\x03\x04 cut short'));
  writeFileSync(place.path('in/d.csv'), stock(5));
  expect(await sums()).toEqual({ 'a.csv': 14, 'd.csv': 15 });

  writeFileSync(place.path('in/eparse.yaml'), '- files: d.csv\n  skip: true\n');
  expect(await sums()).toEqual({ 'a.csv': 14 });
  rmSync(place.path('open'), { recursive: true });
  expect(await sums()).toEqual({ 'a.csv': 14 });
  expect(modes()).toEqual([0o600]);
  await leave();
});

test('a running server follows a database that is made anew', async () => {
  const place = await workplace({ 'a.csv': stock(1), 'b.csv': stock(2) });
  await place.run('parse a.csv -o cells.db');
  const { call, leave } = await start(place, '-i cells.db');
  expect((await call('sql', SUMS)).rows).toEqual([['a.csv', 11]]);
  await place.run('parse b.csv -o new.db');
  renameSync(place.path('new.db'), place.path('cells.db'));
  expect((await call('sql', SUMS)).rows).toEqual([['b.csv', 12]]);
  await leave();
});

test('a client is answered while a zip is still on its way', async () => {
  const silent = createServer().listen(0, '127.0.0.1');
  await once(silent, 'listening');
  const asked = once(silent, 'request');
  const { leave } = await start(await workplace(), `http://127.0.0.1:${silent.address().port}/a.zip`);
  const [request] = await asked;
  expect(request.socket.destroyed).toBe(false);
  await leave();
  silent.close();
});

test.each([
  ['mcp', 2, 'either a database or files'],
  ['mcp -i cells.db in', 2, 'either a database or files'],
  ['mcp -', 2, 'standard input belongs to the client'],
  ['mcp -i cells.db --skip-hidden', 2, '--skip-hidden says how files are read'],
  ['mcp -i absent.db', 1, 'absent.db'],
  ['mcp absent', 1, 'absent'],
])('%s is refused', async (line, status, message) => {
  expect(await (await workplace()).run(line)).toEqual(refused(status, message));
});
