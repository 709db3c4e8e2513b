import { CellKind } from '../../src';
import { read, rowsOf } from './read';

/** Reads the texts, parted by bars, as one column beside a column of labels. */
async function columnOf(texts, options = {}) {
  const lines = texts.split('|').map((text, index) => `item ${index}\t${text}`);
  const { rows, warnings } = await read(['Item\tValue', ...lines].join('\n'), options);
  return { values: rows.slice(1).map((row) => row[1]), warnings };
}

describe('a column', () => {
  test.each([
    ['1|-2|+3|0|-0', [1, -2, 3, 0, 0]],
    ['1.5|.25|6.8E-05|1e3|0.30000000000000004', [1.5, 0.25, 0.000068, 1000, 0.30000000000000004]],
    ['1,5|2,25|3', [1.5, 2.25, 3]],
    ['1,234|5.5', [1234, 5.5]],
    ['1,234|5,5', [1.234, 5.5]],
    ['1.234|1.234.567', [1234, 1234567]],
    ['1.234,50|0,125', [1234.5, 0.125]],
    ["1'234.50|1 234 567|12,34,567.5", [1234.5, 1234567, 1234567.5]],
    ['1\u00a0234,5|1\u202f000', [1234.5, 1000]],
    ['12.5%|7%|0.07 %|-3%', [0.125, 0.07, 0.0007, -0.03]],
    ['$1,234|-$5|$-6|$7|$ 8.00', [1234, -5, -6, 7, 8]],
    ['1.234,50 €|€ 3,5|12 EUR|5€', [1234.5, 3.5, 12, 5]],
    ['(1,200.50)|($3)|$ (4)|−6|7.50-', [-1200.5, -3, -4, -6, -7.5]],
    ['(5%)|2', [-0.05, 2]],
    ['5 zł|2,50 PLN', [5, 2.5]],
    [' 1 |  2|１２．５', [1, 2, 12.5]],
    ['true|FALSE|True|WAHR|FAUX', [true, false, true, true, false]],
    ['2025-03-31|2025/4/1|2025年4月2日', ['2025-03-31', '2025-04-01', '2025-04-02']],
    ['01/02/2025|13/02/2025', ['2025-02-01', '2025-02-13']],
    ['01/02/2025|2/13/25', ['2025-01-02', '2025-02-13']],
    ['01.02.2025|1.3.2025', ['2025-02-01', '2025-03-01']],
    ['01/01/2025|02/02/2025', ['2025-01-01', '2025-02-02']],
    ['31-Mar-25|1 April 1999|Tue, May 6, 2025', ['2025-03-31', '1999-04-01', '2025-05-06']],
    ['31. März 2025|1 févr. 2025|3 de enero de 2025', ['2025-03-31', '2025-02-01', '2025-01-03']],
    ['2025-03-31T09:30:00.250Z|3/31/2025 9:30 PM UTC', ['2025-03-31T09:30:00.250', '2025-03-31T21:30:00']],
    ['09:30|12:05 am|23:59:59', ['09:30:00', '00:05:00', '23:59:59']],
    ['09:30|36:30:00|-1:00', ['09:30:00', '36:30:00', '-01:00:00']],
    ['1,5|..|-|n/a|[c]|2,5', [1.5, '..', '-', 'n/a', '[c]', 2.5]],
    ['<5|12*|80.6%*|7 (p)|9', ['<5', '12*', '80.6%*', '7 (p)', 9]],
    ['pending|pending|pending|4|5', ['pending', 'pending', 'pending', 4, 5]],
    ['NGN 2,300.50|NGN40.00|25 NGN', [2300.5, 40, 25]],
    ['PHP 1,200.00|PHP 50', [1200, 50]],
    ['RM12.50|RM 3', [12.5, 3]],
    ['Rs. 1,200.50|Rs.40', [1200.5, 40]],
    ['$5.00 USD|USD 7', [5, 7]],
    ['+ £1,100.00|- £5|£ -6|£ - 7|12.50 -|3.25+', [1100, -5, -6, -7, -12.5, 3.25]],
    ['12,- €|7,50- €|3,25 €-', [12, -7.5, -3.25]],
    ['\u200e-120.50|\u202b₪ 80\u202c|5\u200f', [-120.5, 80, 5]],
    ['120.50 DR|1,000.00CR|5.00 Dr|0.00', [-120.5, 1000, -5, 0]],
    ['DR 120.50|CR 80.00', [-120.5, 80]],
    ['120.50 DR|80.00', [-120.5, 80]],
    ['1.10|1.25|2.5', [1.1, 1.25, 2.5]],
    ['5|5.00|0.0|0.00', [5, 5, 0, 0]],
    ['$1.5|$1.50', [1.5, 1.5]],
    ['1.2015|1.2020', [1.2015, 1.202]],
    ['1e5|250', [100000, 250]],
    ['31/12/20|31/12/21|31/12/22', ['2020-12-31', '2021-12-31', '2022-12-31']],
    ['13/02/25|14/02/25|31/02/25|00/00/00', ['2025-02-13', '2025-02-14', '31/02/25', '00/00/00']],
    ['2025-03-01 09:30:00.120000+00|2025-03-02', ['2025-03-01T09:30:00.120', '2025-03-02']],
    ['1.5|see note|2.5', [1.5, 'see note', 2.5]],
  ])('of %j is converted', async (texts, values) => {
    expect(await columnOf(texts)).toEqual({ values, warnings: [] });
  });

  test.each([
    '50667|01067|10115',
    '01067|50667',
    '0324.00|6180.00',
    '1234567890123456|42',
    '+4930123456|+1 202 555 0100',
    'Emma|1984|Dune',
    '192.168.100.200|10.0.0.1',
    '1.2.3|1.2.10',
    '2011/12|1-4|65-|12E3',
    '2025-02-30|31/04/2025|25:61',
    '2025-03-31T09:30:00+02:00',
    'yes|no|vero',
    '3.9|3.10|3.1|4',
    '3.8|3.9|3.10',
    '1,1|1,10|2,5',
    '1.1|1.2|1.2.1|1.3',
    '1,3|2|1,2,4|2,4',
    '1.000000000000000001|1.000000000000000002',
    '$10|¥12000|5',
    '$10|CA$10',
    '10%|$5',
    '40.00|40.00 CR',
    '₹12.50 Cr|₹8.25 Cr',
    'USD 101|USD 102|ENG 101',
    'TOP 10|TOP 20',
    'PHP 7.4|PHP 8.1',
    'CAD101|CAD102',
    'USD-101|USD-102',
    '1E5|2A7|3E1|4E2',
    '1001|1E5|1002',
    '9.2020|10.2020|11.2020',
    '2020.09|2020.10|2020.11',
    '20-11-45|40-47-84|30-12-18',
    '3:16|1:1|12:30',
    '09:30:00.0001|09:30:00.0002|09:30:01',
    '2025-03-01T09:30:00Z|2025-03-01T09:30:00',
    '2025-03-01 09:30 UTC|2025-03-02 09:30 UTC|2025-03-03 09:30 CET',
    '1,000+|65+|4.5+',
  ])('of %j stays text', async (texts) => {
    expect(await columnOf(texts)).toEqual({ values: texts.split('|'), warnings: [] });
  });

  test.each([
    ['1,234|12', '"1,234" in B2', { decimal: ',' }, [1.234, 12]],
    ['12|1.234', '"1.234" in B3', { thousands: '.' }, [12, 1234]],
    ['1.234|2.345', '"1.234" in B2', { thousands: '' }, [1.234, 2.345]],
    ['1.5|2,5', '"1.5" in B2', { decimal: '.' }, [1.5, '2,5']],
    ['01/01/2025|01/02/2025', '"01/02/2025" in B3', { dateOrder: 'mdy' }, ['2025-01-01', '2025-01-02']],
    ['24/12/28|24/12/29', '"24/12/28" in B2', { dateOrder: 'ymd' }, ['2024-12-28', '2024-12-29']],
    ['25-03-31', '"25-03-31" in B2', { dateOrder: 'ymd' }, ['2025-03-31']],
  ])('of %j is in doubt until an option settles it', async (texts, example, options, values) => {
    const doubted = await columnOf(texts);
    expect(doubted.values).toEqual(texts.split('|'));
    expect(doubted.warnings).toHaveLength(1);
    expect(doubted.warnings[0].message).toContain(example);
    expect(doubted.warnings[0].message).toContain(Object.keys(options)[0]);
    expect(await columnOf(texts, options)).toEqual({ values, warnings: [] });
  });

  test('warns of dates that are not in the order given', async () => {
    expect(await columnOf('01/02/2025|03/25/2025', { dateOrder: 'dmy' })).toEqual({
      values: ['2025-02-01', '03/25/2025'],
      warnings: [{ code: 'ambiguous-dates', message: expect.stringMatching(/"03\/25\/2025" in B3.*order dmy/) }],
    });
  });

  test('is not swayed by the missing values that were named', async () => {
    const { values } = await columnOf('refused|unknown|absent|1,5', { missingValues: ['refused', 'unknown'] });
    expect(values).toEqual(['refused', 'unknown', 'absent', 1.5]);
  });

  test('holds numbers and not labels where the decimal mark is given', async () => {
    expect((await columnOf('1.5|1.50', { decimal: '.' })).values).toEqual([1.5, 1.5]);
  });

  test('is left as it is written on request', async () => {
    expect(await columnOf('1.10|1,234|TRUE', { keepText: true })).toEqual({
      values: ['1.10', '1,234', 'TRUE'],
      warnings: [],
    });
  });

  test('keeps errors as errors, also where it holds nothing else', async () => {
    const { sheet, rows } = await read('a,b\n#DIV/0!,1\nx1,#N/A');
    expect(rows.slice(1).flat()).toEqual(['#DIV/0!', 1, 'x1', '#N/A']);
    expect([sheet.grid.kinds[2], sheet.grid.kinds[5]]).toEqual([CellKind.Error, CellKind.Error]);
  });
});

describe('the rest of the file', () => {
  test('settles a column that reads both ways', async () => {
    expect((await rowsOf('a;b;c;d\n1.234;7,25;01/02/2025;25/12/2025'))[1]).toEqual([
      1234,
      7.25,
      '2025-02-01',
      '2025-12-25',
    ]);
  });

  test('settles nothing where its columns disagree', async () => {
    const { rows, codes } = await read('a;b;c\n1.234;7,25;7.25');
    expect([rows[1], codes]).toEqual([['1.234', 7.25, 7.25], ['ambiguous-numbers']]);
  });

  test('means a decimal point where commas part the fields', async () => {
    expect((await rowsOf('a,b\n1.234,"1,234"'))[1]).toEqual([1.234, 1234]);
  });

  test.each([
    ['titles and notes', 'Sales\nby year\nin 1.000 €\nAll shops\nYear;Sum\n2024;1,5\nSource: tills\nDraft\nEnd', 5],
    ['a preamble', 'Bank;Main\nOwner;Kim\nAccount;0012345\nKind;Giro\nYear;Sum;Text\n2024;1,5;x1', 5],
    ['a preamble as wide as the table', 'By;Kim\nOn;Monday\nAt;Home\nFor;Lee\nYear;Sum\n2024;1,5\n2025;2', 5],
    ['a table of words above', 'Name;Town\nKim;Oslo\nLee;Rome\nAl;Bern\nBo;Riga\n\nYear;Sum\n2024;1,5', 7],
    ['a table of words above, and no header', 'Name;Town\nKim;Oslo\nLee;Rome\nAl;Bern\nBo;Riga\n\n2024;1,5', 6],
    ['a table of codes above', 'Code;Tract\n007;0324.00\n008;0325.00\n\nYear;Sum\n2024;1,5', 5],
    ['a table of codes that touches it', 'Code;Tract\n007;0324.00\n008;0325.00\nYear;Sum\n2024;1,5', 4],
    ['a table of words below', 'Year;Sum\n2024;1,5\n\nName;Town\nKim;Oslo\nLee;Rome\nAl;Bern', 1],
    ['months for headers', '01;02\n2024;1,5', 1],
  ])('does not spoil a column with %s', async (_, text, row) => {
    expect((await rowsOf(text))[row].slice(0, 2)).toEqual([2024, 1.5]);
  });

  test.each([
    ['a blank row', 'Town;Code\nDresden;01067\n\nBonn;53111\nUlm;89073'],
    ['a repeated header', 'Town;Code\nDresden;01067\n\nTown;Code\nUlm;89073'],
    ['a word', 'Town;Code\nDresden;01067\nBonn;unknown\nUlm;89073'],
    ['a section', 'Town;Code\nDresden;01067\nSouth\nUlm;89073'],
    ['a blank row after every row', 'Town;Code\n\nDresden;D1\n\nBonn;B2\n\nUlm;89073\n\n'],
  ])('does not part a column at %s', async (_, text) => {
    expect((await rowsOf(text)).at(-1)).toEqual(['Ulm', '89073']);
  });

  test('tells numbered columns and footnotes from amounts in brackets', async () => {
    const rows = await rowsOf('Item,A,B,C\n,(1),(2),(3)\nBolt,(5),(1),(2)\n\n(1),Net of tax');
    expect([rows[1], rows[2], rows[4]]).toEqual([
      [null, '(1)', '(2)', '(3)'],
      ['Bolt', -5, -1, -2],
      ['(1)', 'Net of tax', null, null],
    ]);
  });
});

test.each([
  [{ decimal: ';' }, '`decimal` must be'],
  [{ decimal: ',', thousands: ',' }, 'must differ'],
  [{ thousands: 'x' }, '`thousands` must be'],
  [{ dateOrder: 'dd/mm' }, '`dateOrder` must be'],
  [{ delimiter: '"' }, '`delimiter` must be'],
  [{ encoding: 'klingon' }, '"klingon" is not a known encoding'],
])('%j is refused', async (options, message) => {
  await expect(read('a,b', options)).rejects.toMatchObject({
    code: 'bad-option',
    message: expect.stringContaining(message),
  });
});

test.each([
  ['q1,q2\n1,3\n2,skipped\n5,unsure', 3],
  ['Tag;Stunden\n1;krank\n2;7,5\n3;frei', 7.5],
  ['День\tЧасы\n1\tотпуск\n2\tболел\n3\t8', 8],
  ['Rank,Title\n1,Emma\n2,1984\n3,Dune', '1984'],
])('a value among more remarks is a value, and among names a name: %j', async (text, value) => {
  expect((await rowsOf(text)).map((row) => row[1])).toContain(value);
});

test('two column numbers alone in their row stay text, and beside a label they are negative', async () => {
  const { rows } = await read('Area,Men,Women\n,(1),(2)\nNorth,(1),(2)\nSouth,200,190');
  expect(rows.slice(1, 3)).toEqual([
    [null, '(1)', '(2)'],
    ['North', -1, -2],
  ]);
});
