import fc from 'fast-check';
import { addText, createTextPool } from '../../src/grid/text-pool';
import { TextClassifier } from '../../src/text/values/classifier';
import { dayValue } from '../../src/text/values/dates';
import { KEYWORDS } from '../../src/text/values/keywords';
import { ValueParser } from '../../src/text/values/parser';
import { computeFlags } from '../../src/text/values/parsed-text';

const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7, size: 'max' }).map((list) => list.join(''));

const TEXTS = {
  numbers: joined(
    '0',
    '1',
    '7',
    '25',
    '345',
    '900',
    '000',
    '1234567',
    '123456789012',
    '.',
    '.',
    ',',
    ',',
    '-',
    '$',
    '%',
  ),
  dates: fc.stringMatching(/^[012]\d\d\d-[01]\d-[0-3][\dx]([ Tx][012]\d:[0-6]\d:[0-6]\d)?$/),
  booleans: fc.stringMatching(/^([tT][rR][uU]|[fF][aA][lL][sS])[eEy]s?$/),
  words: joined(
    ...KEYWORDS,
    'USD',
    'RM',
    'DR',
    '\u200e',
    'R',
    'May',
    'March 1',
    '1 Mar 25',
    'Wednesday, ',
    '$',
    ' ',
    '\u00a0',
    '-',
    '01',
    '-2025',
    ', 2025',
    'é',
    '円',
    '\u3000',
  ),
};
const OPTIONS = fc.constantFrom({}, {}, { decimal: ',' }, { decimal: '.' }, { thousands: '.' }, { thousands: '' });

test.each(Object.keys(TEXTS))('the shortcuts for %s agree with the parser', (kind) => {
  const agrees = (texts, options) => {
    const pool = createTextPool();
    const [reader, parser] = [new TextClassifier(pool, options, 4), new ValueParser(options)];
    return texts.every((text) => {
      const reading = parser.parse(text);
      const { form, flags, value } = reader.classify(addText(pool, text));
      const parsed = reading.values.find((each) => !Number.isNaN(each)) ?? 0;
      return form === reading.form && flags === computeFlags(reading) && Object.is(value, parsed);
    });
  };
  fc.assert(fc.property(fc.array(TEXTS[kind], { maxLength: 30, size: 'max' }), OPTIONS, agrees), {
    seed: 1,
    numRuns: 1500,
  });
});

test('days are counted as Date counts them', () => {
  const wrong = [];
  for (const year of [1000, 1600, 1899, 1900, 1969, 1970, 2000, 2023, 2024, 2100, 9999]) {
    for (let month = 0; month <= 13; month++) {
      for (let day = 0; day <= 32; day++) {
        const date = new Date(Date.UTC(year, month - 1, day));
        const expected = date.getUTCMonth() === month - 1 ? date.getTime() : NaN;
        if (!Object.is(dayValue(year, month, day), expected)) wrong.push([year, month, day]);
      }
    }
  }
  expect(wrong).toEqual([]);
});
