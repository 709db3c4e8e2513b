import { readWorkbook } from '../../src';
import { firstSheetOf, valuesOf } from '../xlsx/handmade';
import { failureOf, odsContent, odsOf, xml2003Of } from './writers';

describe('ods', () => {
  const cell = (attributes, content = '') => `<table:table-cell ${attributes}>${content}</table:table-cell>`;
  const row = (...cells) => `<table:table-row>${cells.join('')}</table:table-row>`;
  const typed = (type, name, value, more = '') =>
    cell(`office:value-type="${type}" office:${name}="${value}" ${more}`, '<text:p>shown</text:p>');

  test('the stated value counts, not the text that is shown', async () => {
    const styles =
      '<number:time-style style:name="N1" number:truncate-on-overflow="false"/><style:style style:name="long" style:family="table-cell" style:data-style-name="N1"/>';
    const cells = row(
      typed('percentage', 'value', '0.125'),
      typed('currency', 'value', '-3.5'),
      typed('boolean', 'boolean-value', 'true'),
      typed('date', 'date-value', '2024-02-29'),
      typed('date', 'date-value', '2024-02-29T18:00:00.25'),
      typed('time', 'time-value', 'PT09H30M00S'),
      typed('time', 'time-value', 'PT36H00M00S', 'table:style-name="long"'),
    );
    expect(await firstSheetOf(Buffer.from(odsContent(`<table:table>${cells}</table:table>`, styles)))).toEqual([
      [0.125, -3.5, true, '2024-02-29', '2024-02-29T18:00:00.250', '09:30:00', '36:00:00'],
    ]);
  });

  test('text keeps its spaces, tabs and lines, and leaves out comments and drawings', async () => {
    const content =
      '<office:annotation><text:p>note</text:p></office:annotation><text:p><text:s text:c="2"/>a<text:tab/><text:a>b</text:a> </text:p><text:p>c<draw:frame><text:p>caption</text:p></draw:frame></text:p>';
    expect(await firstSheetOf(odsOf(row(cell('office:value-type="string"', content))))).toEqual([['  a\tb \nc']]);
  });

  test('repeats are expanded, also in groups of rows, and blank ones cost nothing', async () => {
    const rows = `<table:table-row-group><table:table-row table:number-rows-repeated="2">${cell('')}${typed('float', 'value', 7, 'table:number-columns-repeated="2"')}</table:table-row></table:table-row-group><table:table-row table:number-rows-repeated="1048574">${cell('table:number-columns-repeated="16384"')}</table:table-row>`;
    expect(await firstSheetOf(odsOf(rows), { maxCells: 4 })).toEqual([
      [null, 7, 7],
      [null, 7, 7],
    ]);
  });

  test('formulas without a result are blank, with one warning', async () => {
    const formula = cell('table:formula="of:=1+1"');
    const { sheets, warnings } = await readWorkbook(odsOf(row(formula, formula)));
    expect(valuesOf(sheets[0].grid)).toEqual([]);
    expect(warnings).toMatchObject([{ code: 'uncalculated-formulas' }]);
  });
});

describe('Excel 2003 XML', () => {
  const cell = (type, content, attributes = '') =>
    `<Cell ${attributes}><Data ss:Type="${type}">${content}</Data></Cell>`;

  test('indexes, spans and merges move the cells that follow', async () => {
    const rows = `<Row ss:Span="1"/><Row>${cell('Number', 1, 'ss:MergeAcross="1"')}${cell('Number', 2)}</Row><Row ss:Index="5">${cell('Number', 3, 'ss:Index="2"')}${cell('Number', 4)}</Row>`;
    expect((await firstSheetOf(xml2003Of(rows))).slice(2)).toEqual([
      [1, null, 2],
      [null, null, null],
      [null, 3, 4],
    ]);
  });

  test('rich text is joined, a comment is left out, and what does not fit its type stays text', async () => {
    const rich =
      '<Cell><ss:Data ss:Type="String"><B>two</B> <Font>runs&#10;</Font></ss:Data><Comment><ss:Data>note</ss:Data></Comment></Cell>';
    const cells = [rich, cell('String', '007'), cell('Number', '1,5'), cell('DateTime', 'soon')];
    expect(await firstSheetOf(xml2003Of(`<Row>${cells.join('')}</Row>`))).toEqual([
      ['two runs\n', '007', '1,5', 'soon'],
    ]);
  });

  test("a date's format says whether it is a duration, and a column's format counts", async () => {
    const before =
      '<Styles><Style ss:ID="long"><NumberFormat ss:Format="[h]:mm"/></Style><Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style><Style ss:ID="plain"><NumberFormat ss:Format="Standard"/></Style></Styles>';
    const cells = [
      cell('DateTime', '1899-12-31T09:30:00.000'),
      cell('DateTime', '1900-01-01T12:00:00.000', 'ss:StyleID="long"'),
      cell('DateTime', '2024-02-29T00:00:00.000'),
      cell('Number', 45351),
      cell('Number', 45351, 'ss:StyleID="plain"'),
    ];
    const rows = `<Column ss:Index="4" ss:Span="1" ss:StyleID="day"/><Row>${cells.join('')}</Row>`;
    expect(await firstSheetOf(xml2003Of(rows, { before }))).toEqual([
      ['09:30:00', '36:00:00', '2024-02-29', '2024-02-29', 45351],
    ]);
  });

  test('it may be in UTF-16 or a code page', async () => {
    const xml = xml2003Of(`<Row>${cell('String', 'Größe')}</Row>`).toString();
    expect(await firstSheetOf(Buffer.from(`\uFEFF${xml}`, 'utf16le'))).toEqual([['Größe']]);
    expect(await firstSheetOf(Buffer.from(xml.replace('?>', ' encoding="ISO-8859-1"?>'), 'latin1'))).toEqual([
      ['Größe'],
    ]);
  });

  test.each(['windows-1252', 'UTF-8'])('text in Windows-1252 that is declared as %s is read', async (declared) => {
    const xml = xml2003Of(`<Row>${cell('String', 'SIZE')}</Row>`)
      .toString()
      .replace('?>', ` encoding="${declared}"?>`);
    expect(await firstSheetOf(Buffer.from(xml.replace('SIZE', 'Größe in \x80'), 'latin1'))).toEqual([['Größe in €']]);
  });

  test('a formula without a result is blank, with a warning', async () => {
    const { warnings } = await readWorkbook(xml2003Of('<Row><Cell ss:Formula="=1+1"/></Row>'));
    expect(warnings).toMatchObject([{ code: 'uncalculated-formulas' }]);
  });
});

describe('a single-file web page', () => {
  const part = (location, type, encoding, body) =>
    `--=_Next\r\nContent-Location: file:///C:/${location}\r\nContent-Transfer-Encoding: ${encoding}\r\nContent-Type: ${type}\r\n\r\n${body}\r\n`;
  const archive = (...parts) =>
    Buffer.from(
      `MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\tboundary="=_Next"\r\n\r\n${parts.join('')}--=_Next--\r\n`,
    );
  const page = '<table><tr><td class=3Dcode>12</td><td>Gr=F6=\r\n=DFe</td></tr></table>';

  test('of one page is one sheet', async () => {
    const bytes = archive(part('a.htm', 'text/html; charset="windows-1252"', 'quoted-printable', page));
    expect(await firstSheetOf(bytes)).toEqual([[12, 'Größe']]);
    expect(await failureOf(bytes.subarray(0, -20))).toMatchObject({ code: 'truncated' });
  });

  test('from Excel has its named sheets, which share their styles', async () => {
    const listed = (name, source) =>
      `<x:ExcelWorksheet><x:Name>${name}</x:Name><x:WorksheetSource HRef="a_files/${source}"/></x:ExcelWorksheet>`;
    const bytes = archive(
      part(
        'a.htm',
        'text/html',
        '7bit',
        `<html>${listed('P&amp;L', '1.htm')}${listed('Stock', '2.htm')}<frameset></frameset>`,
      ),
      part('a_files/stylesheet.css', 'text/css', '7bit', '.code {mso-number-format:"\\@";}'),
      part('a_files/1.htm', 'text/html; charset=windows-1252', 'quoted-printable', page),
      part('a_files/2.htm', 'text/html', 'base64', btoa('<table><tr><td>Bolt</td></tr></table>')),
    );
    const { sheets } = await readWorkbook(bytes);
    expect(sheets.map(({ name, grid }) => [name, valuesOf(grid)])).toEqual([
      ['P&L', [['12', 'Größe']]],
      ['Stock', [['Bolt']]],
    ]);
    expect(await firstSheetOf(bytes, { sheets: ['Stock'] })).toEqual([['Bolt']]);
    expect(await failureOf(bytes, { maxCells: 2 })).toMatchObject({ code: 'limit' });
  });
});
