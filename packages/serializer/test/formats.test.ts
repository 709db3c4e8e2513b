import { jsonLines } from '@eparse/testing';
import { parseArea } from '@eparse/workbook';
import { parse as parseCsv } from 'csv-parse/sync';
import MarkdownIt from 'markdown-it';
import { parse as parseHtml } from 'parse5';
import { cellRecords, tableToCsv, tableToHtml, tableToMarkdown } from '../src';
import { duration, EVERY_KIND, holdsForAll, hostileTables, hostileText, namesOf, tableOf } from './tables';
import { recordsAs, tablesAs, written } from './written';

const descendants = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...descendants(child)]);
const elements = (node, ...names) => descendants(node).filter(({ tagName }) => names.includes(tagName));
const textOf = (node) =>
  descendants(node)
    .map(({ tagName, value }) => (tagName === 'br' ? '\n' : (value ?? '')))
    .join('');
const htmlRows = (html) => elements(parseHtml(html), 'tr').map((row) => elements(row, 'th', 'td').map(textOf));
const rendered = (markdown) => new MarkdownIt({ html: true }).render(markdown);

const asText = (rows) => rows.map((row) => row.map((value) => String(value ?? '')));
const withNewlines = (rows) => rows.map((row) => row.map((text) => text.replace(/\r\n?/g, '\n')));

const READERS = {
  csv: (text) => parseCsv(text),
  tsv: (text) => parseCsv(text, { delimiter: '\t' }),
  html: htmlRows,
  markdown: (text) => htmlRows(rendered(text)),
};

const stock = tableOf(EVERY_KIND);

describe.each(Object.entries(READERS))('%s, read back', (format, read) => {
  test('a table of every kind of cell', async () => {
    expect(read(await tablesAs(format, [stock]))).toEqual([
      ['Part', 'Count', 'Sold', 'Made', 'Seen', 'At', 'Took', 'Other'],
      ['Bolt', '40', 'true', '2024-03-01', '2024-03-01T09:30:00.250', '09:30:00', '36:30:00', '7'],
      ['Nut, "M4"', '-0.125', 'false', '', '1999-12-31', '', '00:00:01', 'seven'],
      ['', '0.000068', '', '1969-07-20', '', '00:00:00.001', '', '#N/A'],
    ]);
  });

  test('the cell records of several tables are one list', async () => {
    const records = [...cellRecords(stock), ...cellRecords(stock)];
    expect(read(await tablesAs(format, [stock, stock], { serialize: true }))).toEqual(
      asText([Object.keys(records[0]), ...records.map(Object.values)]),
    );
  });

  test('scan lines list their sheets', async () => {
    const sheets = [
      { name: 'One', hidden: false },
      { name: 'Two', hidden: true },
    ];
    expect(read(await recordsAs(format, [{ file: 'a.xlsx', bytes: 12, sheets }]))).toEqual([
      ['file', 'bytes', 'sheets'],
      ['a.xlsx', '12', 'One; Two (hidden)'],
    ]);
  });

  test('no records give the header alone', async () => {
    const text = await written(format, (writer) => writer.writeRecords([], ['sheet', 'Total Rows']));
    expect(read(text)).toEqual([['sheet', 'Total Rows']]);
  });
});

test.each(['csv', 'tsv'])('%s keeps any text', (format) =>
  holdsForAll(hostileTables(), async (table) => {
    const text = await tablesAs(format, [table], { formulaGuard: false });
    expect(READERS[format](text)).toEqual(asText([namesOf(table), ...table.rows]));
  }),
);

test.each(['html', 'markdown'])('%s shows any text as text', (format) =>
  holdsForAll(hostileTables({ controls: false }), async (table) => {
    const text = await tablesAs(format, [table]);
    expect(READERS[format](text).slice(1)).toEqual(withNewlines(asText(table.rows)));
  }),
);

test.each(['html', 'markdown'])('no name, title or note becomes markup in %s', (format) =>
  holdsForAll(hostileText(), async (text) => {
    const page = await tablesAs(format, [
      tableOf(
        [
          [text, 'b'],
          [text, 1],
        ],
        { name: text, title: `${text}.`, notes: [text] },
      ),
    ]);
    const [body] = elements(parseHtml(format === 'html' ? page : rendered(page)), 'body');
    const ours = ['#text', 'h2', 'p', 'br', 'table', 'caption', 'thead', 'tbody', 'tr', 'th', 'td'];
    expect(
      descendants(body)
        .map(({ nodeName }) => nodeName)
        .filter((name) => !ours.includes(name)),
    ).toEqual([]);
  }),
);

describe('JSON', () => {
  test('holds any table as its toJSON does', () =>
    holdsForAll(hostileTables(), async (table) => {
      expect(JSON.parse(await tablesAs('json', [table, stock]))).toEqual([table.toJSON(), stock.toJSON()]);
      expect(jsonLines(await tablesAs('jsonl', [table, stock]))).toEqual([table.toJSON(), stock.toJSON()]);
    }));

  test('holds cell records', async () => {
    expect(JSON.parse(await tablesAs('json', [stock], { serialize: true }))).toEqual([...cellRecords(stock)]);
    expect(jsonLines(await tablesAs('jsonl', [stock], { serialize: true }))).toEqual([...cellRecords(stock)]);
  });

  test('is an empty array when there is nothing', async () => {
    expect([await tablesAs('json', []), await tablesAs('jsonl', [])]).toEqual(['[]\n', '']);
  });

  test('keeps the order of the columns in rows as objects', async () => {
    const text = await tablesAs(
      'jsonl',
      [
        tableOf([
          ['Part', 2024],
          ['Bolt', 3],
        ]),
      ],
      { objects: true },
    );
    expect(text).toContain('"rows":[{"Part":"Bolt","2024":3}]');
  });
});

describe('the formula guard', () => {
  const firstCell = (cell, options) =>
    parseCsv(
      tableToCsv(
        tableOf([
          ['a', 'b'],
          [cell, 1],
        ]),
        options,
      ),
    )[1][0];

  test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '\r=1', '  =1', '＝1', '-1e3+A1'])(
    'marks %j as text',
    (text) => {
      expect([firstCell(text), firstCell(text, { formulaGuard: false })]).toEqual([`'${text}`, text]);
    },
  );

  test.each([
    [-5, '-5'],
    ['-5', '-5'],
    ['-1.5e-07', '-1.5e-07'],
    ['-', '-'],
    ['a=b', 'a=b'],
    [duration(-3_600_000), '-01:00:00'],
  ])('leaves %j alone', (cell, text) => expect(firstCell(cell)).toBe(text));

  test('covers headers and records', async () => {
    expect(await recordsAs('tsv', [{ '=a': '=b' }])).toBe("'=a\n'=b\n");
  });
});

test('TSV quotes only what it must', async () => {
  expect(await recordsAs('tsv', [{ a: 'Lee, A; Ng', b: 'x\ty' }])).toBe('a\tb\nLee, A; Ng\t"x\ty"\n');
});

test('a blank row of one column is not an empty line', () => {
  expect(parseCsv(tableToCsv(tableOf([['a'], [null], [1]])), { skip_empty_lines: true })).toEqual([['a'], [''], ['1']]);
});

test('HTML has header cells and spans', () => {
  const merges = ['A1:A2', 'B1:C1'].map(parseArea);
  const table = tableOf(
    [
      ['Depot', 2024],
      [null, 'In', 'Out'],
      ['North', 1, 2],
    ],
    { merges, headerRows: 2, headerColumns: 1 },
  );
  expect(tableToHtml(table)).toBe(
    '<table><thead><tr><th rowspan="2">Depot</th><th colspan="2">2024</th></tr><tr><th>In</th><th>Out</th></tr></thead>' +
      '<tbody><tr><th scope="row">North</th><td>1</td><td>2</td></tr></tbody></table>',
  );
});

test('Markdown holds no tag, even for a renderer that knows few escapes', async () => {
  expect(await recordsAs('markdown', [{ 'R&D': '<img src=x> &lt;' }])).toBe(
    '| R&D |\n| --- |\n| &lt;img src=x&gt; &amp;lt; |\n',
  );
});

test('Markdown aligns numbers right, and spells out control characters', () => {
  expect(
    tableToMarkdown(
      tableOf([
        ['a', 'b'],
        ['\x1b', 1],
      ]),
    ),
  ).toBe('| a | b |\n| --- | ---: |\n| \\\\x1b | 1 |\n');
});
