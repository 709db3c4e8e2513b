import { parseRules } from '../../src/internal';

const TEXT = '# Stock\n- sheet: Läger\n  skip: true\n\n- files: "*.csv"\n  options: { dateOrder: dmy }\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
])('rules in %s come with their lines', async (_, bytes) => {
  expect(await parseRules(bytes, 'eparse.yaml')).toEqual({
    text: TEXT,
    rules: [
      { sheet: 'Läger', skip: true },
      { files: '*.csv', options: { dateOrder: 'dmy' } },
    ],
    lines: [2, 5],
  });
});

test.each([
  ['- sheet: A\n  tables:\n    - rang: A1:B2\n', /^eparse\.yaml:3: .*rang/],
  ['- sheet: A\n  files: [\n', /^eparse\.yaml:\d: this is not plain YAML/],
  ['- sheet: !include other.yaml\n', /^eparse\.yaml:1: this is not plain YAML/],
  ['- sheet: A\n- files: *.xlsx\n', /^eparse\.yaml:2: put quotes/],
  ['- &a\n  tables: [*a]\n', /^eparse\.yaml:2: an alias cannot hold itself/],
])('a rules file %j is refused', async (text, message) => {
  await expect(parseRules(Buffer.from(text), 'eparse.yaml')).rejects.toThrow(message);
});
