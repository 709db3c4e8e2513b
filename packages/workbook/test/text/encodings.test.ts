import iconv from 'iconv-lite';
import { read, rowsOf } from './read';

const SAMPLES = [
  ['windows-1252', 'Stadt Größe Köln Düsseldorf München'],
  ['windows-1252', 'Société Numéro Crème Hôtel Besançon'],
  ['windows-1252', 'Name Café'],
  ['windows-1252', 'Price(€) It’s “fine” 20°C'],
  ['windows-1252', 'Payee Amount Corner Shop Rent £450'],
  ['windows-1252', 'País Año España Bogotá São'],
  ['windows-1250', 'Miasto Ilość Łódź Gdańsk Wrocław'],
  ['windows-1251', 'Город Сумма Москва Казань'],
  ['koi8-r', 'Город Сумма Москва Казань Новосибирск'],
  ['cp866', 'Город Сумма Москва Казань Новосибирск'],
  ['windows-1253', 'Πόλη Ποσό Αθήνα Θεσσαλονίκη'],
  ['windows-1254', 'Şehir Sayı İstanbul Muğla Eskişehir'],
  ['windows-1255', 'עיר סכום ירושלים חיפה אשדוד'],
  ['windows-1256', 'المدينة المبلغ القاهرة الرياض'],
  ['windows-1257', 'Miestas Šiauliai Klaipėda Panevėžys Marijampolė'],
  ['windows-874', 'จังหวัด จำนวน กรุงเทพ เชียงใหม่'],
  ['shift_jis', '名前 数量 東京 りんご 表示 ソフト'],
  ['euc-jp', '名前 数量 東京 りんご みかん'],
  ['gbk', '城市 金额 北京 上海 广州'],
  ['big5', '城市 金額 台北 高雄 許功蓋'],
  ['euc-kr', '도시 금액 서울 부산 대구'],
  ['cp850', 'Stadt Größe Köln Düsseldorf Société'],
];
const UNICODE = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((encoding) => [
  [encoding, true],
  [encoding, false],
]);

const tableOf = (words) => words.split(' ').map((word, index) => [word, index + 0.5]);
const fileOf = (rows, delimiter = ',') => rows.map((row) => `${row.join(delimiter)}\r\n`).join('');

test.each(SAMPLES)('%s gives %s in every encoding and with every delimiter', async (codePage, words) => {
  const rows = tableOf(words);
  for (const [encoding, addBOM] of [[codePage, false], ...UNICODE, ['utf-32le', true]]) {
    for (const delimiter of [',', ';', '\t', '|']) {
      const found = await read(iconv.encode(fileOf(rows, delimiter), encoding, { addBOM }));
      const codes = encoding === codePage ? ['ambiguous-encoding'] : [];
      expect([encoding, delimiter, found.rows, found.codes]).toEqual([encoding, delimiter, rows, codes]);
    }
  }
});

test('a code page is found from a letter far down the file', async () => {
  const { rows } = await read(iconv.encode(`${'Bonn,1\n'.repeat(30_000)}Köln,2`, 'windows-1252'));
  expect(rows.at(-1)).toEqual(['Köln', 2]);
});

test.each([
  ['windows-1250', 'Name,Count\nKoč,1'],
  ['windows-1250', 'Město,Počet\nPlzeň,1'],
  ['macintosh', 'Stadt,Größe\nKöln,1'],
])('a warning names the guess for a short file in %s, and the option settles it', async (encoding, text) => {
  const bytes = iconv.encode(text, encoding);
  expect((await read(bytes)).warnings).toEqual([
    { code: 'ambiguous-encoding', message: expect.stringMatching(/read as [\w-]+, which is a guess.*`encoding`/) },
  ]);
  const { rows, codes } = await read(bytes, { encoding });
  expect([rows.join('\n'), codes]).toEqual([text, []]);
});

test('a byte-order mark wins over the option', async () => {
  expect(await rowsOf('\uFEFFKöln,1', { encoding: 'latin1' })).toEqual([['Köln', 1]]);
});

test('UTF-8 with one broken character is still UTF-8', async () => {
  const { rows, codes } = await read(Buffer.from('Größe,Köln\nZürich,é').subarray(0, -1));
  expect([rows.flat(), codes]).toEqual([
    ['Größe', 'Köln', 'Zürich', '\uFFFD'],
    ['ambiguous-encoding', 'invalid-characters'],
  ]);
});

test('bytes that the given encoding lacks get a warning', async () => {
  expect((await read(iconv.encode('Köln,1', 'latin1'), { encoding: 'utf-8' })).codes).toEqual(['invalid-characters']);
});

test("a download's charset counts where the bytes are not UTF-8 and no encoding is given", async () => {
  const bytes = Buffer.from([0x61, 0xe8, 0x61]);
  const firstCell = async (content, options) => (await read(content, options)).rows[0][0];
  expect(await firstCell(bytes, { encodingHint: 'windows-1250' })).toBe('ača');
  expect(await firstCell(bytes, { encodingHint: 'windows-1250', encoding: 'latin1' })).toBe('aèa');
  expect((await read(bytes, { encodingHint: 'no-such-charset' })).codes).toEqual(['ambiguous-encoding']);
  expect(await firstCell('aèa', { encodingHint: 'iso-8859-1' })).toBe('aèa');
});
