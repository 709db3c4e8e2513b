import iconv from 'iconv-lite';
import { formatArea, styleOf } from '../../src/internal';
import { read, rowsOf } from './read';

const mergesOf = ({ merges }) => merges.map(formatArea);
const cellOf = async (html) => (await rowsOf(`<table><tr>${html}<td>end</table>`))[0][0];

describe('spans', () => {
  test('become merges, and push later cells aside', async () => {
    const { format, rows, sheet } = await read(`<table>
      <tr><th rowspan=2>Depot<th colspan=2>2024
      <tr><th>Units<th>Cost
      <tr><td>North<td rowspan="2">12<td>1.5
      <tr><td>South<td>2.5</table>`);
    expect(format).toBe('html');
    expect(rows).toEqual([
      ['Depot', 2024, null],
      [null, 'Units', 'Cost'],
      ['North', 12, 1.5],
      ['South', null, 2.5],
    ]);
    expect(mergesOf(sheet)).toEqual(['A1:A2', 'B1:C1', 'B3:B4']);
  });

  test('end with their row group and their table', async () => {
    const { rows, sheet } = await read(`<table>
      <tbody><tr><td colspan=100>Stock<tr><td rowspan=0>a<td>b<tr><td rowspan=9>c</tbody>
      <tbody><tr><td colspan=-1>d<td rowspan=x>e</tbody></table>`);
    expect(rows.slice(1).flat()).toEqual(['a', 'b', null, 'c', 'd', 'e']);
    expect(mergesOf(sheet)).toEqual(['A1:B1', 'A2:A3']);
  });

  test('of a huge size are cut to the table, or refused where they would move a cell', async () => {
    const huge = '<table><tr><td colspan=99999999999 rowspan=99999999999>a';
    expect(await rowsOf(`${huge}</table>`)).toEqual([['a']]);
    await expect(read(`${huge}<tr><td>b</table>`)).rejects.toThrow('maxMergedArea');
  });
});

describe("a cell's text", () => {
  test.each([
    ['<td>  two\n  <b>wo</b>rds </td>', 'two words'],
    ['<td>one<br>two<p>three</p></td>', 'one\ntwo\nthree'],
    ['<td>&lt;b&gt; &amp; &euro; &#246;</td>', '<b> & € ö'],
    ['<td>&nbsp;</td>', null],
    ['<td>&nbsp;&nbsp;Cash</td>', '  Cash'],
    ['<td>1&nbsp;234,5</td>', 1234.5],
    ['<td>12<sup>3</sup></td>', '12³'],
    ['<td>12<sup>[3]</sup></td>', '12[³]'],
    ['<td>a<script>b</script><style>c{}</style><!-- d --></td>', 'a'],
    ['<td><span style="display:none">0042</span>42</td>', 42],
    ['<td><span class=sort hidden>z</span><div hidden>y</div>x1</td>', 'x1'],
    ['<td><input value=7><input type=hidden value=8></td>', 7],
    ['<td><select><option>a<option selected>b</select></td>', 'b'],
    ['<td>="007"</td>', '007'],
  ])('in %j is %j', async (html, value) => {
    expect(await cellOf(html)).toBe(value);
  });

  test.each([
    ['<td x:num="1234.567">1,235</td>', 1234.567],
    ['<td x:num>1.235</td>', 1.235],
    [String.raw`<td x:num="45747" style='mso-number-format:"dd\/mm\/yyyy"'>31/03/2025</td>`, '2025-03-31'],
    [String.raw`<td style='mso-number-format:"\@"'>42</td>`, '42'],
    [String.raw`<td style="mso-number-format:\@;">42</td>`, '42'],
    ['<td x:str>42</td>', '42'],
    ['<td sdval="0.125" sdnum="1033;0;0%">13%</td>', 0.125],
    ['<td sdval="45659" sdnum="1033;0;MM/DD/YY">01/02/25</td>', '2025-01-02'],
    ['<td sdval="1" sdnum="1033;0;BOOLEAN">TRUE</td>', true],
  ])('gives way to what a spreadsheet program states in %s', async (html, value) => {
    expect(await cellOf(html)).toBe(value);
  });
});

describe('a page', () => {
  test('is laid out down one sheet, and each table is judged by itself', async () => {
    const { rows, sheet } = await read(`<html><head><title>Unseen</title></head><body><h1>2024</h1>
      <table><caption>Towns</caption><tr><th>Name<th>Code<tr><td>Dresden<td>01067</table>
      <table><tfoot><tr><td>Total<td>5</tfoot><thead><tr><td>Part<td>Count</thead><tr><td>Bolt<td>5</table>
      <p>The end`);
    expect(rows.map((row) => row.filter((value) => value !== null))).toEqual([
      ['2024'],
      ['Towns'],
      ['Name', 'Code'],
      ['Dresden', '01067'],
      [],
      [],
      ['Part', 'Count'],
      ['Bolt', 5],
      ['Total', 5],
      [],
      ['The end'],
    ]);
    expect(sheet.declaredTables.map(({ area, headerRows }) => [formatArea(area), headerRows])).toEqual([
      ['A3:B4', 1],
      ['A7:B9', 1],
    ]);
  });

  test('may be arranged by a table, or hold one in a cell', async () => {
    const inner = '<table><tr><td>a<td>1</table>';
    expect(await rowsOf(`<table><tr><td>${inner}</table>`)).toEqual([['a', 1]]);
    const rows = await rowsOf(`<table><tr><td>Menu<td>${inner}</table>`);
    expect([rows[0], rows.at(-1)]).toEqual([
      ['Menu', null],
      ['a', 1],
    ]);
  });

  test('may be rows without their table', async () => {
    expect(await rowsOf('<tr><td>a</td><td>1</td></tr>')).toEqual([['a', 1]]);
  });

  test('that says it is in English has a decimal point', async () => {
    expect(await rowsOf('<html lang="en-GB"><table><tr><td>1,234</table>')).toEqual([[1234]]);
  });

  test('keeps its formatting and what it hides', async () => {
    const { sheet } = await read(`<style>.total { font-weight: 700; border-top: 1px solid }</style>
      <table><col><col style="display:none"><tr><td class=total>a<td>b<tr hidden><td>c<td>d</table>`);
    expect(styleOf(sheet.grid, 0)).toMatchObject({ bold: true, borderTop: true, borderBottom: false });
    expect([sheet.hiddenRows, sheet.hiddenColumns]).toEqual([[{ first: 1, last: 1 }], [{ first: 1, last: 1 }]]);
  });

  test.each([
    ['<meta charset="iso-8859-2">', 'iso-8859-2'],
    ['<meta http-equiv=Content-Type content="text/html; charset=windows-1250">', 'windows-1250'],
    ['<meta charset="iso-8859-1">', 'utf-8'],
    ['', 'utf-16'],
  ])('that declares %j is read as %s', async (meta, encoding) => {
    expect(await rowsOf(iconv.encode(`${meta}<table><tr><td>Koč</table>`, encoding))).toEqual([['Koč']]);
  });

  test.each([
    ['<html><body>Please sign in</body></html>', 'no-html-table'],
    ['<table><tr><td>a<tr><td>', 'unclosed-table'],
    ['<table><tr><td>01/02/2025</table>', 'ambiguous-dates'],
  ])('%s gets a warning', async (html, code) => {
    expect((await read(html)).codes).toEqual([code]);
  });

  test.each([
    ['<html><frameset><frame src="book_files/sheet001.htm"></frameset>', {}, 'book_files/sheet001.htm'],
    [`<html>${'<div>'.repeat(100_000)}`, {}, 'maxNesting'],
    ['<table><tr><td>a<td>b</table>', { maxCells: 1 }, 'maxCells'],
    ['<table><tr><td colspan=9>a<td>b</table>', { maxMergedArea: 5 }, 'maxMergedArea'],
  ])('is refused with its cause, case %#', async (html, options, cause) => {
    await expect(read(html, options)).rejects.toThrow(cause);
  });
});
