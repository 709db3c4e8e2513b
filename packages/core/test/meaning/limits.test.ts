import { LIMITS } from '../../src/meaning/weights';
import { draw, tablesOf } from '../draw';

const drawn = (picture) => draw([`\n${picture.replaceAll(';', '\n')}`]);
function read(picture, headerRows = 1) {
  const sheet = drawn(picture);
  return tablesOf(sheet, { detector: () => [{ area: sheet.grid.bounds, headerRows }] })[0];
}
const AMOUNTS = [41.5, 7, 19.25, 88, 3.5, 62];
/** A row for each item, with an amount in place of `$` and a name of its own in place of `@`. */
const rows = (items) =>
  items.map((item, row) => item.replace('$', AMOUNTS[row % 6]).replace('@', `Part ${'ABCDEFGHIJ'[row]}`)).join(';');

/** Each letter is a label, and a dot a blank. The last row is blank. */
function isFilled(header, labels) {
  const items = [...labels].map((label) => `${label === '.' ? '' : `Bay ${label}`} | @ | $`);
  return read(`${header} | Item | Cost; ${rows(items)}`).rowPath(labels.length - 1).length === 2;
}
const endsInLabel = (header, items) => read(`${header}; ${rows(items)}`).columns.at(-1).role === 'label';
const isJoined = (...header) =>
  read(`${header.join(';')}; Quay | 4 | 7.5; Heath | 9 | 2`, header.length).columns[1].path.some((step) =>
    step.startsWith('Opening '),
  );
const isShared = (upper, gap, lower) => {
  const block = (header) =>
    `${header.replace(/\w+/g, '**$&**')}; ${['North', 'South'].map((name, row) => header.replace(/^\w+/, name).replace(/\| \w+/g, `| ${4.5 + row}`)).join(';')}`;
  return tablesOf(drawn(`**Harvest**;; ${block(upper)}${';'.repeat(gap + 1)}${block(lower)}`))[1].title === 'Harvest';
};
const titleOf = (line) =>
  tablesOf(drawn(`**Northgate Shipping**; ${line};; Port | 2023 | 2024; Oakby | 4 | 7; Elmby | 9 | 2`))[0].title;

/** For each limit: a question, and the cases just inside and just outside the limit. */
const SIDES = {
  groupedShare: [(labels) => isFilled('Aisle', labels), 'a.bc.', 'a.bcd.'],
  groupedRecordShare: [(labels) => isFilled('Name', labels), 'a.b.', 'a.bc.d.e.'],
  repeatsPerBlank: [(labels) => isFilled('Aisle', labels), 'aa..b..', 'aa..b.'],
  codeDigits: [
    (codes) =>
      endsInLabel(
        'Item | Cost | Order',
        codes.map((code) => `@ | $ | ${code}`),
      ),
    [7731, 4102, 5590],
    [773, 410, 559],
  ],
  namedShare: [(count) => endsInLabel('Cost | Item', Array(10).fill('$ |').fill('$ | @', 0, count)), 7, 6],
  flagLength: [
    (names) =>
      endsInLabel(
        'Cost | Item',
        names.map((name) => `$ | ${name}`),
      ),
    ['Ash', 'Elm', 'Oak'],
    ['Aq', 'Eq', 'Oq'],
  ],
  columnsBeforeName: [
    (more) =>
      endsInLabel(
        `Cost | Day | ${'Size | '.repeat(more)}Item`,
        Array(3).fill(`$ | 2024-03-01 | ${'2.5 | '.repeat(more)}@`),
      ),
    1,
    2,
  ],
  fillerCells: [
    (row) => read(`Crop | May | June | <; Oats | 4 | 7; ${row}; Rye | 9 | 2`).rowRoles[1] === 'blank',
    'Pad | Pad | Pad',
    'Pad | Pad',
  ],
  plainLineLength: [
    (line) => isJoined('| Opening | Closing', `Item | ${line} | Cash`),
    'Stock Of Ballast',
    'Stock Of Ballasts',
  ],
  plainLines: [
    (more) => isJoined(...Array(more).fill('| 2024 | 2025'), '| Opening | Closing', 'Item | Stock | Cash'),
    2,
    3,
  ],
  plainWraps: [(upper) => isJoined(upper, 'Item | Stock | Cash'), '| Opening | Closing', '| Opening | 2024'],
  siblingGap: [(gap) => isShared('Apples | Sown | Cut', gap, 'Pears | Sown | Cut'), 8, 9],
  sharedHeaderShare: [
    (lower) => isShared('Apples | Sown | Cut', 4, lower),
    'Pears | Sown | Sold',
    'Pears | Sown | Sold | Kept',
  ],
  flushWidth: [
    ([upper, lower]) => isShared(upper, 2, lower),
    ['Apples | Sown | Cut', 'Hens | Kept | Sold'],
    ['Apples | Sown', 'Hens | Kept'],
  ],
  flushGap: [(gap) => isShared('Apples | Sown | Cut', gap, 'Hens | Kept | Sold'), 2, 3],
  meritPerSign: [(line) => titleOf(line) === line, 'Cargo by port (t)', 'Cargo by month (t)'],
};

test.each(Object.keys(LIMITS))('%s parts its two sheets', (limit) => {
  const [ask, inside, outside] = SIDES[limit];
  expect([ask(inside), ask(outside)]).toEqual([true, false]);
});
