import { xlsxOf } from '@eparse/testing';
import { cellsOf, edited, editedParts, found, handmade, partsOf, sheetData } from './workbooks';

const formulasIn = (xml) => found(xml, /<f[^>/]*>([^<]*)<\/f>/g);

/** What an edit of the sheet "My data" makes of a formula on it, far from the edit. */
async function after(formula, edit) {
  const sheets = { 'My data': sheetData({ Z99: `=${formula}` }), Other: '<sheetData/>', Last: '<sheetData/>' };
  return formulasIn((await editedParts(handmade(sheets), edit))['xl/sheet1.xml'])[0];
}

test.each([
  ['insertRows', '3:4', 'A2+$A$3+SUM(A1:A3,A3:A5,A1:A2)', 'A2+$A$5+SUM(A1:A5,A5:A7,A1:A2)'],
  ['insertRows', '3', 'SUM(A:A,2:3,$3:$3,A2:A1048576)', 'SUM(A:A,2:4,$4:$4,A2:A1048576)'],
  [
    'insertRows',
    '1',
    '"A1"&amp;LOG10(A1)&amp;Other!A1&amp;[1]Other!A1',
    '"A1"&amp;LOG10(A2)&amp;Other!A1&amp;[1]Other!A1',
  ],
  [
    'insertRows',
    '1',
    "'my DATA'!A1+SUM('My data:Last'!A1)+'[1]My data'!A1",
    "'my DATA'!A2+SUM('My data:Last'!A1)+'[1]My data'!A1",
  ],
  [
    'insertRows',
    '1',
    'A1#+SUM(A1:INDEX(B:B,2))+T[A1]+#REF!A1+A1048576',
    'A2#+SUM(A2:INDEX(B:B,2))+T[A1]+#REF!A1+#REF!',
  ],
  ['deleteRows', '3:4', 'A3+SUM(A3:B4,A1:A3,A4:A6,A2:A5,3:4)', '#REF!+SUM(#REF!,A1:A2,A3:A4,A2:A3,#REF!)'],
  [
    'deleteRows',
    '1',
    "'My data'!A1+SUM('My data'!A1:'My data'!A3,A1:A2)",
    "#REF!+SUM('My data'!A1:'My data'!A2,A1:A1)",
  ],
  ['insertColumns', 'B:C', 'A1+B$1+SUM(A:B,1:1,Y1:Z1)', 'A1+D$1+SUM(A:D,1:1,AA1:AB1)'],
  ['deleteColumns', 'B', 'B1+C1+SUM(B:B,A1:C1)', '#REF!+B1+SUM(#REF!,A1:B1)'],
])('%s %s: %s', async (method, lines, before, expected) => {
  expect(await after(before, (book) => book[method](`'My data'!${lines}`))).toBe(expected);
});

test.each([
  ['A1:B2', 'E5', 'A1+$B$2+SUM(A1:B2,A1:B3)+E5+C3', 'E5+$F$6+SUM(E5:F6,A1:B3)+#REF!+C3'],
  ['A5', 'A8', 'SUM(A1:A5,A1:B5,A:A)', 'SUM(A1:A8,A1:B5,A:A)'],
  ['A1:A3', 'A2', 'A1+A3+A4', 'A2+A4+#REF!'],
])('moving %s to %s: %s', async (from, to, before, expected) => {
  expect(await after(before, (book) => book.move(`My data!${from}`, to))).toBe(expected);
});

describe('shared formulas', () => {
  const shared = (formula) =>
    xlsxOf({ Data: [[1], [2], [3], [4]] }, (book) => book.worksheets[0].fillFormula('B2:B4', formula, [0, 0, 0]));
  const formulas = async (bytes) =>
    Object.entries(await cellsOf(bytes))
      .filter(([, value]) => typeof value === 'string')
      .join(' ');

  test('stay shared while they are copies of one another', async () => {
    const bytes = await edited(shared('A2*2'), (book) => book.insertRows('3'));
    expect(await formulas(bytes)).toBe('B2,=A2*2 B4,=A4*2 B5,=A5*2');
    expect((await partsOf(bytes))['xl/worksheets/sheet1.xml']).toContain('ref="B2:B5"');
  });

  test.each([
    ['B2,=A2-A1 B4,=A4-A2 B5,=A5-A4', (book) => book.insertRows('3')],
    ['B2,=A2-#REF! B3,=A3-A2', (book) => book.deleteRows('2')],
    ['B3,=A3-A2 B4,=A4-A3', (book) => book.set('B2', 0)],
    ['D1,=A4-A3 B2,=A2-A1 B3,=A3-A2', (book) => book.move('B4', 'D1')],
  ])('are spelled out where they are not: %s', async (expected, edit) => {
    expect(await formulas(edited(shared('A2-A1'), edit))).toBe(expected);
  });
});

test('an array formula and a data table move whole', async () => {
  const cells = { B2: '<f t="array" ref="B2:B3">A2:A3*2</f>', C2: '<f t="dataTable" ref="C2:C3" r1="A2"/>' };
  const parts = await editedParts(handmade({ Data: sheetData(cells) }), (book) => book.insertRows('1'));
  expect(parts['xl/sheet1.xml']).toContain('<f t="array" ref="B3:B4">A3:A4*2</f>');
  expect(parts['xl/sheet1.xml']).toContain('<f t="dataTable" ref="C3:C4" r1="A3"/>');
});

test('defined names follow by their fixed edges, and print areas always', async () => {
  const names = {
    Fixed: 'Data!$A$2:$B$5',
    Above: 'Data!A1048576',
    InRow: 'Data!$B1',
    Gone: 'Data!$A$1',
    '_xlnm.Print_Area': 'Data!A1:B5',
  };
  const workbook = `<definedNames>${Object.entries(names)
    .map(([name, to]) => `<definedName name="${name}">${to}</definedName>`)
    .join('')}</definedNames>`;
  const parts = await editedParts(handmade({ Data: '<sheetData/>' }, { workbook }), (book) =>
    book.deleteRows('1').insertColumns('B'),
  );
  expect(found(parts['xl/workbook.xml'], /">([^<]+)<\/definedName>/g)).toEqual([
    'Data!$A$1:$C$4',
    'Data!A1048576',
    'Data!$C1',
    'Data!#REF!',
    'Data!A1:C4',
  ]);
});

test('names are added, changed and removed', async () => {
  const parts = await editedParts(handmade({ Data: '<sheetData/>', 'Q 1': '<sheetData/>' }), (book) =>
    book
      .defineName('Rate', 'Data!A1')
      .defineName('rate', '=Data!B2')
      .defineName("'Q 1'!Print_Area", 'A1:C9')
      .defineName('Old', '1')
      .removeName('old'),
  );
  expect(parts['xl/workbook.xml']).toContain(
    '</sheets><definedNames><definedName name="Rate">Data!$B$2</definedName>' +
      `<definedName name="_xlnm.Print_Area" localSheetId="1">'Q 1'!$A$1:$C$9</definedName></definedNames><calcPr`,
  );
});

test('a typed formula is stored as Excel stores it, and filled over a range', async () => {
  const parts = await editedParts(handmade({ Data: '<sheetData/>' }), (book) =>
    book
      .set('A1', { formula: '=xlookup(1,B:B,C:C)&"<"' })
      .set('A2', { formula: 'LET(x,1,x+1)' })
      .set('A3:A4', { formula: 'B3*$C$1' }),
  );
  expect(formulasIn(parts['xl/sheet1.xml'])).toEqual([
    '_xlfn.XLOOKUP(1,B:B,C:C)&amp;"&lt;"',
    '_xlfn.LET(_xlpm.x,1,_xlpm.x+1)',
    'B3*$C$1',
    'B4*$C$1',
  ]);
});

test('whole rows pass through a dynamic array, unless its formula goes', async () => {
  const cells = '<row r="2"><c r="B2" cm="1"><f t="array" ref="B2:B4">_xlfn.TOCOL(A2:A4)</f></c></row>';
  const book = () => handmade({ Data: `<sheetData>${cells}</sheetData>` });
  const after = async (edit) => (await editedParts(book(), edit))['xl/sheet1.xml'];
  expect(await after((book) => book.insertRows('3'))).toContain('ref="B2:B5">_xlfn.TOCOL(A2:A5)');
  expect(await after((book) => book.deleteRows('4:9'))).toContain('ref="B2:B3">_xlfn.TOCOL(A2:A3)');
  await expect(after((book) => book.deleteRows('2'))).rejects.toThrow('the array formula in B2:B4');
});
