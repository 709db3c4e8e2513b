import fc from 'fast-check';
import { parseFilter } from '../src/filter/conditions';
import { countShortestMatch } from '../src/filter/pattern';

const matches = (operator, pattern, text) =>
  parseFilter([[`value__${operator}`, pattern]])[0].pattern.regexp.test(text);

function isLike([first, ...rest], text) {
  if (first === undefined) return text.length === 0;
  if (first === '%') return isLike(rest, text) || (text.length > 0 && isLike([first, ...rest], text.slice(1)));
  return text.length > 0 && (first === '_' || first === text[0]) && isLike(rest, text.slice(1));
}

test('__like agrees with its definition', () => {
  const of = (signs) => fc.array(fc.constantFrom(...signs), { maxLength: 7 });
  fc.assert(
    fc.property(
      of('a1😀%%_'),
      of('a1😀\n'),
      (pattern, text) => matches('like', pattern.join(''), text.join('')) === isLike(pattern, text),
    ),
    { seed: 1, numRuns: 5000 },
  );
});

test('__like with many % ends on a long text', () => {
  expect(matches('like', '%a%a%a%a%a%a%z', 'a'.repeat(30_000))).toBe(false);
});

test.each([
  ['[]a]', ']', 'b'],
  ['^[^]a]$', 'b', ']'],
  ['^[\\w-]+$', 'é-1', 'a b'],
  ['^[a-]$', '-', 'b'],
  ['^a{,2}$', 'aa', 'aaa'],
  ['a{b}]', 'a{b}]', 'ab'],
  ['(?P<year>\\d{4})\\-\\d', '2024-1', '24-1'],
  ['\\p{Lu}\\$', 'É$', 'é$'],
])('__regexp %s finds %j and not %j', (regexp, found, missed) => {
  expect([matches('regexp', regexp, found), matches('regexp', regexp, missed)]).toEqual([true, false]);
});

test.each([
  ['(a)\\1', /\\1 is not in the syntax/],
  ['a{256}', /over 255/],
  ['a*+', /repeat of a repeat/],
  ['(?s)a', /flag/],
  ['[[:word:]]', /\[:word:\]/],
  ['[a', /not closed/],
  ['a\\', /backslash at the end/],
  ['*a', /nothing to repeat/],
  ['[z-a]', /out of order/],
])('__regexp %s is refused', (regexp, reason) => {
  expect(() => parseFilter({ value__regexp: regexp })).toThrow(reason);
});

test.each([
  { value: ['a'] },
  { value__gt: null },
  { value: NaN },
  { row__in: '1,x' },
  { value__: 'a' },
  { constructor: 'a' },
])('%j is refused', (filter) =>
  expect(() => parseFilter(filter)).toThrow(expect.objectContaining({ code: 'bad-filter' })),
);

test.each([
  ['^Total \\d+', '%Total %'],
  ['colou?r', '%colo%'],
  ['ab+c', '%ab%'],
  ['(?i)5% risk', '%5% ri%'],
  ['north|south', undefined],
  ['a{0,2}b', undefined],
])('the engine may first test %s as like %s', (regexp, prefilter) => {
  expect(parseFilter({ value__regexp: regexp })).toMatchObject([{ pattern: { prefilter } }]);
});

test.each([
  ['like', '%12_%', 3],
  ['like', '%1x%', Infinity],
  ['ilike', '%E%', 1],
  ['regexp', '^\\d{4,}-?x*$', 4],
  ['regexp', 'abc|(1|22)+3', 2],
  ['regexp', '\\b1(?!x)(?=2)', 1],
  ['regexp', '(a|b)1{0,2}', Infinity],
])('%s %s needs %d digits', (operator, text, length) => {
  const [{ pattern }] = parseFilter([[`value__${operator}`, text]]);
  expect(countShortestMatch(pattern, '0123456789e-')).toBe(length);
});
