import { formatHits } from '../src/commands/search/hit-list';

const values = [
  { c_path: 'Age', value: '40', number: 40, excel_RC: 'B2' },
  { c_path: 'Salary', value: '900', number: 900, excel_RC: 'C2', hidden: true },
];
const hit = { ...values[0], r_path: 'Ann', match: 'row', f_name: 'staff.xlsx', missing: [], values };

test.each([
  [false, '  B2  40  Ann | Age\n          (Age: 40; Salary: 900 (hidden))\n'],
  [true, '  B2  40  Ann | Age (hidden)\n          (Age: 40; Salary: 900)\n'],
])('what is hidden is marked once, where the hit itself is hidden: %s', (hidden, lines) => {
  expect(formatHits([{ ...hit, hidden }], { width: 80, whole: false })).toBe(`staff.xlsx\n${lines}`);
});
