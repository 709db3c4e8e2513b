import { passwordHider } from '../src/terminal/secrets';

test.each([
  ['postgres://me:secret@host/db', 'postgres://me:***@host/db'],
  ['postgres://me:se@cr/et x@host/db', 'postgres://me:***@host/db'],
  ['postgres://:secret@host/db', 'postgres://:***@host/db'],
  ['postgres:/me:secret@host/db', 'postgres:/me:***@host/db'],
  ['--output=mysql://me:se/cret@host', '--output=mysql://me:***@host'],
  ['me:secret@host/db', 'me:***@host/db'],
  ['postgres://host/db?password=secret&sslmode=require', 'postgres://host/db?password=***&sslmode=require'],
  ["host=a password='se cret' user=b", 'host=a password=*** user=b'],
  ['postgres://me@host:5432/db', 'postgres://me@host:5432/db'],
  ['https://host:8080/a@b.xlsx', 'https://host:8080/a@b.xlsx'],
  ['C:\\reports\\a@b.xlsx', 'C:\\reports\\a@b.xlsx'],
])('%s', (given, shown) => {
  expect(passwordHider([given])(`cannot open ${given}`)).toBe(`cannot open ${shown}`);
});

test('hides a password that a driver has decoded', () => {
  expect(passwordHider(['postgres://me:a%20b@host'])('no me:a b@host')).toBe('no me:***@host');
});

test('leaves the same word alone elsewhere, where a mask would give it away', () => {
  const url = 'postgres://postgres:postgres@host/postgres';
  expect(passwordHider([url])(url)).toBe('postgres://postgres:***@host/postgres');
});
