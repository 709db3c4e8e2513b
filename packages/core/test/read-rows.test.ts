import { join } from 'node:path';
import { xlsxOf } from '@eparse/testing';
import fc from 'fast-check';
import ts from 'typescript';
import * as v from 'valibot';
import { z } from 'zod';
import { readRows } from '../src';

const headers = { id: ['Order', 'Order no.'], amount: 'Amount' };
const SCHEMAS = {
  zod: z.object({ id: z.string(), amount: z.number() }),
  valibot: v.object({ id: v.string(), amount: v.number() }),
};
const text = (...lines) => Buffer.from(lines.join('\n'));

const ORDERS = [
  ['Orders of March'],
  [],
  ['Customer', ' ORDER  no.', 'amount *'],
  ['Harbour Stores', 'A-1', 41],
  ['Mill Bakery', 'A-2', 'ask'],
  ['Corner Cafe', null, 12.5],
  ['Mill Bakery', 'A-4', 7],
  ['Total', null, 60.5],
  [],
  ['Amounts are net of tax.'],
];

test.each(Object.entries(SCHEMAS))(
  '%s gives rows, the address of each bad cell, and what was skipped',
  async (_, schema) => {
    const { rows, errors, skipped, table } = await readRows(await xlsxOf({ About: [['Read me']], Data: ORDERS }), {
      headers,
      schema,
    });
    expect(rows).toEqual([
      { id: 'A-1', amount: 41 },
      { id: 'A-4', amount: 7 },
    ]);
    expect(errors).toEqual([
      { cell: 'C5', key: 'amount', value: 'ask', message: expect.stringMatching(/number/) },
      { cell: 'B6', key: 'id', value: null, message: expect.stringMatching(/string/) },
    ]);
    expect([skipped, table.title]).toEqual([[{ row: 8, role: 'total' }], 'Orders of March']);
  },
);

test('a blank and a date take the form that the schema wants', async () => {
  const file = text('Order,Due,Paid,Note,Tag', 'A-1,2025-03-01,2025-03-04,,', 'A-2,2025-04-01,2025-04-02,late,x');
  const schema = z.object({ due: z.date(), paid: z.string(), note: z.string().optional(), tag: z.string().nullable() });
  const { rows } = await readRows(file, { headers: { due: 'Due', paid: 'Paid', note: 'Note', tag: 'Tag' }, schema });
  expect(rows[0]).toEqual({ due: new Date('2025-03-01'), paid: '2025-03-04', tag: null });
});

test('a fault of a whole row has no key', async () => {
  const schema = SCHEMAS.zod.refine(({ amount }) => amount < 50, 'too much');
  const { errors } = await readRows(text('Amount,Order', '41,A-1', '77,A-2'), { headers, schema });
  expect(errors).toEqual([{ cell: 'B3', key: null, value: null, message: 'too much' }]);
});

test('a missing header is named, with those that were found', async () => {
  await expect(readRows(text('Order,Sum', 'A-1,41'), { headers, fileName: 'a.csv' })).rejects.toMatchObject({
    code: 'no-such-column',
    message: expect.stringMatching(/^a.csv: there is no column "Amount".*"Order", "Sum"/),
  });
});

test('two sheets with these headers need a choice', async () => {
  const file = await xlsxOf({ March: ORDERS, April: ORDERS });
  await expect(readRows(file, { headers })).rejects.toMatchObject({ code: 'several-tables' });
  expect((await readRows(file, { headers, sheets: ['April'] })).table.sheet).toBe('April');
});

test('a list ends at a table with other headers', async () => {
  const rows = [['Order', 'Amount'], ['A-1', 41], ['A-2', 7], [], [], ['Currency', 'Rate'], ['EUR', 1.1], ['CHF', 1.2]];
  expect((await readRows(await xlsxOf({ Data: rows }), { headers })).rows.map(({ id }) => id)).toEqual(['A-1', 'A-2']);
});

test('every filled row is in exactly one of the three, whatever gaps, blanks and headers lie between', async () => {
  const kinds = fc.array(
    fc.constantFrom('record', 'record', 'record', 'gap', 'header', 'no amount', 'no id', 'words'),
    { maxLength: 12 },
  );
  await fc.assert(
    fc.asyncProperty(kinds, async (middle) => {
      const lines = ['record', ...middle, 'record'].flatMap((kind, at) => {
        const [id, amount] = [`A-${at}`, 7 + at * at * 13];
        return {
          record: [`${id},${amount}`],
          gap: [',', ',', ','],
          header: ['Order,Amount'],
          'no amount': [`${id},`],
          'no id': [`,${amount}`],
          words: [`${id},ask`],
        }[kind];
      });
      const { rows, errors, skipped } = await readRows(text('Order,Amount', ...lines), {
        headers,
        schema: SCHEMAS.zod,
      });
      const badRows = new Set(errors.map(({ cell }) => cell.slice(1)));
      expect(rows.length + badRows.size + skipped.length).toBe(lines.filter((line) => line !== ',').length);
    }),
    { seed: 20_250_301, numRuns: 150 },
  );
});

test('the rows have the type of the schema', () => {
  const path = join(__dirname, 'program.ts');
  const source = `
    import * as v from 'valibot';
    import { z } from 'zod';
    import { readRows } from '../src/rows/read-rows';
    const headers = { id: ['Order', 'Order no.'], amount: 'Amount' };
    export async function read(file: Uint8Array) {
      const withZod = await readRows(file, { headers, schema: z.object({ id: z.string(), amount: z.number() }) });
      const withValibot = await readRows(file, { headers, schema: v.object({ amount: v.number() }) });
      const plain = await readRows(file, { headers });
      const sum: number = withZod.rows[0]!.amount + withValibot.rows[0]!.amount;
      return [sum, plain.rows[0]!.id, plain.rows[0]!.price, withZod.rows[0]!.id.toFixed()];
    }`;
  const paths = { '@eparse/*': [join(__dirname, '../../*/src/index.ts')] };
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    paths,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2023,
  };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([path], options, {
    ...host,
    getSourceFile: (name, version) =>
      name === path ? ts.createSourceFile(name, source, version) : host.getSourceFile(name, version),
  });
  expect(program.getSemanticDiagnostics(program.getSourceFile(path)).map(({ messageText }) => messageText)).toEqual([
    expect.stringMatching(/'price' does not exist/),
    expect.stringMatching(/'toFixed' does not exist on type 'string'/),
  ]);
});

describe('a number that the schema wants as text', () => {
  const schema = SCHEMAS.zod;
  const idsOf = async (file) => (await readRows(file, { headers, schema })).rows.map(({ id }) => id);

  test('is as it was typed', async () => {
    expect(await idsOf(text('Order,Amount', '1001,41', '1002,7.5'))).toEqual(['1001', '1002']);
    expect(await idsOf(text('Order;Amount', '+4912345;41', '+4954321;7'))).toEqual(['+4912345', '+4954321']);
  });

  test('is as a workbook has it', async () => {
    expect(
      await idsOf(
        await xlsxOf({
          Data: [
            ['Order', 'Amount'],
            [1001, 41],
            ['1002', 7],
          ],
        }),
      ),
    ).toEqual(['1001', '1002']);
  });

  test('keeps its own message where neither form fits', async () => {
    const positive = z.object({ id: z.string(), amount: z.number().positive('too small') });
    const { errors } = await readRows(text('Order,Amount', 'A-1,-4'), { headers, schema: positive });
    expect(errors).toEqual([{ cell: 'B2', key: 'amount', value: -4, message: 'too small' }]);
  });
});

test('a date that a workbook stores as text is a Date if the schema wants one', async () => {
  const file = await xlsxOf({
    Data: [
      ['Order', 'Due'],
      ['A-1', '2024-03-01'],
      ['A-2', '2024-02-31'],
    ],
  });
  const { rows, errors } = await readRows(file, { headers: { due: 'Due' }, schema: z.object({ due: z.date() }) });
  expect([rows[0].due.toISOString(), errors.map(({ cell }) => cell)]).toEqual(['2024-03-01T00:00:00.000Z', ['B3']]);
});

test.each([undefined, SCHEMAS.zod])("a formula's error is a bad value, whatever the schema", async (schema) => {
  const file = await xlsxOf({
    Data: [
      ['Order', 'Amount'],
      [{ error: '#REF!' }, 41],
      ['A-2', { error: '#N/A' }],
      ['A-3', 7],
    ],
  });
  const { rows, errors } = await readRows(file, { headers, schema });
  expect([rows.length, errors.map(({ cell, message }) => `${cell} ${message}`)]).toEqual([
    1,
    ['A2 The cell holds the error #REF!', 'B3 The cell holds the error #N/A'],
  ]);
});

describe('a lone cell after a gap', () => {
  test('is a row of a list of one column', async () => {
    const file = text('Mail', 'a@example.com', 'b@example.com', 'c@example.com', '', 'd@example.com', 'e@example.com');
    expect((await readRows(file, { headers: { mail: 'Mail' } })).rows).toHaveLength(5);
  });

  test.each([
    [[null, 99], ['A6'], []],
    [['Checked'], [], [{ row: 6, role: 'note' }]],
  ])('is reported: %j', async (last, cells, skipped) => {
    const file = await xlsxOf({ Data: [['Order', 'Amount'], ['A-1', 41], ['A-2', 7], ['A-3', 12], [], last] });
    const result = await readRows(file, { headers, schema: SCHEMAS.zod });
    expect([result.errors.map(({ cell }) => cell), result.skipped]).toEqual([cells, skipped]);
  });
});

test.each(['Order (required),Amount (EUR)', 'ORDER_NO,Amount [€]:', 'Order No,Ámount'])(
  'the headers %s fit',
  async (line) => {
    expect((await readRows(text(line, 'A-1,41'), { headers })).rows).toEqual([{ id: 'A-1', amount: 41 }]);
  },
);

test('of two columns that fit, an exact or a filled one is read, and else a warning names the other', async () => {
  const read = async (...lines) => {
    const { rows, warnings } = await readRows(text(...lines), { headers });
    return [rows[0].amount, warnings.map(({ code }) => code)];
  };
  expect(await read('Order,Amount (net),Amount', 'A-1,41,49')).toEqual([49, []]);
  expect(await read('Order,Amount,Amount', 'A-1,,49')).toEqual([49, []]);
  expect(await read('Order,Amount,Amount', 'A-1,41,49')).toEqual([41, ['several-columns']]);
});
