import { draw } from '../draw';
import { found } from './found';

test('a remark that touches the right side is no column', () => {
  const sheet = draw`
    **Date**   | Item | Cost
    2025-01-01 | Rent | 900
    2025-01-02 | Food | 100 | ask about this
    2025-01-03 | Fuel | 200
    2025-01-04 | Food | 100`;
  expect(found(sheet)).toEqual(['A1:C5/1']);
});

test('nor is a tick at the left side', () => {
  const sheet = draw`
      | Date       | Item | Cost
      | 2025-01-01 | Rent | 900
    x | 2025-01-02 | Food | 100
      | 2025-01-03 | Fuel | 200
      | 2025-01-04 | Food | 100`;
  expect(found(sheet)).toEqual(['B1:D5/1']);
});

test('a flag beside a figure is one', () => {
  const sheet = draw`
    Shop  | Units | Sum
    North | 1     | 2.5
    South | 2     | 5 | *
    West  | 3     | 7.5
    East  | 3     | 7.5`;
  expect(found(sheet)).toEqual(['A1:D5/1']);
});
