import { xlsxOf } from '@eparse/testing';
import { editWorkbook } from '../src';
import { edited, editedParts, found, handmade, NAMESPACES, partsOf, sheetData } from './workbooks';

const book = xlsxOf({ Data: [], R1: [], "Ann's": [] }, (book) => {
  book.addWorksheet('2024');
  book.worksheets[0].addTable({
    name: 'Stock',
    ref: 'A1',
    columns: ['Part', 'Unit price', 'No. #', ' Net '].map((name) => ({ name })),
    rows: [
      ['b', 2, 3, 1],
      ['a', 4, 5, 1],
      ['b', 6, 7, 1],
    ],
  });
});

/** A dynamic array is in braces. */
async function stored(formula, cell = 'H1') {
  const parts = await editedParts(book, (book) => book.defineName('Rate', 'Data!B2').set(`Data!${cell}`, { formula }));
  const [, mark, text] = /<c ([^>]*)><f[^>]*>([^<]*)/.exec(parts['xl/worksheets/sheet1.xml']);
  return mark.includes('cm="1"') ? `{${text}}` : text;
}

test.each([
  ['aggregate(9,6,b2:b4)*Rate', '_xlfn.AGGREGATE(9,6,B2:B4)*Rate'],
  ["2024!A1+'r1'!A1+'Ann''s'!A1+'Data'!B2", "'2024'!A1+'R1'!A1+'Ann''s'!A1+Data!B2"],
  ['LET(rate,Rate+1,rate*2)+Rate', '_xlfn.LET(_xlpm.rate,Rate+1,_xlpm.rate*2)+Rate'],
  ['_xlfn.LET(_xlpm.x,1,x)', '_xlfn.LET(_xlpm.x,1,_xlpm.x)'],
  ['LAMBDA(x, [y], x+y)(1)', '{_xlfn.LAMBDA(_xlpm.x, _xlop.y, _xlpm.x+_xlpm.y)(1)}'],
  ['LET(f,LAMBDA(n,n+1),f(1))', '{_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.n,_xlpm.n+1),_xlpm.f(1))}'],
  ['BYROW(B2:C4,SUM)', '{_xlfn.BYROW(B2:C4,_xleta.SUM)}'],
  ['SUM(2024!A1#)', "{SUM(_xlfn.ANCHORARRAY('2024'!A1))}"],
  [
    '@B2:B4+@INDEX(B2:C4,0,1)+@J1#',
    '{_xlfn.SINGLE(B2:B4)+_xlfn.SINGLE(INDEX(B2:C4,0,1))+_xlfn.SINGLE(_xlfn.ANCHORARRAY(J1))}',
  ],
  ['SUM(B2:.B99)', 'SUM(_xlfn._TRO_TRAILING(B2:B99))'],
  ['SORT(A2:A4)', '{_xlfn._xlws.SORT(A2:A4)}'],
  ['B2:B4*2', '{B2:B4*2}'],
  ['SUM(IF(B2:B4=2,C2:C4))', '{SUM(IF(B2:B4=2,C2:C4))}'],
  ['COUNTIF(A2:A4,A2:A4)', '{COUNTIF(A2:A4,A2:A4)}'],
  ['SUMPRODUCT(B2:B4*C2:C4)+VLOOKUP(A2,A:C,2,0)', 'SUMPRODUCT(B2:B4*C2:C4)+VLOOKUP(A2,A:C,2,0)'],
  ["SUM(stock[no. '#],Stock[[ Net ]])+ROWS(Stock)", "SUM(Stock[No. '#],Stock[[ Net ]])+ROWS(Stock[])"],
])('%s is stored as %s', async (typed, expected) => {
  expect(await stored(typed)).toBe(expected);
});

test('in a table, a column needs no table name, and nothing may spill', async () => {
  expect(await stored("[@[Unit price]]*[@[No. '#]]", 'D2')).toBe(
    "Stock[[#This Row],[Unit price]]*Stock[[#This Row],[No. '#]]",
  );
  await expect(stored('UNIQUE(A2:A4)', 'D2')).rejects.toThrow('spills');
});

test.each([
  [`"${'x'.repeat(256)}"`, 'at most 255 characters'],
  ['SUM(Stock[Prise])', 'no column "Prise"'],
  ['SUM(Stok[Part])', 'no declared table "Stok"'],
  ['IF(1)', 'IF takes 2 to 3 arguments'],
  ['SUMIFS(B:B,A:A,1,C:C)', 'in pairs'],
  ['COUNTIF({1,2},1)', 'must be a range'],
  [`${'ABS('.repeat(66)}1${')'.repeat(66)}`, 'nest at most 64'],
  ['{1,2;3}', 'differ in length'],
  ['[other.xlsx]Data!A1', 'another workbook'],
  ['Nope!Rate', 'no worksheet "Nope"'],
  ['SUM(1;2)', 'commas between arguments'],
])('what Excel rejects is refused: case %#', (formula, reason) => expect(stored(formula)).rejects.toThrow(reason));

test.each(['R1C1', 'r', 'RC2', 'A1', 'TRUE', '1st', 'x'.repeat(256)])('a name is refused: case %#', async (name) => {
  const editor = await editWorkbook(await book);
  expect(() => editor.defineName(name, '1')).toThrow('cannot be a name');
});

test('a dynamic array spills, and what it spilled goes with its formula', async () => {
  const spilled = await edited(book, (book) => book.set('Data!H1', { formula: 'UNIQUE(A2:A4)' }));
  const parts = await partsOf(spilled);
  expect(parts['xl/worksheets/sheet1.xml']).toMatch(/<f t="array" ref="H1:H2">.*<c r="H2" t="str"><v>a</);
  expect(parts['xl/metadata.xml']).toMatch(
    /name="XLDAPR".*fDynamic="1".*<cellMetadata count="1"><bk><rc t="1" v="0"\/>/,
  );
  expect(parts['[Content_Types].xml']).toContain('sheetMetadata+xml');
  const after = await editedParts(spilled, (book) => book.set('Data!H1', 1).set('Data!J1', { formula: 'B2:B3' }));
  expect(after['xl/worksheets/sheet1.xml']).toContain('<c r="H2"/>');
  expect(after['xl/metadata.xml']).toBe(parts['xl/metadata.xml']);
});

test('the metadata of pictures in cells keeps its places', async () => {
  const metadata = `<metadata ${NAMESPACES}><metadataTypes count="1"><metadataType name="XLRICHVALUE"/></metadataTypes><futureMetadata name="XLRICHVALUE"/><valueMetadata/></metadata>`;
  const book = handmade(
    { Data: sheetData({ A1: 1 }) },
    { links: [['sheetMetadata', 'metadata.xml']], parts: { 'xl/metadata.xml': metadata } },
  );
  const xml = (await editedParts(book, (book) => book.set('B1', { formula: 'SEQUENCE(2)' })))['xl/metadata.xml'];
  expect(found(xml, /<(\w+Metadata|rc [^/]*)/g)).toEqual([
    'futureMetadata',
    'futureMetadata',
    'cellMetadata',
    'rc t="2" v="0"',
    'valueMetadata',
  ]);
});
