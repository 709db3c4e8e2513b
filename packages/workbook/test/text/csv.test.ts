import fc from 'fast-check';
import { EparseError, readWorkbook } from '../../src';
import { read, rowsOf } from './read';

const TABLE = [
  ['a', 'b'],
  [1, 2],
];

describe('the delimiter', () => {
  test.each(['a,b\n1,2', 'a;b\n1;2', 'a\tb\n1\t2', 'a|b\n1|2', 'a, b\n1, 2', 'a  | b\n1  | 2', '"a", "b"\n"1", "2"'])(
    'of %j is found',
    async (text) => expect(await rowsOf(text)).toEqual(TABLE),
  );

  test.each([
    ['decimal commas', 'Oslo;1,5;2,5\nRome;3,5;4,5', ['Rome', 3.5, 4.5]],
    ['commas in titles', 'Sales, net\nMarch, 2025\nBy Kim, Lee\nTown;Sum, net\nOslo;1,5\nRome;3,5', ['Rome', 3.5]],
    ['spaces after semicolons, and decimal commas', 'Town; Sum\nOslo; 1,5\nRome; 3,5', ['Rome', 3.5]],
    ['spaces around bars, and decimal commas', 'Title\n\nTown | Sum\nOslo | 1,5\nRome | 3,5', ['Rome', 3.5]],
    ['a semicolon in a title', 'Sales; net\n1,red\n2,green', [2, 'green']],
    ['semicolons in a field', '1,red;blue,3\n2,red;green,4', [2, 'red;green', 4]],
    ['commas in a field of a TSV', 'x\ta,b,c\ny\td,e,f', ['y', 'd,e,f']],
    ['others in quotes', '"a;b;c",1\n"d;e;f",2', ['d;e;f', 2]],
    ['many titles', `${'Remark\n'.repeat(40)}a;b\n1;2`, [1, 2]],
    ['one column of decimals', 'Price\n1,5\n2,25', [2.25]],
    ['one column with a stray semicolon', 'Note\nfirst\nsecond\nthis; that', ['this; that']],
  ])('is found despite %s', async (_, text, lastRow) => {
    expect((await rowsOf(text)).at(-1)).toEqual(lastRow);
  });

  test.each(['sep=;\na;b\n1;2', '\uFEFFSEP=^\r\na^b\r\n1^2', '"sep=,"\na,b\n1,2', 'sep=\t\na\tb\n1\t2'])(
    'is named in %j, by a line that is no row',
    async (text) => expect(await rowsOf(text)).toEqual(TABLE),
  );

  test.each([
    [' ', 'space'],
    ['\t', '\\t'],
    ['::', '::'],
    ['¦', '¦'],
    ['\x1f', '\x1f'],
  ])('may be given as %j', async (mark, delimiter) => {
    expect(await rowsOf(`sep=;\na${mark}b\n1${mark}2`, { delimiter })).toEqual(TABLE);
  });
});

describe('rows', () => {
  test.each(['\n', '\r\n', '\r', '\r\r\n'])('may end in %j', async (end) => {
    expect(await rowsOf(`a,b${end}1,2${end}`)).toEqual(TABLE);
    expect(await rowsOf(`"a${end}b",c${end}`)).toEqual([['a\nb', 'c']]);
  });

  test('may be ragged or blank, and keep their addresses', async () => {
    expect(await rowsOf('Stock\n\na,b\n1\n,2,3,\n\x1a')).toEqual([
      ['Stock', null, null],
      [null, null, null],
      ['a', 'b', null],
      [1, null, null],
      [null, 2, 3],
    ]);
  });

  test('keep the spaces in their texts', async () => {
    expect((await rowsOf('a,b,c\n  Cash,x ," y"'))[1]).toEqual(['  Cash', 'x ', ' y']);
  });

  test('that are all blank make an empty sheet', async () => {
    expect(await rowsOf(',,\r\n\r\n')).toEqual([]);
  });
});

describe('quotes', () => {
  test.each([
    ['"say ""hi"", then go"', 'say "hi", then go'],
    ['5" nail', '5" nail'],
    ['"Big" Joe', '"Big" Joe'],
    ['"a "b" c"', 'a "b" c'],
    ['="007"', '007'],
    ['"=""42"""', '42'],
    ['=1+2', '=1+2'],
    ['""', null],
  ])('in %s give %j', async (field, value) => {
    expect((await rowsOf(`a,b\n${field},2\n"x1",3`))[1]).toEqual([value, 2]);
  });

  test('that are never closed swallow no rows', async () => {
    const { rows, warnings } = await read('a,b\n"x1,1\ny,2\n"z",3');
    expect(rows.slice(1).flat()).toEqual(['"x1', 1, 'y', 2, 'z', 3]);
    expect(warnings).toEqual([{ code: 'stray-quote', message: expect.stringContaining('A2') }]);
  });

  test('that pair up across rows get a warning', async () => {
    expect((await read('a,b,c\n"x,1,2\ny,3,4\nz",5,6')).codes).toEqual(['stray-quote']);
  });

  test("are undone without touching the caller's bytes", async () => {
    const bytes = Buffer.from('a,"b ""c"""');
    await readWorkbook(bytes);
    expect(bytes.toString()).toBe('a,"b ""c"""');
  });
});

test('the cell limit stops the reading', async () => {
  expect(await rowsOf('a,b\n1,2', { maxCells: 4 })).toEqual(TABLE);
  await expect(read('a,b\n1,2', { maxCells: 3 })).rejects.toMatchObject({ code: 'limit' });
});

test('any texts come back as they were written', async () => {
  const pieces = fc.array(fc.constantFrom('q', 'é', '漢', '😀', '"', ',', ';', '\t', '|', '\n', ' '), { maxLength: 5 });
  const text = pieces.map((list) => `w${list.join('')}w`);
  const table = fc
    .integer({ min: 2, max: 4 })
    .chain((width) => fc.array(fc.array(text, { minLength: width, maxLength: width }), { minLength: 1 }));
  const comesBack = async (body, delimiter, end) => {
    const rows = [body[0].map((_, column) => `h${column}`), ...body];
    const quoted = (field) =>
      /["\n]/.test(field) || field.includes(delimiter) ? `"${field.replaceAll('"', '""')}"` : field;
    const file = rows.map((row) => row.map(quoted).join(delimiter) + end).join('');
    expect((await read(file)).rows).toEqual(rows);
  };
  const dialects = [fc.constantFrom(',', ';', '\t', '|'), fc.constantFrom('\n', '\r\n', '\r')];
  await fc.assert(fc.asyncProperty(table, ...dialects, comesBack), { seed: 1, numRuns: 500 });
});

test('no jumble of marks is taken for a damaged file', async () => {
  const pieces = [
    '"',
    ',',
    ';',
    '\n',
    '\r',
    '=',
    '(1)',
    '(2)',
    '(3)',
    '1',
    '0',
    '.',
    '/',
    'a',
    ' ',
    '#N/A',
    '1/2/2025',
  ];
  const isRead = (list) =>
    read(`a${list.join('')}`).then(
      () => true,
      (error) => error instanceof EparseError && error.code !== 'damaged',
    );
  const jumble = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' });
  await fc.assert(fc.asyncProperty(jumble, isRead), { seed: 1, numRuns: 2000 });
});
