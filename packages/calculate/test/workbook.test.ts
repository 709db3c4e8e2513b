import { bookOf, calculated } from './workbooks';

const askForCalculation = (book) => (book.calcProperties.fullCalcOnLoad = true);

test('a saved result is never replaced, and is what other formulas read', async () => {
  const { at, warnings } = await calculated(bookOf({ Data: [[2, { formula: 'A1*2', result: 5 }, '=B1+1']] }));
  expect([at('B1'), at('C1'), warnings]).toEqual([5, 6, []]);
});

test('what depends on an uncalculated formula is blank too, and one warning tells of all', async () => {
  const { at, causes, warnings } = await calculated(bookOf({ Data: [['=NOW()', '=SUM(A1:A20)', '=B1+1', '=1+1']] }));
  expect(causes).toEqual({ A1: 'the function NOW', B1: 'the function NOW', C1: 'the function NOW' });
  expect([at('C1'), at('D1')]).toEqual([null, 2]);
  expect(warnings).toEqual([
    {
      code: 'uncalculated-formulas',
      message: expect.stringMatching(/^3 formulas, the first in Data!A1,.*function NOW/),
    },
  ]);
});

test('a cycle is blank', async () => {
  const { causes } = await calculated(bookOf({ Data: [['=B1+1', '=IFERROR(A1,0)', '=SUM(C1:C2)', '=7']] }));
  expect(causes).toEqual({ A1: 'a circular reference', B1: 'a circular reference', C1: 'a circular reference' });
});

describe('a result of 0', () => {
  const zero = (formula) => ({ formula, result: 0 });
  const read = async (row, decorate) => {
    const { at } = await calculated(bookOf({ Data: [row] }, decorate));
    return [at('A1'), at('B1')];
  };

  test('is true where no calculation is asked for', async () => {
    expect(await read([zero('1+1'), zero('TODAY()'), '=1'])).toEqual([0, 0]);
  });

  test('is a placeholder where no other result is saved', async () => {
    expect(await read([zero('1+1'), zero('TODAY()')], askForCalculation)).toEqual([2, null]);
  });

  test('stays among other results, if it cannot be calculated', async () => {
    const row = [zero('1+1'), zero('TODAY()-TODAY()'), { formula: '3', result: 3 }];
    expect(await read(row, askForCalculation)).toEqual([2, 0]);
  });
});

test('a formula reads hidden sheets, and sheets that were not asked for', async () => {
  const book = bookOf({ "Bob's rates": [[3, '=A1*2', '=RAND()']], Data: [["='Bob''s rates'!B1+1"]] }, (book) => {
    book.worksheets[0].state = 'hidden';
  });
  for (const options of [{ sheets: ['Data'] }, { skipHidden: true }]) {
    const { at, warnings } = await calculated(book, options);
    expect([at('A1'), warnings]).toEqual([7, []]);
  }
});

test('a sheet over the limit that was not asked for costs only the formulas that read it', async () => {
  const book = bookOf({ Data: [['=1+1', '=Large!A1']], Large: Array.from({ length: 400 }, () => [1]) });
  const { at, causes } = await calculated(book, { sheets: ['Data'], maxCells: 300 });
  expect([at('A1'), causes]).toEqual([2, { B1: 'the sheet Large' }]);
});

test.each([false, true])("a result takes the type of its cell's format (1904: %p)", async (date1904) => {
  const book = bookOf({ Data: [[new Date('2024-02-28'), '=A1+2', '=B1-A1', '=1/3']] }, (book) => {
    book.properties.date1904 = date1904;
    book.worksheets[0].getCell('B1').numFmt = 'dd.mm.yyyy';
    book.worksheets[0].getCell('D1').numFmt = 'h:mm';
  });
  const { at } = await calculated(book);
  expect([at('B1'), at('C1'), at('D1')]).toEqual(['2024-03-01', 2, '08:00:00']);
});

test('shared formulas, names, declared tables and array formulas', async () => {
  const book = bookOf({ Data: [] }, ({ worksheets: [sheet], definedNames }) => {
    const columns = [{ name: 'Unit price' }, { name: 'Count' }, { name: 'Amount' }];
    const amount = { formula: 'Lines[[#This Row],[Unit price]]*Lines[[#This Row],[Count]]' };
    sheet.addTable({
      name: 'Lines',
      ref: 'A1',
      columns,
      rows: [
        [2, 3, amount],
        [4, 5, amount],
      ],
    });
    sheet.fillFormula('E2:F3', 'A2+$B$2');
    sheet.getCell('H1').value = 0.5;
    definedNames.add('Data!$H$1', 'Rate');
    sheet.getCell('H2').value = { formula: 'SUM(Lines[Amount])*rate' };
    sheet.getCell('J1').value = { formula: 'A2:A3*10', shareType: 'array', ref: 'J1:J3' };
    sheet.getCell('I1').value = { formula: 'J2+1' };
  });
  const { at } = await calculated(book);
  expect(['C3', 'F3', 'H2', 'J1', 'J2', 'J3', 'I1'].map(at)).toEqual([20, 8, 13, 20, 40, '#N/A', 41]);
});

test('formulas that look alike keep their own rows', async () => {
  const rows = [
    [1, '=SUM(Other!1:1)', '=A1&"A1"'],
    [2, '=SUM(Other!1:1)', '=A2&"A2"'],
    [3, '=A$1', '=A1&"A1"'],
  ];
  const { at } = await calculated(bookOf({ Data: rows, Other: [[5], [6]] }));
  expect(['B1', 'B2', 'B3', 'C2', 'C3'].map(at)).toEqual([5, 5, 1, '2A2', '1A1']);
});

test.each([
  [20_000, 1],
  [10, 95],
  [10, 295],
])('a chain of %d formulas of %d terms that each read the next does not overflow the stack', async (count, terms) => {
  const rows = Array.from({ length: count }, (_, row) => [`=A${row + 2}${'+1'.repeat(terms)}`]);
  expect((await calculated(bookOf({ Data: rows }))).at('A1')).toBe(count * terms);
});

test('a reference to itself as text, and a pattern of many stars, end at once', async () => {
  const book = bookOf({ Data: [['a'.repeat(3000), `=COUNTIF(A1,"${'*a'.repeat(40)}b")`, '=INDIRECT("C1")']] });
  const { at, causes } = await calculated(book);
  expect([at('B1'), causes]).toEqual([0, { C1: 'a circular reference' }]);
});
