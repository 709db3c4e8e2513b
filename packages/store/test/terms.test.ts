import {
  addWordTerms,
  labelTerm,
  pairCode,
  SHORT_TERMS,
  spellPairs,
  spellTerms,
  wordTerm,
} from '../src/sql/search/text/terms';
import { toStems } from '../src/sql/search/text/tokens';

test.each([
  ['Cities, boxes & glasses', 'city box glass'],
  ['Branches of the class series', 'branch of the class sery'],
  ['FY2019/20¹: 5%%', 'fy 2019 20 1 5 percent percent'],
  ['𠀋年GDP', '𠀋 年 gdp'],
  ['a'.repeat(39) + 'sx', 'a'.repeat(39)],
])('%s has the stems that the index has hashed', (text, stems) => {
  expect(toStems(text).join(' ')).toBe(stems);
  const terms = [];
  expect(addWordTerms(terms, text, [])).toBe(labelTerm(stems.split(' ')));
  expect(terms).toEqual(expect.arrayContaining(stems.split(' ').map(wordTerm)));
});

test('terms stay as databases hold them', () => {
  const terms = ['bolt', '2019', '失業', 'percent'].map(wordTerm);
  expect(spellTerms([...terms, labelTerm(['net', 'income'])])).toMatchInlineSnapshot(
    `"8ttfx8 8ydsi8 9j51e8 r0ak35 e8db92"`,
  );
  expect(spellPairs([pairCode(terms[0], terms[1]), pairCode(terms[1], terms[0])])).toMatchInlineSnapshot(`"淖挕"`);
  // Schema 1.1 has these too.
  expect(spellTerms(terms.map((term) => term % SHORT_TERMS))).toMatchInlineSnapshot(`"8tt 8yd 9j5 r0a"`);
});
