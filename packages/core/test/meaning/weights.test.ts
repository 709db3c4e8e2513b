// Each weight has a sheet on both sides of it. The larger a sum, the less likely it is chance, so each picture is drawn
// twice: with a sum a quarter above the size at which its clues just suffice, and with one a quarter below.
import { REQUIRED_BITS, WEIGHTS } from '../../src/meaning/weights';
import { sheetOf, tablesOf } from '../draw';
import { formatted } from '../layout/found';

/** `A + B + C = S`, and `A + B = R`. `x` stands in columns that do not add up, and `X` in their total. */
function drawSum(picture, size) {
  const [A, B] = [Math.ceil(size * 0.55), 1];
  const numbers = { A, B, C: size - A - B, S: size, R: A + B, x: 7, X: 9000, G: size + 1, L: -1 };
  const toCells = (line) =>
    line.split('|').map((cell) => cell.trim().replace(/\b[ABCSRxXGL]\b/, (name) => numbers[name]));
  return picture.split(';').map(toCells);
}

const read = (sheet) => tablesOf(sheet, { detector: () => [{ area: sheet.grid.bounds, headerRows: 1 }] })[0];

function isSum(picture, size, borders) {
  const sheet = sheetOf(drawSum(picture, size));
  const row = picture.split(';').findLastIndex((line) => /\b[RS]\b/.test(line));
  const { rows, columns } = read(borders ? formatted(sheet, ...borders) : sheet).data;
  return [rows.reasons[row], columns.at(-1).reason].some((reason) => /^the sum/.test(reason));
}

const H = 'Item | Cost';
const WIDE = 'Item | Cost | Jan | Feb | Mar | Apr | May | Jun';
const WIDE_PARTS =
  'Rent | A | x | x | x | x | x | x; Food | B | x | x | x | x | x | x; Fuel | C | x | x | x | x | x | x';
const PARTS = 'Rent | A; Food | B; Fuel | C';
const missing = (count) => ' | X'.repeat(count);

const WEIGHED = [
  ['partOfWhole', 260, `${H}; ${PARTS}; Costs | S`],
  ['wholeGroup', 580, `${H}; ${PARTS}; ; Costs | S; Rooms | 3`],
  ['missedMeasure', 520, `${WIDE}; ${WIDE_PARTS}; Costs | S${missing(1)}`],
  ['onlyTotal', 16, `${WIDE}; ${WIDE_PARTS}; Subtotal | S${missing(6)}`],
  ['totalInPhrase', 2050, `${WIDE}; ${WIDE_PARTS}; Total costs | S${missing(6)}`],
  ['allWord', 8200, `${WIDE}; ${WIDE_PARTS}; All costs | S${missing(6)}`],
  ['relatedWord', 16400, `${WIDE}; ${WIDE_PARTS}; Net costs | S${missing(3)}`],
  ['namesGroup', 1030, `${WIDE}; ${WIDE_PARTS}; Item | S${missing(3)}`],
  ['wordInList', 73, `${H}; ${PARTS}; Total Gym | S; Rooms | 3`],
  ['wordInRecord', 1030, 'Order | Site | Cost; K-1 | Mill | A; K-2 | Dock | B; K-3 | Yard | C; K-4 | Total Gym | S'],
  ['bold', 262000, `${WIDE}; ${WIDE_PARTS}; **Costs** | S${missing(6)}`],
  [
    'sumRule',
    32,
    'Item | Cost | Jan | Feb; Rent | A | x | x; Food | B | x | x; Fuel | C | x | x; Costs | S | X | X',
    ['A4:D4', { borderBottom: true }],
  ],
  ['ruledOff', 32, `${H}; ${PARTS}; Costs | # S`],
  ['noLabel', 73, `${H}; Tax | 9000; ${PARTS}; | S; Rooms | 3`],
  ['fewerLabels', 16, 'Item | Kind | Cost; Rent | Fixed | A; Food | Fixed | B; Fuel | Fixed | C; | Costs | S'],
  ['fewerNumbers', 16, 'Item | Cost | Hours; Rent | A | x; Food | B | x; Fuel | C | x; Costs | S'],
  ['inFoot', 122, 'Item | Hours | Cost; Tax | x | 9000; Rent | x | A; Food | x | B; Fuel | x | C; Costs | | S'],
  ['wordInName', 16400, `Firm | Cost; ${PARTS}; Total Gym | S`],
  ['lessIndented', 4100, `${WIDE}; ${WIDE_PARTS.replace(/Rent|Food|Fuel/g, '> $&')}; Costs | S${missing(3)}`],
  ['outlineParent', 16400, `${WIDE}; Costs | S${missing(6)}; ${WIDE_PARTS.replace(/Rent|Food|Fuel/g, '> $&')}`],
  ['outerColumn', 580, 'Item | Cost | Sum; Tax | 9000; Rent | A; Food | B; Fuel | C; Costs | | S; Rooms | 3'],
  [
    'ofSubtotals',
    513,
    `${H}; Tax | 9000; Rates | 5000; ; Rent | A; Food | B; Subtotal | R; Fuel | C; Costs | S; Rooms | 3`,
  ],
  ['atEdge', 1280, `${H}; Rent | A; Food | B; Subtotal | 9000; Fuel | C; ; Costs | S`],
  ['cancelling', 131000, `${H}; Tax | 9000; Rent | G; Food | L; Costs | S`],
  [
    'entry',
    2580,
    'Day | Cost | Hours; 2024-03-01 | A | 1013; 2024-03-02 | B | 3089; 2024-03-03 | C | 99991; 2024-03-04 | S | 104093',
  ],
  ['period', 970, 'Year | Cost | Hours; 2021 | A | 13; 2022 | B | 89; 2023 | C | 991; 2024 | S | 1093'],
  ['fullRecord', 85000, 'Item | Kind | Cost; Rent | Fixed | A; Food | Fixed | B; Costs | Fixed | R'],
  ['column', 262000, 'Area | Men | Women | Boys | People; Hills | A | B | C | S'],
  [
    'totalHeader',
    1370,
    'Area | Men | Women | Boys | Total people; Hills | A | B | C | S; Moors | 2 | 2 | 2 | 6; Isles | 3 | 3 | 3 | 9; Bays | 5 | 5 | 5 | 15; Lakes | x | x | x | X; Dales | x | x | x | X',
  ],
  ['allHeader', 260, 'Area | Men | Women | Boys | All people; Hills | A | B | C | S'],
  ['boldColumn', 2050, 'Area | Men | Women | Boys | People; Hills | A | B | C | **S**'],
  [
    'missedRow',
    5500,
    'Area | Men | Women | Boys | All people; Hills | A | B | C | S; Moors | 2 | 2 | 2 | 6; Lakes | x | x | x | X',
  ],
];

/** Sheets in which nothing adds up: one whose last marked row is just a total, and one where it is just not. */
const RATES = 'Item | Rate; Rent | 41; Food | 77; Fuel | 52';
const UNPROVEN = [
  [
    'unproven',
    `${RATES}; **All costs** | 60; Rooms | 3`,
    'Item | Rate; > Rent | 41; > Food | 77; Total costs | 60; Rooms | 3',
  ],
  [
    'sizeOfTotal',
    'Item | Kind | Cost; Rent | Fixed | 41; Food | Fixed | 77; | All costs | 125; Rooms | Other | 3',
    `${RATES}; All costs | 90`,
  ],
  [
    'statisticWord',
    `${RATES}; **Average** | 60`,
    'Item | Kind | Cost; Rent | Fixed | 41; Food | Fixed | 80; Max | Fixed | 80; Least | Fixed | # 41',
  ],
];

const isLastSummary = (picture) => {
  const roles = read(sheetOf(drawSum(picture, 0))).rowRoles;
  return roles[picture.includes('Rooms') ? roles.length - 2 : roles.length - 1] === 'total';
};

const SIDES = [
  ...WEIGHED.map(([clue, size, picture, borders]) => [
    clue,
    () => [1.25, 0.8].map((factor) => isSum(picture, Math.round(size * factor), borders)),
  ]),
  ...UNPROVEN.map(([clue, ...pictures]) => [clue, () => pictures.map(isLastSummary)]),
];

describe.each(SIDES)('%s', (clue, judgeSides) => {
  const weight = WEIGHTS[clue];
  afterEach(() => (WEIGHTS[clue] = weight));

  test('parts its two sheets', () => expect(judgeSides()).toEqual([true, false]));

  test.each([-1, 1])('does not if it is changed by %i', (change) => {
    WEIGHTS[clue] += change;
    expect(judgeSides()).not.toEqual([true, false]);
  });
});

/**
 * For each clue of a row with no figures: a sheet in which it decides the role of the row marked `@`, and one in which
 * that row keeps the other role although the clue is there, or else lacks it.
 */
const LIST = 'Name | Age; Di | 34';
const CROSS = 'Item | 2023 | 2024';
const ROLES = [
  ['typedRule', 'blank', `${LIST}; @-----; Cy | 51`, `${LIST}; @--; Cy | 51`],
  ['repeatsHeader', 'header', `${LIST}; @Name | Age; Cy | 51`, `${LIST}; @Name | None; Cy | 51`],
  ['likeRecords', 'data', 'Yes | Tea; No | Tea; @Yes | Tea; No | Milk', 'Yes | Tea; No | Gin; @Yes | Tea; No | Milk'],
  ['acrossValues', 'section', `${LIST}; @Guests | <; Cy | 51`, `${LIST}; @Guests; Cy | 51`],
  [
    'unitsAlone',
    'header',
    `${CROSS}; Rye | 4 | 5; @| kg | t; Oats | 6 | 7`,
    `${CROSS}; Rye | 4 | 5; @Hay | kg | t; Oats | 6 | 7`,
  ],
  ...[
    ['namesOverNumbers', '| Plan | Actual'],
    ['unlabelledNames', '| Plan | Actual'],
    ['boldNames', 'Hay | **Plan** | **Actual**'],
  ].map(([clue, row]) => [
    clue,
    'header',
    ...[row, 'Hay | Plan | Actual'].map((one) => `${CROSS}; Rye | 4 | 5; Corn | 8 | 2; @${one}; Oats | 6 | 7`),
  ]),
  ...[
    ['bolderThanNext', '@**Guests**; Cy | 51'],
    ['indentsNext', '@Guests; > Cy | 51'],
    ['introduces', '@Guests:; Cy | 51'],
    ['followsGap', '; @Guests; Cy | 51'],
    ['boldLabel', '@**Guests**; **Cy** | 51'],
    ['capitals', '@GUESTS; Cy | 51'],
    ['namedByTotal', '@Guests; Cy | 51; Al | 8; Total guests | 59'],
  ].map(([clue, rows]) => [clue, 'section', `${LIST}; ${rows}`, `${LIST}; @Guests; Cy | 51`]),
  [
    'restartsLabels',
    'section',
    `${CROSS}; Rye | 4 | 5; Oats | 6 | 7; @Per farm; Rye | 2 | 3; Oats | 1 | 9`,
    `${CROSS}; Rye | 4 | 5; Oats | 6 | 7; @Spelt; Millet | 2 | 3; Maize | 1 | 9`,
  ],
  [
    'namesOverDates',
    'section',
    'Ref | Date | Sum; @K-40 | Sales; K-71 | 2024-01-03 | 9; K-82 | 2024-01-04 | 7',
    'Ref | Text | Sum; @K-40 | Sales; K-71 | Tea | 9; K-82 | Rice | 7',
  ],
  [
    'numbersNext',
    'section',
    'No | Work | Sum; 1 | Fence | 4; @2 | Roof; 2.1 | Tiles | 9; 2.2 | Beams | 7',
    'No | Work | Sum; 1 | Fence | 4; @2 | Roof; 3.1 | Tiles | 9; 3.2 | Beams | 7',
  ],
  [
    'opensGroup',
    'section',
    'Code | Name | Sum; A. | Income; I. | Fees | 412; II. | Gifts | 318; | Total | 730; @B. | Costs; I. | Rent | 9',
    'Code | Name | Sum; I. | Fees | 412; II. | Gifts | 318; | Total | 730; @B. | Costs; I. | Rent | 9',
  ],
  [
    'ownColumn',
    'section',
    'Team | Name | Age; @Red; | Di | 34; | Cy | 51; | Al | 8',
    'Team | Name | Age; Blue | Bo | 9; Grey | Jo | 7; @Red; | Di | 34',
  ],
  [
    'placedAsSection',
    'section',
    `${CROSS}; @Grain; Rye | 4 | 5; Oats | 6 | 7`,
    'Name | Age; @Guests; Di | 34; Cy | 51',
  ],
  [
    'sectionedTable',
    'section',
    `${CROSS}; @Grain; Rye | 4 | 5; Oats | 6 | 7`,
    `${CROSS}; Rye | 4 | 5; @Grain; Oats | 6 | 7`,
  ],
  ['likeNextLabel', 'data', `${LIST}; ; @Bed 1; Bed 2 | 51`, `${LIST}; ; @Ward 1; Bed 2 | 51`],
  [
    'secondLine',
    'data',
    'No | Item | Cost; K-1 | Posts of | 4; | @**oak**; K-2 | **Wire** | 9; K-3 | Nails | 2',
    'No | Item | Cost; K-1 | Posts of | 4; | @**Oak**; K-2 | **Wire** | 9; K-3 | Nails | 2',
  ],
];

function readMarkedRole(picture) {
  const row = picture.split(';').findIndex((line) => line.includes('@'));
  return read(sheetOf(drawSum(picture.replace('@', ''), 0))).rowRoles[row - 1];
}

describe.each(ROLES)('%s', (clue, role, decided, other) => {
  const weight = WEIGHTS[clue];
  afterEach(() => (WEIGHTS[clue] = weight));
  const judgeSides = () => [decided, other].map((picture) => readMarkedRole(picture) === role);

  test('parts its two sheets', () => expect(judgeSides()).toEqual([true, false]));

  // Half of what is needed must not do by itself either.
  const isHalf = weight > 0 && weight < REQUIRED_BITS;
  const changed = isHalf && clue !== 'unlabelledNames' && clue !== 'boldNames' ? [0, REQUIRED_BITS + 1] : [0];
  test.each(changed)('does not with a weight of %i', (wrong) => {
    WEIGHTS[clue] = wrong;
    expect(judgeSides()).not.toEqual([true, false]);
  });
});

test('every other clue is just enough by itself', () => {
  const others = Object.keys(WEIGHTS).filter((clue) => ![...SIDES, ...ROLES].some(([tested]) => tested === clue));
  for (const clue of others) expect([clue, WEIGHTS[clue]]).toEqual([clue, expect.closeTo(REQUIRED_BITS, 3)]);
});
