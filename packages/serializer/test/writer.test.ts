import { Writable } from 'node:stream';
import { openWriter } from '../src';
import { tableOf } from './tables';
import { tablesAs, written } from './written';

const table = tableOf([
  ['Part', 'Count'],
  ['Bolt', 40],
]);

test('a format of one table refuses two before it writes, and names the ways out', async () => {
  const write = jest.fn();
  const writer = openWriter({ write }, 'csv');
  await writer.writeTable(table);
  await writer.writeTable(table);
  await expect(writer.finish()).rejects.toMatchObject({
    code: 'several-tables',
    message: expect.stringMatching(
      /^CSV holds one table, but 2 were found \("Stock" at Data!A1:B2, .* `table`, .* `combine`, .* folder/,
    ),
  });
  expect(write).not.toHaveBeenCalled();
});

test('combine makes one table of them', async () => {
  expect(await tablesAs('csv', [table, table], { combine: true })).toBe(
    `Part,Count,source_file,source_sheet,source_range\n${'Bolt,40,,Data,A1:B2\n'.repeat(2)}`,
  );
});

test('later records follow the fields of the first', async () => {
  const text = await written('csv', async (writer) => {
    await writer.writeRecords([{ a: 1, b: 2 }]);
    await writer.writeRecords([{ b: 4, a: 3 }]);
  });
  expect(text).toBe('a,b\n1,2\n3,4\n');
});

test('a closed pipe rejects with its own error, and stops the source of the records', async () => {
  const closed = Object.assign(new Error('broken pipe'), { code: 'EPIPE' });
  const pipe = new Writable({ write: (_, __, done) => done(closed) }).on('error', () => {});
  let isStopped = false;
  async function* endless() {
    try {
      for (;;) yield { a: 1 };
    } finally {
      isStopped = true;
    }
  }
  await expect(openWriter(pipe, 'jsonl').writeRecords(endless())).rejects.toBe(closed);
  expect(isStopped).toBe(true);
});

test('misuse is named', async () => {
  expect(() => openWriter(process.stdout, 'yaml')).toThrow(/no text format "yaml". Choose from: text, json/);
  const writer = openWriter({ write: (_, done) => done() }, 'json');
  await writer.writeTable(table);
  await expect(writer.writeRecords([{}])).rejects.toThrow('tables or records, not both');
  await writer.abort();
  await expect(writer.finish()).rejects.toThrow('closed');
});
