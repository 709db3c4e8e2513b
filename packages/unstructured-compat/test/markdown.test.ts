import { fixturePath } from '@eparse/testing';
import { partition } from '../src';
import { elementsIn, tablesOf } from './sheets';

const markdown = { eparseMode: 'markdown' };

test('a merged header is spelled once', async () => {
  const filename = fixturePath('cases/layouts/merged-group-headers.xlsx');
  const [{ text }] = tablesOf(await partition({ filename, ...markdown }));
  expect(text).toContain(
    '| Depot | 2024 |  | 2025 |  |\n| --- | --- | --- | --- | --- |\n|  | Units | Revenue | Units | Revenue |\n| North | 12 |',
  );
});

test('values are as the sheet shows them, and markup in a cell stays text', async () => {
  const rows = [
    ['Part', 'Share'],
    ['<b>a|b</b>', 0.075],
    ['Nut', 0.5],
  ];
  const [{ text }] = tablesOf(await elementsIn(rows, markdown, (sheet) => (sheet.getColumn(2).numFmt = '0.0%')));
  expect(text).toContain('| &lt;b&gt;a\\|b&lt;/b&gt; | 7.5% |');
});

test('each chunk carries the title, the unit and its section', async () => {
  const rows = [
    ['Harvest by crop'],
    ['Unit: tonnes'],
    [],
    ['Crop', 2023, 2024],
    ['Fruit'],
    ['Apples', 11, 25],
    ['Pears', 37, 41],
    ['Nuts'],
    ['Almonds', 59, 62],
    ['Hazels', 73, 88],
  ];
  const chunks = tablesOf(await elementsIn(rows, { ...markdown, maxCharacters: 1, onWarning() {} }));
  expect(chunks.at(-1).text.split('\n')).toEqual([
    '## Harvest by crop (Data!A10:C10)',
    ...['Unit: tonnes', 'Under: Nuts', ''],
    ...['| Crop | 2023 | 2024 |', '| --- | --- | --- |', '| Hazels | 73 | 88 |'],
  ]);
});

test("the limit can be measured by the caller's function", async () => {
  const words = (text) => text.match(/\w+/g)?.length ?? 0;
  const rows = [
    ['Part', 'Count'],
    ...Array.from({ length: 30 }, (_, row) => [`part${row}`, row * row]),
    [],
    ['word '.repeat(50)],
  ];
  const elements = await elementsIn(rows, { ...markdown, maxCharacters: 20, lengthFunction: words });
  expect(Math.max(...elements.map(({ text }) => words(text)))).toBe(20);
  expect(tablesOf(elements).flatMap(({ text }) => text.match(/part\d+/g))).toHaveLength(30);
});

test('in text_as_html only header rows have th, and a line break parts its words', async () => {
  const rows = [
    ['Part', 'Count in\nstock'],
    ['Bolt', 4],
    ['Nut', 9],
  ];
  const [{ metadata }] = tablesOf(await elementsIn(rows));
  const [head, body] = metadata.text_as_html.split('<tbody>');
  expect([head.includes('<th>Count in stock</th>'), body.includes('<th')]).toEqual([true, false]);
});
