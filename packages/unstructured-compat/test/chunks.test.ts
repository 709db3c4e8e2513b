import { fixturePath } from '@eparse/testing';
import fc from 'fast-check';
import { partition } from '../src';
import { elementsIn, locatorOf, STOCK, tablesOf } from './sheets';

const LONG = [['Stock'], [], ['Part', 'Count'], ...Array.from({ length: 200 }, (_, row) => [`part-${row}`, row])];
const layout = (name, options) => partition({ filename: fixturePath('cases/layouts', name), ...options });

test('a table that fits stays as it is', async () => {
  expect(await elementsIn(STOCK, { maxCharacters: 500 })).toEqual(await elementsIn(STOCK));
});

test('each chunk repeats the title and the headers, and names its own range', async () => {
  const [title, first, second, ...others] = await elementsIn(LONG, { maxCharacters: 60 });
  expect(first.text).toBe('Stock (Data!A4:B6)\nPart\tCount\npart-0\t0\npart-1\t1\npart-2\t2');
  expect(second.text).toBe('Stock (Data!A7:B9)\nPart\tCount\npart-3\t3\npart-4\t4\npart-5\t5');
  expect(locatorOf(second)).toEqual({ excel_RC: 'A7', range: 'A7:B9', table_name: 'Stock' });
  expect(second.metadata.text_as_html).toMatch(/^<table><thead><tr><th>Part<.*<tbody><tr><td>part-3</);
  expect(first.metadata).not.toHaveProperty('is_continuation');
  for (const { metadata } of [second, ...others])
    expect(metadata).toMatchObject({ parent_id: title.element_id, is_continuation: true });
});

test('chunks fit, are full, and hold every row once', async () => {
  const rowsOf = fc.array(fc.stringMatching(/^[a-z]{1,30}$/), { minLength: 60, maxLength: 120, size: 'max' });
  await fc.assert(
    fc.asyncProperty(rowsOf, fc.integer({ min: 80, max: 250 }), async (words, maxCharacters) => {
      const lines = words.map((word, index) => `x${word}\t${index}`);
      const file = Buffer.from(['Word\tIndex', ...lines].join('\n'));
      const chunks = await partition({ file, detector: 'sheet', maxCharacters });
      let next = 0;
      for (const chunk of chunks) {
        const [name, header, ...rows] = chunk.text.split('\n');
        const range = `A${next + 2}:B${next + rows.length + 1}`;
        expect([name, header, locatorOf(chunk).range]).toEqual([`Word (Sheet1!${range})`, 'Word\tIndex', range]);
        expect(rows).toEqual(lines.slice(next, (next += rows.length)));
        expect(chunk.text.length).toBeLessThanOrEqual(maxCharacters);
        // One more row would add a line break, and perhaps a digit to the range.
        if (next < lines.length) expect(chunk.text.length + lines[next].length + 2).toBeGreaterThan(maxCharacters);
      }
      expect(next).toBe(lines.length);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.each(['eparse', 'digest', 'table-digest'])('mode %s loses no row to chunking', async (eparseMode) => {
  const chunks = tablesOf(await elementsIn(LONG, { eparseMode, maxCharacters: 500 }));
  const parts = chunks.flatMap(({ text }) => [...new Set(text.match(/part-\d+/g))]);
  expect(parts).toEqual(LONG.slice(3).map(([part]) => part));
  for (const chunk of chunks) {
    expect(chunk.text.length).toBeLessThanOrEqual(500);
    expect(chunk.text).toContain(`Stock (Data!${locatorOf(chunk).range})`);
    expect(chunk.text).toContain('Count');
  }
});

test('rows past eparseMaxRows go on in the next chunk', async () => {
  const chunks = tablesOf(await elementsIn(LONG, { eparseMode: 'eparse', maxCharacters: 100_000 }));
  expect(chunks.map((chunk) => locatorOf(chunk).range)).toEqual(['A4:B77', 'A78:B151', 'A152:B203']);
});

test('a row is never split: a chunk that is too long comes with a warning', async () => {
  const onWarning = jest.fn();
  const chunks = tablesOf(await elementsIn(STOCK, { maxCharacters: 20, onWarning }));
  expect(chunks.map(({ text }) => text.split('\n').at(-1))).toEqual(['Bolt\tA1\t40', 'Nut\tB2\t125', 'Pin\tC3\t7']);
  expect(onWarning.mock.calls).toEqual([[{ code: 'chunk-too-long', message: expect.stringContaining('to 44.') }]]);
});

describe('a chunk of one row', () => {
  const ONE_ROW = { maxCharacters: 1, onWarning: () => {} };

  test('keeps merged headers', async () => {
    const chunk = tablesOf(await layout('merged-group-headers.xlsx', ONE_ROW)).at(-1);
    expect(chunk.metadata.text_as_html).toMatch(/<th colspan="2">2025<\/th>.*<tbody><tr><td>West</);
  });

  test('keeps a label that is merged from above', async () => {
    const chunks = tablesOf(await layout('merged-row-labels.xlsx', ONE_ROW));
    expect(chunks[1].text.split('\n').at(-1)).toBe('Fruit\tPear\t7');
  });

  test('names the sections that it stands under', async () => {
    const chunk = tablesOf(await layout('statement.xlsx', ONE_ROW)).find(({ text }) => text.includes('Cash'));
    expect(chunk.text.split('\n')[1]).toBe('Under: Assets / Current');
  });

  test('names its true range among hidden rows and reordered columns', async () => {
    const options = { ...ONE_ROW, skipHidden: true, columns: ['Count', 'Part'] };
    const elements = await elementsIn(STOCK, options, (sheet) => (sheet.getRow(5).hidden = true));
    expect(tablesOf(elements).map((chunk) => locatorOf(chunk).range)).toEqual(['A4:C4', 'A6:C6']);
  });
});

test('long text is split between words, and a long word between characters', async () => {
  const elements = await elementsIn([['one two three 😀😀😀😀😀']], { maxCharacters: 7 });
  expect(elements.map(({ text }) => text)).toEqual(['one two', 'three', '😀😀😀', '😀😀']);
});
