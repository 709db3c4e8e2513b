// Each test stands on both sides of one threshold, so it fails when that moves.
import { formatArea } from '@eparse/workbook';
import { listTables } from '../../src/detect/layout';
import { findSurroundings } from '../../src/detect/layout/confidence/choose-ranges';
import { describeRange } from '../../src/detect/layout/confidence/features';
import { LEAF } from '../../src/detect/layout/confidence/model';
import { findBlocks } from '../../src/detect/layout/find-blocks';
import { sheetOf } from '../draw';

const withConfidence = (rows, confidence) =>
  listTables(findBlocks(sheetOf(rows)), { trees: [2, LEAF, Math.log(confidence / (1 - confidence))], plainTable: 1 });
/** What the rules find, with no model to move an edge. */
const found = (...rows) => withConfidence(rows, 0.9).map(({ area, headerRows }) => `${formatArea(area)}/${headerRows}`);

const isForm = (rows) => withConfidence(rows, 0.9)[0].pairColumns !== undefined;

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const blanks = (length) => times(length, () => []);
const skip = (length) => times(length, () => '');
const word = (index) => `Item ${String.fromCharCode(97 + (index % 26), 97 + Math.floor(index / 26))}`;
const amount = (index) => `${((index * 37) % 91) + 3}.5`;
const record = (index) => [word(index), amount(index), amount(index + 40)];
const records = (length, from = 0) => times(length, (index) => record(from + index));
const HEADER = ['**Part**', '**Stock**', '**Sold**'];
const table = (length = 6) => [HEADER, ...records(length)];
/** Takes the sheet off the short way for plain tables. */
const TITLE = ['**Parts**'];

describe('how much is read', () => {
  test('SAMPLE_ROWS: the first 30 rows tell what the columns hold', () => {
    const wordsThenFigures = (words) => [HEADER, ...times(words, (at) => [word(at), 'due']), ...records(3)];
    expect(findBlocks(sheetOf(wordsThenFigures(60))).blocks[0].region.rows()).toHaveLength(30);
  });

  test('SEAM_ROWS: a header is one if its figures follow within 12 rows', () => {
    const stacked = (labels) => [
      TITLE,
      ...table(),
      [],
      ['Van', 'Miles', 'Trips'],
      ...times(labels, (at) => [`${word(at)} of the long list of vans that stood idle, with no miles.`]),
      ...records(3, 50),
    ];
    expect(found(...stacked(10))).toHaveLength(2);
    expect(found(...stacked(11))).toHaveLength(1);
  });

  test('SEARCHED_ROWS: words that come again within 300 rows of a plain file are values', () => {
    const odd = ['Max', 'absent', 'exempt'];
    const file = (distance) => [
      ['Name', 'Maths', 'Reading'],
      ...records(5),
      [],
      odd,
      ...records(distance - 1, 5),
      ['Eva', '4', 'absent'],
    ];
    expect(found(...file(299))).toHaveLength(1);
    expect(found(...file(300))).toHaveLength(2);
  });

  test('MAX_ROUNDS: tables that nest like a spiral are cut apart 12 times', () => {
    // Each table lies along the whole top or the whole left of the rest, so a round can cut off only one.
    const size = 160;
    const rows = times(size, () => skip(size));
    for (let [part, top, left] = [0, 0, 0]; part < 20; part++) {
      const [height, width] = part % 2 === 0 ? [3, size - left] : [size - top, 2];
      for (let row = 0; row < height; row++)
        for (let column = 0; column < width; column++)
          rows[top + row][left + column] = row === 0 || column === 0 ? word(row + column + part) : amount(row + column);
      if (part % 2 === 0) top += 12;
      else left += 8;
    }
    expect(found(...rows)).toHaveLength(13);
  });
});

describe('headers', () => {
  test('MAX_UNIT_LENGTH: under a plain header, words of 4 letters are units', () => {
    const file = (unit) => [
      ['Time', 'Speed', 'Mass'],
      ['s', unit, 'kg'],
      ...times(4, (at) => [`${at}`, amount(at), amount(at + 9)]),
    ];
    expect(found(...file('km/h'))).toEqual(['A1:C6/2']);
    expect(found(...file('knots'))).toEqual(['A1:C6/1']);
  });

  test('MAX_HEADER_ROWS: 15 rows may describe a series', () => {
    const series = (rows) => [
      ['', 'Sales'],
      ...times(rows - 2, (at) => [word(at), amount(at)]),
      ['Code', 'S1'],
      ...times(5, (at) => [`2025-01-0${at + 1}`, amount(at)]),
    ];
    expect(found(...series(15))).toEqual(['A1:B20/15']);
    expect(found(...series(16))).toEqual(['A1:B21/1']);
  });

  test('MAX_NEW_HEADER_ROWS: 6 bold rows over words are a header', () => {
    const words = (bold) => [
      ...times(bold, (at) => times(3, (column) => `**${word(3 * at + column)}**`)),
      ...times(4, (at) => [word(at + 30), 'red', 'small']),
    ];
    expect(found(...words(6))).toEqual(['A1:C10/6']);
    expect(found(...words(7))).toEqual(['A1:C11/1']);
  });

  test('MAX_ROWS_OVER_HEADER: 3 rows of sums may stand over a header', () => {
    const sums = (rows) => [
      ...times(rows, (at) => [word(at), '9000', '8000']),
      ['Part', 'Stock', 'Sold'],
      ...records(8),
    ];
    expect(found(...sums(3))).toEqual(['A4:C12/1']);
    expect(found(...sums(4))).not.toEqual(['A5:C13/1']);
  });

  test('MIN_SCALE_RATIO: a figure of twice the largest under it is no record', () => {
    const over = (sum) => [['All', sum], ['Part', 'Stock'], ...['40', '50', '30'].map((size, at) => [word(at), size])];
    expect(found(...over('100'))).toEqual(['A2:B5/1']);
    expect(found(...over('99'))).toEqual(['A1:B5/0']);
  });

  test('MIN_CAPITAL_NAMES: 3 new names start a table with no gap or formatting', () => {
    const wide = (rows, width) => rows.map((row, at) => [...row, amount(at + 7)].slice(0, width));
    const stacked = (width) => [
      ['Part', 'Stock', 'Sold', 'Lost'].slice(0, width),
      ...wide(records(4), width),
      ['Van', 'Miles', 'Trips', 'Fuel'].slice(0, width),
      ...wide(records(4, 9), width),
    ];
    expect(found(...stacked(4))).toEqual(['A1:D5/1', 'A6:D10/1']);
    expect(found(...stacked(3))).toEqual(['A1:C10/1']);
  });

  test('MIN_YEAR_OF_ERA: 3 successive figures from 50 on are years', () => {
    const years = (first) => [
      ['Area', ...times(3, (at) => `${first + at}`)],
      ['North', '60', '44', '71'],
      ['South', '39', '52', '48'],
    ];
    expect(found(...years(50))).toEqual(['A1:D3/1']);
    expect(found(...years(49))).toEqual(['A1:D3/0']);
  });

  test('MIN_SCALE_LENGTH: 5 figures in even steps head their columns', () => {
    const scale = (length) => [
      TITLE,
      ['Depth', ...times(length, (at) => `${10 * at + 5}`)],
      ...times(4, (row) => [word(row), ...times(length, (at) => amount(row + at * at))]),
    ];
    expect(found(...scale(5))).toEqual(['A2:F6/1']);
    expect(found(...scale(4))).toEqual(['A2:E6/0']);
  });
});

describe('tables above each other', () => {
  test('MAX_GAP: a table with no header goes on after 7 blank rows', () => {
    const parted = (gap) => [...records(7), ...blanks(gap), ...records(8, 7)];
    expect(found(...parted(7))).toEqual(['A1:C22/0']);
    expect(found(...parted(8))).toEqual(['A1:C7/0', 'A16:C23/0']);
  });

  const form = (gap, totals) => [...table(), ...blanks(gap), ...times(totals, (at) => ['', word(at + 20), amount(at)])];

  test("MAX_GAP_BEFORE_TOTALS: a form's totals may follow 20 blank rows", () => {
    expect(found(...form(20, 2))).toEqual(['A1:C29/1']);
    expect(found(...form(21, 2))[0]).toBe('A1:C7/1');
  });

  test('MAX_TOTAL_ROWS: there may be 5 of them', () => {
    expect(found(...form(10, 5))).toEqual(['A1:C22/1']);
    expect(found(...form(10, 6))[0]).toBe('A1:C7/1');
  });

  test('MAX_FORM_ROWS: a form may have 40 rows', () => {
    const pairs = (length) => times(length, (at) => [`Rate ${at}:`, amount(at), `Fee ${at}:`, amount(at + 1)]);
    expect(isForm(pairs(40))).toBe(true);
    expect(isForm(pairs(41))).toBe(false);
  });

  test('MAX_FORM_PAIRS: and 8 pairs in each', () => {
    const pairs = (width) => times(3, (row) => times(width, (at) => [`Rate ${row}${at}:`, amount(at)]).flat());
    expect([isForm(pairs(8)), isForm(pairs(9))]).toEqual([true, false]);
  });

  test('MIN_FORM_SPREAD: a few figures that are 10 times apart in each column measure different things', () => {
    const rows = (factor) => [
      ['Name', 'Ann', 'Team', 'Sales'],
      ['Age', '40', 'Years', '12'],
      ['Pay', `${40 * factor}`, 'Bonus', '300'],
    ];
    expect([isForm(rows(10)), isForm(rows(9))]).toEqual([true, false]);
  });

  test('MIN_PAGE_ROWS: a header that comes again after 25 rows starts a page', () => {
    const pages = (length) => [...table(length), [], HEADER, ...records(5, 100)];
    expect(found(...pages(25))).toEqual(['A1:C33/1']);
    expect(found(...pages(24))).toEqual(['A1:C25/1', 'A27:C32/1']);
  });

  test('MAX_SECTION_DEPTH: 3 section labels may part a header from its figures', () => {
    const nested = (depth) => [['', '2023', '2024'], ...times(depth, (at) => [word(at + 30)]), ...records(4)];
    expect(found(...nested(3))).toEqual(['A1:C8/1']);
    expect(found(...nested(4))).toEqual(['A6:C9/0']);
  });
});

describe('tables beside each other', () => {
  test('MAX_SPACER_COLUMNS: 3 blank columns may lie inside a table', () => {
    const spaced = (gap) => table().map((row, at) => [...row, ...skip(gap), at ? amount(at + 7) : '**Lost**']);
    expect(found(...spaced(3))).toEqual(['A1:G7/1']);
    expect(found(...spaced(4))[0]).toBe('A1:C7/1');
  });

  test('NEARLY_ALL: a column without a name belongs to a table if it fills three of four rows', () => {
    const beside = (filled) => table(12).map((row, at) => [...row, '', at > 0 && at <= filled ? amount(at + 7) : '']);
    expect(found(...beside(9))).toEqual(['A1:E13/1']);
    expect(found(...beside(8))).toEqual(['A1:C13/1']);
  });

  const withRemarks = (length, remarks) =>
    table(length).map((row, at) => (at > 0 && at <= remarks ? [...row, 'check'] : row));

  test('MAX_STRAY_CELLS: 2 cells past the header are remarks', () => {
    expect(found(...withRemarks(20, 2))).toEqual(['A1:C21/1']);
    expect(found(...withRemarks(20, 3))).toEqual(['A1:D21/1']);
  });

  test('MIN_ROWS_PER_STRAY: if the table has 4 rows for each', () => {
    expect(found(...withRemarks(7, 2))).toEqual(['A1:C8/1']);
    expect(found(...withRemarks(6, 2))).toEqual(['A1:D7/1']);
  });
});

describe('tables of one column', () => {
  const overTable = (lines) => [...lines.map((line) => [line]), ...blanks(20), ...table()];

  test('MIN_LIST_ITEMS: 3 cells make a list, or 3 words under a heading', () => {
    expect(found(...overTable(['Mass', '4', '5']))).toHaveLength(2);
    expect(found(...overTable(['4', '5']))).toHaveLength(1);
    expect(found(...overTable(['**Size**', 'small', 'large', 'huge']))).toHaveLength(2);
    expect(found(...overTable(['**Size**', 'small', 'large']))).toHaveLength(1);
  });

  test('MAX_LINES_ABOVE_LIST: its values start under at most 3 lines', () => {
    const list = (lines) => overTable([...times(lines, word), '4', '5', '6']);
    expect(found(...list(3))).toHaveLength(2);
    expect(found(...list(4))).toHaveLength(1);
  });

  test('MAX_ADDRESS_ROWS: 8 short lines may be an address', () => {
    expect(found(...overTable(times(8, word)))).toHaveLength(1);
    expect(found(...overTable(times(9, word)))).toHaveLength(2);
  });
});

describe('blocks that are no tables', () => {
  const underTable = (block) => [...table(), ...blanks(9), ...block.map((row) => [...skip(4), ...row])];

  test('MAX_SCRAP_ROWS: 4 rows of bare figures are workings', () => {
    const figures = (rows) => underTable(times(rows, (at) => [amount(at), amount(at + 5)]));
    expect(found(...figures(4))).toHaveLength(1);
    expect(found(...figures(5))).toHaveLength(2);
  });

  test('MAX_ASIDE_ROWS: a legend has at most 15 keys', () => {
    const legend = (keys) => underTable(times(keys, (at) => [String.fromCharCode(65 + at), word(at)]));
    expect(found(...legend(15))).toHaveLength(1);
    expect(found(...legend(16))).toHaveLength(2);
  });

  test('MAX_INTRODUCTION_DISTANCE: facts that end 16 rows above a table introduce it', () => {
    const facts = [
      ['Site:', 'Mill'],
      ['Count:', '4'],
      ['Mass:', '7.5'],
    ];
    expect(found(...facts, ...blanks(15), ...table())).toHaveLength(1);
    expect(found(...facts, ...blanks(16), ...table())).toHaveLength(2);
  });

  test('MAX_BLANKS_PER_CELL: a staircase is no table once it fills under a 400th of its area', () => {
    const staircase = (steps) => times(steps, (at) => [...skip(at), word(at), amount(at)]);
    expect(found(...staircase(799))).toHaveLength(1);
    expect(found(...staircase(800))).toHaveLength(0);
  });
});

describe('confidence', () => {
  function describeFirst(rows) {
    const blocks = findBlocks(sheetOf(rows));
    const [block] = blocks.blocks;
    return describeRange(block, block.area, findSurroundings(blocks));
  }

  test('FEATURE_REACH: the model sees 6 columns beyond a range', () => {
    const withRemark = (gap) =>
      describeFirst(table().map((row, at) => (at === 2 ? [...row, ...skip(gap), 'check'] : row)));
    expect(withRemark(5)).not.toEqual(withRemark(20));
    expect(withRemark(6)).toEqual(withRemark(20));
  });

  test('MAX_SCANNED_ROWS: and the gaps in its first 200 rows', () => {
    const withGap = (above) => describeFirst(table(600).toSpliced(above, 0, []));
    expect(withGap(199)).not.toEqual(withGap(590));
    expect(withGap(200)).toEqual(withGap(590));
  });

  test('DOUBT_LEVELS: a plain sign counts under 0.7, and a weak one under 0.5', () => {
    const isDoubted = (rows, confidence) => withConfidence([TITLE, ...rows], confidence)[0].question !== undefined;
    const withNames = table().toSpliced(4, 0, ['Van', 'Miles', 'Fuel']);
    expect([0.7, 0.69].map((confidence) => isDoubted(withNames, confidence))).toEqual([false, true]);
    expect([0.5, 0.49].map((confidence) => isDoubted(records(6), confidence))).toEqual([false, true]);
  });
});
