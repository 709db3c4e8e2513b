import { read, rowsOf } from './read';

/** Rows as lines with `¦` between the values, and text in quotes where it could be taken for a number. */
const draw = (rows) =>
  rows.map((row) => row.map((value) => (/^[\d.]+$/.test(value) && value.length ? `'${value}'` : value)).join('¦'));

test.each([
  ['backslash escapes', 'a,b\n"say \\"hi, there\\"",1\n"C:\\\\x\\new",2', ['a¦b', 'say "hi, there"¦1', 'C:\\x\\new¦2']],
  ['a backslash before the delimiter', 'a,b\nLee\\, Kim,1\nAl\\, Bo,2', ['a¦b', 'Lee, Kim¦1', 'Al, Bo¦2']],
  ['an escaped quote before the delimiter', 'a,b\n"24\\", oak",1\nx1,2', ['a¦b', '24", oak¦1', 'x1¦2']],
  ['paths that end in a backslash', 'a,b,c\n"C:\\d\\",D:\\,1\n"E:\\",y,2', ['a¦b¦c', 'C:\\d\\¦D:\\¦1', 'E:\\¦y¦2']],
  ['single quotes', "a,b\n'Lee, Kim',1\n'O''Neil',2", ['a¦b', 'Lee, Kim¦1', "O'Neil¦2"]],
  ['single quotes everywhere', "'a';'b'\n'O\\'Neil';'1'", ['a¦b', "O'Neil¦1"]],
  ['apostrophes', "a,b\n't Hooft,1\n'007,2\nthe Smiths',3", ['a¦b', "'t Hooft¦1", "'007¦2", "the Smiths'¦3"]],
  ['one quoted title', "a,b\n'Salem',1\nCarrie,2\nIt,3", ['a¦b', "'Salem'¦1", 'Carrie¦2', 'It¦3']],
  ['tabs around quotes', 'a,b,c\n"p, q"\t,\t"r, s",1\n"t"\t,u,2', ['a¦b¦c', 'p, q¦r, s¦1', 't¦u¦2']],
  ['lists in a field', 'a,b\nx1,p;q;r;s\nx2,p;q;r;s\nx3,p;q;r;s', ['a¦b', 'x1¦p;q;r;s', 'x2¦p;q;r;s', 'x3¦p;q;r;s']],
  ['lists and no header', '1,p|q|r|s\n2,p|q|r|s', ['1¦p|q|r|s', '2¦p|q|r|s']],
  ['lists with commas', 'a;b\nx1;p,q,r,s\nx2;p,q,r,s', ['a¦b', 'x1¦p,q,r,s', 'x2¦p,q,r,s']],
  ['one column of lists', 'Genres\np|q\nr|s|t\nu\np|u', ['Genres', 'p|q', 'r|s|t', 'u', 'p|u']],
  ["R's short header", '"a","b"\n"1",5,"p"\n"2",6,"q"', ['¦a¦b', '1¦5¦p', '2¦6¦q']],
  ["R's default spaces", '"a" "b"\n"New York" 5 6\n"Rome" 7 NA', ['¦a¦b', 'New York¦5¦6', 'Rome¦7¦NA']],
  ["R's unquoted tabs", 'a\tb\noak\t5\tp\nelm\t6\tq', ['¦a¦b', 'oak¦5¦p', 'elm¦6¦q']],
  ["R's unquoted spaces", 'a b\noak 5 1\nelm 6 2', ['¦a¦b', 'oak¦5¦1', 'elm¦6¦2']],
  ['an escaped line break', 'a\tb\tc\n1\tp\\\nq\t4\n2\tr\t5\n3\ts\t6', ['a¦b¦c', '1¦p\nq¦4', '2¦r¦5', '3¦s¦6']],
  ['a backslash at the end of a row', 'a,b\n1,C:\\\n2,D:\\\n3,E', ['a¦b', '1¦C:\\', '2¦D:\\', '3¦E']],
  ['fixed widths and one row', 'Part   Count\nBolt      40', ['Part¦Count', 'Bolt¦40']],
  ['a delimiter after each row', 'a,b\nx1,1,\nx2,2,', ['a¦b', 'x1¦1', 'x2¦2']],
  ['a last column with no name', 'town,size\nRome,1,old\nOslo,2,new', ['town¦size¦', 'Rome¦1¦old', 'Oslo¦2¦new']],
  ['spaces', '# a log\nsite flow\nMill 1.5\nDock 20.25', ['# a log¦', 'site¦flow', 'Mill¦1.5', 'Dock¦20.25']],
  ['spaces and a note', 'a b\n1 200\n2 300\n3 400\nRead by Kim', ['a¦b', '1¦200', '2¦300', '3¦400', 'Read by Kim¦']],
  ['spaces and no header', '1 2.5 3\n10 20.5 30', ['1¦2.5¦3', '10¦20.5¦30']],
  [
    'fixed widths',
    'Stock in March\nPart name  Bin    Count\n---------  ---  -------\nHex bolt   A1   1,200.5\nNut               30.25\nWing nut   B2         4',
    ['Stock in March¦¦', 'Part name¦Bin¦Count', 'Hex bolt¦A1¦1200.5', 'Nut¦¦30.25', 'Wing nut¦B2¦4'],
  ],
  [
    'fixed widths with single spaces',
    '           mpg cyl\nMazda RX4 21.5   6\nValiant   18.1  12',
    ['¦mpg¦cyl', 'Mazda RX4¦21.5¦6', 'Valiant¦18.1¦12'],
  ],
  [
    'Japanese padded to its width on screen',
    '品名         区分  数量\nボルト       A       40\n六角ナット大         5\nM8           B      120',
    ['品名¦区分¦数量', 'ボルト¦A¦40', '六角ナット大¦¦5', 'M8¦B¦120'],
  ],
  [
    'Korean padded to its width on screen, under a ruler',
    '지역       인구  비고\n---------- ----  ----\n서울특별시  940  수도\n부산        330',
    ['지역¦인구¦비고', '서울특별시¦940¦수도', '부산¦330¦'],
  ],
  [
    'Chinese padded by characters',
    '城市     类别  数量\n乌鲁木齐市  甲    40\n北京           5\nXian   乙   120',
    ['城市¦类别¦数量', '乌鲁木齐市¦甲¦40', '北京¦¦5', 'Xian¦乙¦120'],
  ],
])('a file with %s is split', async (_, text, lines) => {
  expect(draw(await rowsOf(text))).toEqual(lines);
});

test.each([
  'Full name\nKim Lee\nAl Bo',
  'Address\n12 Main Street\n4 High Road',
  'Product name\nPixel 7\nGalaxy 9',
  'room name\nRoom 101\nRoom 102',
  'net weight\n12 kg\n14 kg',
  'order date\n2025-03-01 09:30\n2025-03-02 10:30',
  'Amount\n1 200\n3 400',
  'total amount\n1 200\n950',
  '1 200\n3 400',
  'Notes\nCall Kim.  She is in.\nPay the rent.  Today.\nRest',
])('%j is one column', async (text) => {
  expect((await read(text)).sheet.grid.bounds.right).toBe(0);
});

test('a backslash escape is found far into a file', async () => {
  const rows = await rowsOf(`a,b\n${'"plain text",1\n'.repeat(3000)}"24\\", oak",2\n`);
  expect(rows.at(-1)).toEqual(['24", oak', 2]);
});

test('spaces that may group thousands or separate columns get a warning, which either option settles', async () => {
  const text = 'Depth flow\n5 120\n10 340';
  expect(await read(text)).toMatchObject({ rows: [['Depth flow'], [5120], [10340]], codes: ['ambiguous-columns'] });
  expect((await rowsOf(text, { delimiter: 'space' }))[1]).toEqual([5, 120]);
  expect((await rowsOf('depth flow\n5 120\n10 340', { thousands: ' ' }))[1]).toEqual([5120]);
  expect((await rowsOf('Total amount\n5 120\n10 040'))[2]).toEqual([10040]);
});
