import { progressLine } from '../src/terminal/progress';
import { duration } from '../src/terminal/wording';

test('the bar shows files, rate and time left', () => {
  expect(progressLine(500, 2000, 10, 80)).toBe('██████░░░░░░░░░░░░░░░░░░  500/2,000 files  50 files/s  30 s left');
});

test('before the first file there is no rate, and without a total no bar', () => {
  expect(progressLine(0, 1, 2, 80)).toMatch(/^░+ {2}0\/1 file {2}2\.0 s$/);
  expect(progressLine(3, undefined, 2, 80)).toBe('3 files  1.5 files/s');
});

test('it never reaches the edge, where a terminal would wrap it', () => {
  for (let columns = 1; columns < 90; columns++)
    expect(progressLine(500, 2000, 10, columns).length).toBeLessThan(columns);
});

test.each([
  [0.44, '0.4 s'],
  [9.96, '10 s'],
  [59.6, '1 min 0 s'],
  [7500, '2 h 5 min'],
])('%d seconds are %s', (seconds, text) => expect(duration(seconds)).toBe(text));
