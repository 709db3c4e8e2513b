import { readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { EPARSE_BINARY } from '@eparse/testing';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { book, refused, workplace } from './workplace';

/** Starts `eparse mcp` as a client does, and resolves to a tool's answer and to the log. */
async function ask({ cwd, path }, line, name, input = {}) {
  const args = [EPARSE_BINARY, 'mcp', ...line.split(' ')];
  const env = { XDG_CACHE_HOME: path('cache') };
  const transport = new StdioClientTransport({ command: process.execPath, args, cwd, env, stderr: 'pipe' });
  let log = '';
  transport.stderr.on('data', (chunk) => (log += chunk));
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(transport);
  const { content } = await client.callTool({ name, arguments: input }).finally(() => client.close());
  return { ...JSON.parse(content[0].text), log };
}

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
