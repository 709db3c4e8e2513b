import { readWorkbook } from '../../src';
import { firstSheetOf, partsOf, relationships, sheetXml, zipOf } from './handmade';

const ONE = sheetXml('<row r="1"><c r="A1"><v>1</v></c></row>');
const rowOf = async (cells, more = {}) =>
  (await firstSheetOf(zipOf({ ...partsOf(sheetXml(`<row r="1">${cells}</row>`)), ...more })))[0];

describe('packages', () => {
  test.each([{ zip64: true }, { stored: true }])('a zip with %j opens', async (options) => {
    expect(await firstSheetOf(zipOf(partsOf(ONE), options))).toEqual([[1]]);
  });

  test('parts are found under odd names, and a chart sheet is no worksheet', async () => {
    const workbook = await readWorkbook(
      zipOf({
        '_rels/.rels': relationships(['officeDocument', '/Book/Main.xml']),
        'book/main.xml':
          '<workbook><sheets><sheet name="Chart" r:id="r0"/><sheet name="Data" r:id="r1"/></sheets></workbook>',
        'book\\_rels\\main.xml.rels': relationships(['chartsheet', 'chart.xml'], ['worksheet', '../my%20sheets/A.XML']),
        'my sheets/a.xml': ONE,
      }),
    );
    expect(workbook.sheets).toMatchObject([{ name: 'Data', index: 0, grid: { bounds: { bottom: 0 } } }]);
  });

  test.each([
    ['names it', 'lists/first.xml', '<tableParts><tablePart r:id="r0"/></tableParts>'],
    ['only links it', 'tables/table1.xml', ''],
  ])('a declared table is found where its sheet %s', async (_, part, naming) => {
    const { sheets } = await readWorkbook(
      zipOf({
        ...partsOf(ONE.replace('</sheetData>', `</sheetData>${naming}`)),
        'xl/_rels/s0.xml.rels': relationships(['table', part]),
        [`xl/${part}`]: '<table displayName="Stock" ref="A1:B3"/>',
      }),
    );
    expect(sheets[0].declaredTables).toMatchObject([{ name: 'Stock', area: { bottom: 2, right: 1 } }]);
  });

  test('hidden and grouped columns are found among many that only have a width', async () => {
    const traits = { 7: ' hidden="1"', 8: ' hidden="true"', 20: ' outlineLevel="2"', 30: ' hidden="false"' };
    const columns = Array.from(
      { length: 60 },
      (_, index) => `<col min="${index + 1}" max="${index + 1}" width="9"${traits[index] ?? ''}/>`,
    );
    const xml = ONE.replace('<sheetData>', `<cols>${columns.join('')}</cols><sheetData>`);
    const [sheet] = (await readWorkbook(zipOf(partsOf(xml)))).sheets;
    expect(sheet.hiddenColumns).toEqual([{ first: 7, last: 8 }]);
    expect(sheet.columnLevels).toEqual([{ first: 20, last: 20, level: 2 }]);
  });

  test('a sheet that was not asked for is not inflated', async () => {
    const bytes = zipOf(partsOf(ONE, ONE), { declared: { 'xl/s0.xml': 3 } });
    expect(await firstSheetOf(bytes, { sheets: ['S1'] })).toEqual([[1]]);
    await expect(readWorkbook(bytes)).rejects.toMatchObject({ code: 'damaged' });
  });

  test('a missing sheet or string table is damage, not a blank', async () => {
    const parts = partsOf(ONE);
    delete parts['xl/s0.xml'];
    await expect(readWorkbook(zipOf(parts))).rejects.toThrow(/sheet "S0" is missing/);
    await expect(rowOf('<c r="A1" t="s"><v>0</v></c>')).rejects.toThrow(/A1 refers to a shared string/);
  });

  test('a sheet whose XML stops early is refused', async () => {
    await expect(readWorkbook(zipOf(partsOf(ONE.slice(0, -20))))).rejects.toMatchObject({ code: 'truncated' });
  });
});

describe('cells', () => {
  test('cells out of order are sorted, and the later of two stays', async () => {
    const rows =
      '<row r="2"><c r="B2"><v>4</v></c><c r="A2"><v>3</v></c></row><row r="1"><c r="A1"><v>0</v></c><c r="A1"><v>1</v></c></row>';
    expect(await firstSheetOf(zipOf(partsOf(sheetXml(rows))))).toEqual([
      [1, null],
      [3, 4],
    ]);
  });

  test('phonetic guides are left out, and empty text is blank', async () => {
    const strings = '<sst><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si><si/><si><t>a_x000D_b</t></si></sst>';
    const cells = [0, 1, 2].map((index) => `<c t="s"><v>${index}</v></c>`).join('');
    expect(await rowOf(cells, { 'xl/sharedStrings.xml': strings })).toEqual(['東京', null, 'a\rb']);
  });

  test('content that does not fit its type stays as text', async () => {
    expect(await rowOf('<c><v>n/a</v></c><c><v> 1E-3 </v></c><c t="b"><v>true</v></c><c><v>0x1F</v></c>')).toEqual([
      'n/a',
      0.001,
      true,
      '0x1F',
    ]);
  });

  test('strict dates are wall-clock values', async () => {
    const cells = ['2024-03-01', '2024-03-01T09:30:00.250Z', '09:30:00'].map((date) => `<c t="d"><v>${date}</v></c>`);
    expect(await rowOf(cells.join(''))).toEqual(['2024-03-01', '2024-03-01T09:30:00.250', '09:30:00']);
  });

  test.each([
    ['d/m/yy', 1, '1900-01-01'],
    ['d/m/yy', 59, '1900-02-28'],
    ['d/m/yy', 61, '1900-03-01'],
    ['d/m/yy', 3e6, 3e6],
    ['[$-409]mmm', 45352, '2024-03-01'],
    ['h:mm AM/PM', 0.75, '18:00:00'],
    ['mm:ss.0', 0.5 + 0.25 / 86400, '12:00:00.250'],
    ['[h]:mm', -1.5, '-36:00:00'],
    ['0.0 m', 2, 2],
    ['[Red]0 &quot;days&quot;', 2, 2],
    ['0.00E+00', 2, 2],
    ['General', 2, 2],
  ])('under the format %s, %d is %s', async (code, serial, expected) => {
    const styles = `<styleSheet><numFmts><numFmt numFmtId="200" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="200"/></cellXfs></styleSheet>`;
    expect(await rowOf(`<c r="A1"><v>${serial}</v></c>`, { 'xl/styles.xml': styles })).toEqual([expected]);
  });

  test('formulas that were never calculated give one warning, and an empty result gives none', async () => {
    const cells = '<c r="A1"><f>1</f></c><c r="B1"><f>1</f><v/></c><c r="C1" t="str"><f>""</f><v></v></c>';
    const { warnings } = await readWorkbook(zipOf(partsOf(sheetXml(`<row>${cells}</row>`))));
    expect(warnings).toEqual([
      { code: 'uncalculated-formulas', message: expect.stringMatching(/^2 formulas, the first in S0!A1/) },
    ]);
  });
});

describe('limits', () => {
  const refusal = (bytes, options) => readWorkbook(bytes, options).catch(({ code, message }) => `${code}: ${message}`);

  test('a declared size is refused before anything is inflated', async () => {
    const bytes = zipOf(partsOf(ONE, ONE), { zip64: true, declared: { 'xl/s0.xml': 1.5e9, 'xl/s1.xml': 1.5e9 } });
    expect(await refusal(bytes)).toMatch(/^limit: .*`maxUnzippedBytes`/);
  });

  test('a part that is larger than declared is stopped', async () => {
    const bytes = zipOf(partsOf(sheetXml(' '.repeat(9e6))), { declared: { 'xl/s0.xml': 2e6 } });
    expect(await refusal(bytes)).toMatch(/^damaged: .*larger than the zip declares/);
  });

  test('cells count across sheets', async () => {
    const bytes = zipOf(partsOf(ONE, ONE, ONE));
    expect(await refusal(bytes, { maxCells: 2 })).toMatch(/^limit: .*`maxCells`/);
    expect((await readWorkbook(bytes, { maxCells: 3 })).sheets).toHaveLength(3);
  });

  test('merged area and nesting are limited, and the user may raise that', async () => {
    const merged = zipOf(partsOf(sheetXml('', '<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>')));
    expect(await refusal(merged)).toMatch(/^limit: .*`maxMergedArea`/);
    expect((await readWorkbook(merged, { maxMergedArea: Infinity })).sheets[0].merges).toHaveLength(1);
    expect(await refusal(zipOf(partsOf(sheetXml('<a>'.repeat(1000)))))).toMatch(/^limit: .*`maxNesting`/);
  });

  test('entities are never expanded', async () => {
    const xml = `<!DOCTYPE w [<!ENTITY e "secret">]>${sheetXml('<row><c t="str"><v>&e;</v></c></row>')}`;
    expect(await refusal(zipOf(partsOf(xml)))).toMatch(/^unsupported: .*entities/);
  });
});
