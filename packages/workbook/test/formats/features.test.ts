import { findCell, readWorkbook, styleOf } from '../../src/internal';
import { partsOf, relationships, sheetXml, valuesOf, zipOf } from '../xlsx/handmade';
import { f64, fixture, join, u16, u32, xml2003Of } from './writers';

const brt = (type, ...fields) =>
  join(type < 128 ? [type] : [(type & 127) | 128, type >> 7], [join(...fields).length], ...fields);
const wide = (text) => join(u32(text.length), Buffer.from(text, 'utf16le'));
const brtRow = (row, flags = 0) => brt(0, u32(row, 0), u16(300), [0, flags, 0], u32(0));

/** No library writes an xlsb with formatting. */
const xlsb = zipOf({
  'xl/workbook.bin': join(
    brt(131),
    brt(156, u32(0, 1), wide('r0'), wide('Q1 net')),
    brt(156, u32(1, 2), wide('r1'), wide('Workings')),
    brt(357),
    brt(362, u32(1, 0, 1, 1)),
    brt(39, u32(0), [0], u32(-1), wide('Inputs'), u32(15), [0x3b], u16(0), u32(0, 1), u16(0, 1)),
  ),
  'xl/_rels/workbook.bin.rels': relationships(['worksheet', 's0.bin'], ['worksheet', 's1.bin']),
  'xl/styles.bin': join(
    brt(43, u16(220, 0, 400)),
    brt(43, u16(280, 0, 700)),
    brt(45, u32(0)),
    brt(45, u32(1), [5, 0, 0, 0, 0x11, 0x22, 0x33, 0xff]),
    brt(46, Buffer.alloc(51)),
    brt(46, Buffer.alloc(11), [1], Buffer.alloc(39)),
    brt(617),
    brt(47, Buffer.alloc(16)),
    brt(47, u16(0, 0, 1, 1, 1), [0, 2, 1, 0, 0, 0]),
    brt(618),
  ),
  'xl/s0.bin': join(
    brt(151, f64(2, 3), u32(3, 2, 0), [2]),
    brt(60, u32(1, 1, 2000, 0), u16(1)),
    brtRow(0),
    brt(6, u32(0, 1), wide('Title')),
    brtRow(1, 0x10),
    brt(5, u32(0, 0), f64(1)),
    brtRow(2, 0x10),
    brt(176, u32(0, 0, 0, 2)),
  ),
  'xl/_rels/s0.bin.rels': relationships(['table', 't.bin']),
  'xl/t.bin': brt(343, u32(4, 5, 4, 4, 0, 1, 1), Buffer.alloc(36), u32(-1), wide('Parts')),
  'xl/s1.bin': brtRow(0),
});

const xml = xml2003Of('<Row><Cell/></Row>', {
  before: `
    <Styles>
      <Style ss:ID="Default"><Font ss:Size="11"/></Style>
      <Style ss:ID="bold"><Font ss:Bold="1" ss:Size="14"/></Style>
      <Style ss:ID="title" ss:Parent="bold">
        <Alignment ss:Horizontal="Left" ss:Indent="2"/><Interior ss:Color="#112233" ss:Pattern="Solid"/>
        <Borders><Border ss:Position="Bottom" ss:LineStyle="Continuous"/></Borders>
      </Style>
    </Styles>
    <Names><NamedRange ss:Name="Inputs" ss:RefersTo="=Data!R1C1:R2C2"/><NamedRange ss:Name="Left" ss:RefersTo="=Data!RC[-1]"/></Names>
    <Worksheet ss:Name="Q1 net">
      <Table>
        <Column ss:Index="2" ss:Hidden="1"/>
        <Row><Cell ss:MergeAcross="2" ss:StyleID="title"><Data ss:Type="String">Title</Data></Cell></Row>
        <Row ss:Hidden="1"><Cell><Data ss:Type="Number">1</Data></Cell></Row><Row ss:Hidden="1"/>
      </Table>
      <WorksheetOptions><FreezePanes/><SplitHorizontal>3</SplitHorizontal><SplitVertical>2</SplitVertical></WorksheetOptions>
    </Worksheet>`,
  after: '<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>',
});

const FILES = {
  xls: fixture('features.xls'),
  ods: fixture('features.ods'),
  xlsb,
  xml: Buffer.from(xml.toString().replace(/Data(?=[!"])/g, 'Workings')),
};

test.each(Object.keys(FILES))('%s keeps merges, names, hidden state, panes and formatting', async (format) => {
  const { sheets, sheetList, definedNames } = await readWorkbook(FILES[format]);
  expect(sheetList).toEqual([
    { name: 'Q1 net', hidden: false },
    { name: 'Workings', hidden: true },
  ]);
  expect(definedNames.filter(({ name }) => name !== '_FilterDatabase')).toEqual([
    { name: 'Inputs', sheet: 'Workings', area: { top: 0, left: 0, bottom: 1, right: 1 } },
  ]);
  expect(sheets[0]).toMatchObject({
    merges: [{ top: 0, left: 0, bottom: 0, right: 2 }],
    hiddenRows: [{ first: 1, last: 2 }],
    hiddenColumns: [{ first: 1, last: 1 }],
    frozenRows: 3,
    frozenColumns: 2,
  });
  const { grid } = sheets[0];
  expect(styleOf(grid, findCell(grid, 0, 0))).toMatchObject({
    bold: true,
    fontSize: 14,
    indent: 2,
    align: 'left',
    borderBottom: true,
    borderTop: false,
    fill: expect.stringMatching(/./),
  });
  expect(styleOf(grid, findCell(grid, 1, 0))).toMatchObject({ bold: false, fill: '' });
  expect((await readWorkbook(FILES[format], { skipHidden: true })).sheets.map(({ name }) => name)).toEqual(['Q1 net']);
});

test.each(['ods', 'xlsb'])('%s keeps its declared tables', async (format) => {
  expect((await readWorkbook(FILES[format])).sheets[0].declaredTables).toEqual([
    { name: 'Parts', area: { top: 4, left: 4, bottom: 5, right: 4 }, headerRows: 1 },
  ]);
});

test.each(['xls', 'ods'])("%s gives formulas' results and rich text, and no comment", async (format) => {
  const { sheets } = await readWorkbook(FILES[format]);
  expect(valuesOf(sheets[1].grid)).toEqual([[1, 'ab', '#DIV/0!', 2, 'two  runs\nand lines']]);
});

test('zeros that stand in for results are warned of once, where the xlsx asks to be calculated', async () => {
  const sheet = sheetXml('<row><c><f>1+1</f><v>0</v></c></row>');
  const parts = partsOf(sheet, sheet);
  expect((await readWorkbook(zipOf(parts))).warnings).toEqual([]);
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>');
  expect((await readWorkbook(zipOf(parts))).warnings).toMatchObject([{ code: 'placeholder-results' }]);
});
