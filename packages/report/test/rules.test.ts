import { findRuleProblems, matchesGlob, readTables } from '@eparse/core/internal';
import { xlsxOf } from '@eparse/testing';
import fc from 'fast-check';
import { parse } from 'yaml';
import { change } from '../browser/corrections/edits';
import { escapeGlob, similarFilesGlob, similarSheetsGlob, withoutPeriod } from '../browser/rules/patterns';
import { proposeRules } from '../browser/rules/propose-rules';
import { openSheets, STOCK, times } from './inputs';

async function corrected(fileName, rows, given, options) {
  const [sheet] = await openSheets(fileName, { Data: rows }, options);
  await sheet.setPlans((await change(sheet, 0, given)).plans);
  return sheet;
}

async function propose(sheets, scope, globs) {
  const proposals = await proposeRules(sheets, { scope, globs });
  for (const { text } of proposals) expect(await findRuleProblems(parse(text))).toEqual([]);
  return proposals.map((proposal) => ({ ...proposal, rules: parse(proposal.text) }));
}

const parts = (count) => times(count, (row) => [`Part ${row}`, `Bin ${row}`, 3 + row * row]);
const stock = (count, above = 0) => [...times(above, () => []), ...STOCK.slice(0, 3), ...parts(count)];

describe('globs', () => {
  test.each([
    ['sales-2025-01.xlsx', 'sales-*.xlsx'],
    ['Orders March 2025 (v2).xls', 'Orders * (v*).xls'],
    ['Umsatz_März.csv', 'Umsatz_*.csv'],
    ['2025/01/market.xlsx', '[0-9]*/[0-9]*/market*.xlsx'],
    ['2025-01.xlsx', '[0-9]*.xlsx'],
    ['a1b2c3d4e5f6g7h8i9.csv', '*.csv'],
  ])('files like %s are %s', (path, glob) => expect(similarFilesGlob(path)).toBe(glob));

  test('both kinds of glob fit the file that they were made from', () => {
    const name = fc.string({ unit: fc.constantFrom(...'a1 .,-_*?[]{}()!+@#$^|é', 'May'), minLength: 1 });
    fc.assert(
      fc.property(name, (stem) => {
        const path = `${stem}.xlsx`;
        expect([escapeGlob(path), similarFilesGlob(path)].filter((glob) => !matchesGlob(glob, path))).toEqual([]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test('a sheet that is named after its period may change its name, but not into that of another sheet', () => {
    expect(similarSheetsGlob('Sheet1', ['Sheet2'])).toBe('Sheet1');
    expect(similarSheetsGlob('Orders Jan 25', ['Notes'])).toBe('Orders *');
    const glob = similarSheetsGlob('January', ['Notes']);
    expect(['August', 'Notes'].map((name) => matchesGlob(glob, name))).toEqual([true, false]);
    expect(similarSheetsGlob('FY 2002 ', ['Notes'])).toBe('FY *');
    expect(similarSheetsGlob('January', ['February'])).toBe('January');
  });

  test("a table's name loses its period", () => {
    expect(['Orders, March 2025', 'Returns in 2025', 'Table 3'].map(withoutPeriod)).toEqual([
      'Orders',
      'Returns',
      'Table 3',
    ]);
  });
});

describe('the rules for similar files', () => {
  const RETURNS = [[], [], ['Returns'], ['Reason', 'Cases'], ['Late', 6], ['Broken', 2]];

  test("let a table move and grow, and keep the sheet's other tables", async () => {
    const sheet = await corrected('stock-01.xlsx', [...stock(3), ...RETURNS], { range: 'A3:B6' });
    const [{ rules, cautions }] = await propose([sheet], 'similar');
    const { tables } = await readTables(await xlsxOf({ Data: [...stock(9, 2), ...RETURNS] }), {
      fileName: 'stock-02.xlsx',
      rules,
    });
    expect(tables.map(({ name, range }) => `${name} ${range}`)).toEqual(['Stock A5:B14', 'Returns A18:B20']);
    expect(cautions).toEqual([]);
  });

  test('stay open over a footer that was cut off, which then is no data', async () => {
    const footer = ['Counted by', 'Team', 2];
    const sheet = await corrected('stock-01.xlsx', [...stock(4), footer], { range: 'A3:C7' });
    const [{ rules }] = await propose([sheet], 'similar');
    const next = await xlsxOf({ Data: [...stock(9), footer] });
    const { tables } = await readTables(next, { fileName: 'stock-02.xlsx', rules, dataOnly: true });
    expect([...tables[0].eachRow()]).toEqual(parts(9));
  });

  test.each([
    ['has no label', [null, null, 2]],
    ['has the label of a row of data', ['Part 1', 'Bin 1', 2]],
    ['has that label with a leader of dots', ['Part 1 ......', 'Bin 1', 2]],
  ])('are closed above a footer that %s', async (_, footer) => {
    const sheet = await corrected('stock-01.xlsx', [...stock(4), footer], { range: 'A3:C7' });
    const [{ rules }] = await propose([sheet], 'similar');
    const options = { fileName: 'stock-01.xlsx', rules, dataOnly: true };
    const { tables } = await readTables(await xlsxOf({ Data: [...stock(4), footer] }), options);
    expect([...tables[0].eachRow()]).toEqual(parts(4));
  });

  test('keep a role that was set in only one file', async () => {
    const changes = [{ headerColumns: 1 }, { headerColumns: 1, roles: { 'Part 1': 'total' } }];
    const sheets = await Promise.all(changes.map((given, index) => corrected(`s-${index}.xlsx`, stock(3), given)));
    expect((await propose(sheets, 'similar'))[0].rules).toMatchObject([
      { files: 's-1.xlsx', tables: [{ roles: { 'Part 1': 'total' } }] },
      { files: 's-*.xlsx' },
    ]);
  });

  test('say so where a table cannot move or grow', async () => {
    const sheet = await corrected('stock-01.xlsx', stock(30), { range: 'A5:C9', headerRows: 0 });
    const [{ rules, cautions }] = await propose([sheet], 'similar');
    expect(rules[0].tables).toMatchObject([{ range: 'A5:C9' }]);
    expect(cautions).toEqual([expect.stringContaining('cannot move'), expect.stringContaining('cannot grow')]);
  });

  test('are tried on the other files of the report', async () => {
    const renamed = stock(5).with(2, ['Part', 'Shelf', 'Count']);
    const others = await Promise.all([
      openSheets('s-2.xlsx', { Data: stock(5, 1) }),
      openSheets('s-3.xlsx', { Data: renamed }),
      openSheets('other.xlsx', { Data: STOCK }),
    ]);
    const [{ trials }] = await propose(
      [await corrected('s-1.xlsx', stock(3), { headerColumns: 1 }), ...others.flat()],
      'similar',
    );
    expect(trials.map(({ ranges, problems }) => [ranges, problems])).toEqual([
      [['A4:C9'], []],
      [['A3:C8'], [expect.stringContaining('Bin')]],
    ]);
  });

  test('give a file that was corrected otherwise a rule of its own, first', async () => {
    const ranges = ['A3:B6', 'A3:B6', 'B3:C6'];
    const sheets = await Promise.all(ranges.map((range, index) => corrected(`s-${index}.xlsx`, stock(3), { range })));
    expect((await propose(sheets, 'similar'))[0].rules.map(({ files }) => files)).toEqual(['s-2.xlsx', 's-*.xlsx']);
  });

  test("take the person's own glob, and say if it does not fit", async () => {
    const sheet = await corrected('s-1.xlsx', stock(3), { headerColumns: 1 });
    expect(await propose([sheet], 'similar', new Map([['s-*.xlsx', 't*']]))).toMatchObject([
      { rules: [{ files: 't*' }], cautions: ['t* does not fit s-1.xlsx.'] },
    ]);
  });
});

describe('where the rules are saved', () => {
  const at = (path) => corrected(path, STOCK, { headerColumns: 0 });
  const places = (proposals) => proposals.map(({ path, rules }) => [path, ...rules.map(({ files }) => files)]);

  test.each([
    [['in/a/x.xlsx'], [['in/a/eparse.yaml', 'x.xlsx']]],
    [['./in/a/x.xlsx', 'in/b/y.xlsx'], [['in/eparse.yaml', 'a/x.xlsx', 'b/y.xlsx']]],
    [['C:\\in\\x.xlsx'], [['C:/in/eparse.yaml', 'x.xlsx']]],
    [['in/all.zip/a/x.xlsx'], [['in/eparse.yaml', 'all.zip/a/x.xlsx']]],
    [
      ['x.xlsx', '../y.xlsx'],
      [
        ['eparse.yaml', 'x.xlsx'],
        ['../eparse.yaml', 'y.xlsx'],
      ],
    ],
  ])('for %j', async (paths, expected) => {
    expect(places(await propose(await Promise.all(paths.map(at)), 'this'))).toEqual(expected);
  });

  test('above the folders of a series', async () => {
    const sheets = [await at('in/01/x.xlsx'), ...(await openSheets('in/02/x.xlsx', { Data: STOCK }))];
    expect(places(await propose(sheets, 'similar'))).toEqual([['in/eparse.yaml', '[0-9]*/x*.xlsx']]);
  });

  test('in the rules file that is obeyed, which keeps its comments and what it said of the sheet', async () => {
    const text =
      "# Ours\n- files: other.xlsx\n  skip: true\n- files: '**'\n  options: { missingValues: [B2] }\n  rename: { Bin: Shelf }\n";
    const rulesFile = { path: 'top/eparse.yaml', text, relativePath: 'in/x.xlsx' };
    const sheet = await corrected(
      'top/in/x.xlsx',
      STOCK,
      { range: 'A3:B6' },
      { rulesFile, read: { skipHidden: true, maxCells: 99 } },
    );
    const [proposal] = await propose([sheet], 'this');
    expect(places([proposal])).toEqual([['top/eparse.yaml', 'other.xlsx', 'in/x.xlsx', '**']]);
    expect(proposal.text).toContain('# Ours');
    expect(proposal.rules[1]).toMatchObject({ rename: { Bin: 'Shelf' } });
    expect(proposal.rules[1].options).toEqual({ missingValues: ['B2'], skipHidden: true });

    const again = await corrected(
      'top/in/x.xlsx',
      STOCK,
      { range: 'A3:B5' },
      { rulesFile: { ...rulesFile, text: proposal.text } },
    );
    expect(places(await propose([again], 'this'))).toEqual(places([proposal]));
  });
});
