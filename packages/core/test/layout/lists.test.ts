import { draw } from '../draw';
import { found } from './found';

test('lists under bold headings are tables', () => {
  const sheet = draw`
    **Regions** |  | **Sizes**
    North       |  | Small
    South       |  | Medium
    East        |  | Large
    West`;
  expect(found(sheet)).toEqual(['A1:A5/1', 'C1:C4/1']);
});

test('a list may stand beside a table', () => {
  const sheet = draw`
    **Shop** | **Units** |  | **Sizes**
    North    | 1         |  | Small
    South    | 2         |  | Medium
    East     | 3         |  | Large
    West     | 4
    Port     | 5`;
  expect(found(sheet)).toEqual(['A1:B6/1', 'D1:D4/1']);
});

test('a list of figures may have holes', () => {
  const sheet = draw`
    Reading
    4.1
    3.9

    4.4
    4.2`;
  expect(found(sheet)).toEqual(['A1:A6/1']);
});

test('prose is no list', () => {
  const sheet = draw`
    About this workbook

    The figures come from the monthly count.
    They are revised once, in the month after.
    Rounding can make totals differ.`;
  expect(found(sheet)).toEqual([]);
});
