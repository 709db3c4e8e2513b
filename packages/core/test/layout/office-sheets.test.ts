// Each sheet of the fixture is drawn as `sheetOf` reads it, under a line `@ name range/headerRows ...`.
import { readFileSync } from 'node:fs';
import { fixturePath } from '@eparse/testing';
import { sheetOf } from '../draw';
import { found } from './found';

/** Sheets that do not yet come out as labelled. docs/detection.md names their kinds. */
const MISSES = [
  'dashboard',
  'grades',
  'inputs-above',
  'long-pairs',
  'lookup-lists, plain',
  'pairs-side-by-side',
  'sums-beside-and-below',
  'touching-sides',
];

const withoutFormatting = (cell) => (['<', '^'].includes(cell) ? '' : cell.replace(/^# |\*\*(?=.*\*\*$)|\*\*$/g, ''));

const SHEETS = readFileSync(fixturePath('office-sheets.txt'), 'utf8')
  .split(/^@ /m)
  .slice(1)
  .flatMap((picture) => {
    const [heading, ...lines] = picture.split('\n');
    const [name, ...tables] = heading.split(' ');
    const rows = lines.map((line) => line.split('|').map((cell) => cell.trim()));
    return [
      { name, rows, tables },
      { name: `${name}, plain`, rows: rows.map((cells) => cells.map(withoutFormatting)), tables },
    ];
  });

const isMiss = ({ name }) => MISSES.some((miss) => name === miss || name === `${miss}, plain`);

test.each(SHEETS.filter((sheet) => !isMiss(sheet)))('$name', ({ rows, tables }) => {
  expect(found(sheetOf(rows))).toEqual(tables);
});

test('the list of misses is up to date', () => {
  for (const { rows, tables } of SHEETS.filter(isMiss)) expect(found(sheetOf(rows))).not.toEqual(tables);
});
