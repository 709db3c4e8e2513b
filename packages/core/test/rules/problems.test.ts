import Ajv from 'ajv';
import schema from '../../eparse.schema.json';
import { findRuleProblems, readTables } from '../../src/internal';

const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(schema);
const csv = new TextEncoder().encode('Part,Count\nBolt,4\nNut,7\n');

test('sound rules have no problem, also for an editor', async () => {
  const rules = [
    { files: 'in/**/*.xlsx', sheet: 2024, tables: [{ range: 'A5:G', expect: ['Part', 2024] }, { anchor: 'Reason' }] },
    { options: { dateOrder: 'dmy', missingValues: [-999] }, roles: { Other: 'total' }, rename: { Qty: 'Count' } },
  ];
  expect([await findRuleProblems(rules), fitsSchema(rules)]).toEqual([[], true]);
});

test.each([
  [{ files: '*' }, [], 'the rules must be a list'],
  [[null], [0], 'a rule must be'],
  [[{ tabels: [] }], [0, 'tabels'], 'Did you mean tables?'],
  [[{ tables: [{ range: 'A1:B2', header_rows: 1 }] }], [0, 'tables', 0, 'header_rows'], 'Did you mean headerRows?'],
  [[{ tables: [{ range: 'A1:B2', headerRows: -1 }] }], [0, 'tables', 0, 'headerRows'], '0 or more'],
  [[{ roles: { Other: 'sum' } }], [0, 'roles', 'Other'], 'one of: data, total'],
  [[{ roles: { 'N / Süd ~1': 'sum' } }], [0, 'roles', 'N / Süd ~1'], 'one of: data, total'],
  [[{ options: { detector: () => [] } }], [0, 'options', 'detector'], 'one of: layout'],
  [[{ expect: [['Part']] }], [0, 'expect', 0], 'each entry of "expect" must be text'],
  [[{ options: { maxCells: 1e12 } }], [0, 'options', 'maxCells'], 'a rule cannot set maxCells'],
  [[{ options: { password: 'a' } }], [0, 'options', 'password'], 'a rule cannot set password'],
  [[{ options: { rules: [] } }], [0, 'options', 'rules'], 'there is no key'],
  [JSON.parse('[{"__proto__": {}}]'), [0, '__proto__'], 'there is no key'],
])('%j is refused, as an editor refuses it', async (rules, path, message) => {
  expect(await findRuleProblems(rules)).toEqual([{ path, message: expect.stringContaining(message) }]);
  expect(fitsSchema(rules)).toBe(false);
});

test.each([
  [{ files: 'in/[a.csv' }, ['files'], 'no partner'],
  [{ files: '../*' }, ['files'], 'leaves the folder'],
  [{ sheet: '*a'.repeat(9) }, ['sheet'], 'stars'],
  [{ tables: [{ range: 'A5-G9' }] }, ['tables', 0, 'range'], 'is no range'],
  [{ tables: [{ range: 'Sales!A1:B2' }] }, ['tables', 0, 'range'], 'Name the sheet'],
  [{ tables: [{ name: 'Orders' }] }, ['tables', 0], 'needs a "range" or an "anchor"'],
  [{ tables: [], skip: true }, ['skip'], 'Keep one'],
  [{ options: { decimal: ';' } }, ['options'], 'decimal'],
])('%j is refused', async (rule, path, message) => {
  expect(await findRuleProblems([rule])).toEqual([{ path: [0, ...path], message: expect.stringContaining(message) }]);
});

test('readTables refuses wrong rules, and says where', async () => {
  await expect(readTables(csv, { rules: [{ tables: [{ range: 'x' }] }] })).rejects.toMatchObject({
    code: 'bad-option',
    message: expect.stringContaining('rules[0].tables[0].range'),
  });
});

test('an unknown option of readTables gets a warning and a suggestion', async () => {
  const { warnings } = await readTables(csv, { sheet: 'A', header_rows: 1, colour: 'red' });
  expect(warnings.map(({ message }) => message.split('. ').at(-1))).toEqual([
    'Did you mean sheets?',
    'Did you mean headerRows?',
    'Leave it out.',
  ]);
});
