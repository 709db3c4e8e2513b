import { draw, tablesOf } from '../draw';

/** The path of each row that has one. */
function pathsOf(picture) {
  const sheet = draw([`\n${picture}`]);
  const [table] = tablesOf(sheet, { detector: () => [{ area: sheet.grid.bounds }] });
  return table.rows.map((_, index) => table.rowPath(index).join(' / ')).filter((path) => path !== '');
}

describe('a section ends at its total', () => {
  test.each([
    ['Personal', 'Summe Personal'],
    ['**Personnel**', '**Sous-total**'],
    ['Gastos de personal:', 'Total'],
  ])('%s, %s', (section, total) => {
    const paths = pathsOf(
      `Item | 2024 | 2025\n${section}\nA1 | 482 | 491\nB2 | 31 | 27\n${total} | 513 | 518\nRent | 144 | 150\nHeat | 52 | 60`,
    );
    expect(paths.slice(-2)).toEqual(['Rent', 'Heat']);
    expect(paths[2]).toContain(' / B2');
  });

  test('but not at a subtotal before the total that names it', () => {
    const paths = pathsOf(`Item | 2024 | 2025
      **Assets**
      Cash | 482 | 491
      Stock | 31 | 27
      Total current assets | 513 | 518
      Land | 144 | 150
      Total assets | 657 | 668
      Loans | 52 | 60`);
    expect(paths.slice(-3)).toEqual(['Assets / Land', 'Assets / Total assets', 'Loans']);
  });

  test('but not where each section has the same rows after its total', () => {
    const block = (name, n) =>
      `**${name}**\nYoung | ${n} | 491\nOld | 31 | 27\nTotal | ${n + 31} | 518\nMedian age | 41.5 | 42.5`;
    expect(pathsOf(`Age | 2024 | 2025\n${block('Men', 482)}\n${block('Women', 377)}`).at(-1)).toBe(
      'Women / Median age',
    );
  });
});

describe('a total is not the parent of the next group', () => {
  test('by indents', () => {
    const paths = pathsOf(`Item | 2024 | 2025
      > Ventes | 482 | 491
      > Services | 31 | 27
      Produits | 513 | 518
      > Loyer | 144 | 150
      > Eau | 52 | 60`);
    expect(paths.slice(-2)).toEqual(['Loyer', 'Eau']);
  });

  test('in an outer column', () => {
    const paths = pathsOf(`Region | Town | 2024 | 2025
      North | Ash | 482 | 491
      | Elm | 31 | 27
      North total | | 513 | 518
      | Online | 144 | 150`);
    expect(paths.at(-1)).toBe('Online');
  });
});

test.each(['〃', '„', "''", 'do.', 'dito', '-"-', '同上'])('%s stands for the label above it', (mark) => {
  expect(pathsOf(`Hof | Frucht | Sack\nOberhof | Hafer | 41\n${mark} | Roggen | 87\nUnterhof | ${mark} | 12`)).toEqual([
    'Oberhof / Hafer',
    'Oberhof / Roggen',
    'Unterhof / Roggen',
  ]);
});

test.each(['-do-', '....do....', '(ditto)', 'Same as above', 'd°', 'id', '-//-', 'j.w.', '同', "'"])(
  '%s repeats a label',
  (mark) => {
    const paths = pathsOf(`Port | Vessel | Tons\nLeith | Anna | 120\n${mark} | Berta | 45\nHull | Dora | 80`);
    expect(paths[1]).toBe('Leith / Berta');
  },
);

test('Thursday is no ditto mark', () => {
  expect(pathsOf('Dag | Uren\nwo. | 4\ndo. | 7.5\nvr. | 6')).toEqual(['wo.', 'do.', 'vr.']);
});

describe('a blank label', () => {
  const list = (...names) =>
    pathsOf(
      `Regal | Artikel | Menge\n${names.map((name, row) => `${name} | Teil ${'ABCDEFG'[row]} | ${[41, 7, 19.5, 88][row % 4]}`).join('\n')}`,
    );

  test.each([
    ['is rare', ['Ada', 'Bo', 'Cy', '']],
    ['stands among labels that are written again', ['Ada', 'Ada', '', 'Bo', '']],
    ['leaves a gap in a series', ['K-101', '', 'K-103', '', 'K-105', '']],
    ['also comes first', ['', 'Ada', 'Bo', '']],
  ])('is missing where it %s', (_, names) => expect(list(...names).at(-1)).toMatch(/^Teil/));

  test.each([[['Ada', '', 'Bo', '']], [['K-101', '', '', 'K-102', '']], [['Ada', '', 'Cy', 'Bo', '']]])(
    'repeats the one above in %j',
    (names) => expect(list(...names).at(-1)).toMatch(`${names.at(-2)} / Teil`),
  );

  test('repeats the one above in a cross table, however rare', () => {
    const paths = pathsOf(
      'Land | Port | 2023 | 2024\nChile | Arica | 4 | 7\nPeru | Ilo | 9 | 2\nCuba | Moa | 5 | 8\n | Mariel | 1 | 6.5',
    );
    expect(paths.at(-1)).toBe('Cuba / Mariel');
  });
});

test('a label that is merged over columns is one step', () => {
  expect(pathsOf('Area | < | Rate\nNorth | < | 4.1\n␣␣␣Hills | < | 2.5\n␣␣␣␣␣␣Peak | < | 7').at(-1)).toBe(
    'North / Hills / Peak',
  );
});

test('labels that are merged over rows keep their indents', () => {
  const paths = pathsOf(`Area | Issue | Stock | Use
    Abroad | May | 41.5 | 9
    ^ | June | 42 | 8
    ␣␣␣␣Chile | May | 7 | 2.5
    ^ | June | 6 | 3`);
  expect(paths.at(-1)).toBe('Abroad / Chile / June');
});

test('one space more is a slip where indents are wider', () => {
  const paths = pathsOf('Item | Rate\nAll | 9\n␣␣Output | 4.1\n␣␣␣␣␣␣Alaska | 2.5\n␣␣␣Imports | 7');
  expect(paths.at(-1)).toBe('All / Imports');
});

test('a word that only fills a row is no label', () => {
  const sheet = draw`
    Crop  | 2023 | 2024 | <
    Pad   | Pad  | Pad  | <
    Wheat | 41   | 38   | <
    Pad   | Pad  | Pad  | <
    Oats  | 17   | 29   | <`;
  const [table] = tablesOf(sheet, { headerRows: 2, detector: () => [{ area: sheet.grid.bounds }] });
  expect([table.columns[1].path, table.rowPath(2), table.rowRoles[1]]).toEqual([['2023'], ['Oats'], 'blank']);
});

test('where the header comes again for another year, the first year heads its rows too', () => {
  const block = (year, n) => `**${year}** | **Stocks** | **Use**\nNorth | ${n} | 9\nSouth | 7 | 2.5`;
  expect(pathsOf(`${block('2023/24', 41)}\n${block('2024/25', 38)}`).filter((path) => path.endsWith('North'))).toEqual([
    '2023/24 / North',
    '2024/25 / North',
  ]);
});

test('a label that is typed over two rows is one step', () => {
  const paths = pathsOf(
    'Branch | 2023 | 2024\nMining | 4 | 7\nFarming, forestry and\n␣␣fishing | 9 | 2.5\nTrade | 5 | 8',
  );
  expect(paths.slice(-2)).toEqual(['Farming, forestry and fishing', 'Trade']);
});

test('a label that ends each section belongs to the section', () => {
  const paths = pathsOf('Town | A | B\nNorth\nOslo | 14 | 31\nOther | 27 | 18\nSouth\nRome | 35 | 12\nOther | 11 | 46');
  expect(paths.at(-1)).toBe('South / Other');
});

test('a unit under the middle period is that of all', () => {
  const [table] = tablesOf(draw`
    Crop  | 2022 | 2023           | 2024
    ^     |      | Million tonnes |
    Wheat | 412  | 380            | 395
    Oats  | 175  | 291            | 260`);
  expect([table.columns[2].path, table.cellUnit(2, 1)]).toEqual([['2023'], 'Million tonnes']);
});

test('a unit that is typed over two cells is a banner', () => {
  const paths = pathsOf('Rice | 2022 | 2023 | 2024\nArea | 4.5 | 7 | 6\n | Million | Pounds\nStocks | 36 | 31.5 | 48');
  expect(paths.at(-1)).toBe('Million Pounds / Stocks');
});
