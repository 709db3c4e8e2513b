import { isPlaceholderText, PLACEHOLDER_WORDS } from '../placeholders';
import { Form, PLACEHOLDER, type ParsedText } from './parsed-text';

/** Excel writes booleans in its own language, always in capitals. In small letters these are ordinary words. */
const TRUE = 'true True TRUE WAHR VRAI VERDADERO VERDADEIRO VERO WAAR PRAWDA ИСТИНА'.split(' ');
const FALSE = 'false False FALSE FALSCH FAUX FALSO ONWAAR FAŁSZ ЛОЖЬ'.split(' ');
const ERRORS = '#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A #SPILL! #CALC!'.split(' ');
/** A currency or a percent sign in a cell of its own, or nothing at all. */
const NO_WORD = /^[$€£%\s]*$/;
/** `<5`, `80.6%*` or `12 (3.4)`: not a number, but a sign of a column of numbers. */
const QUALIFIED_NUMBER = /^(?:[<>≤≥~]=?\s?-?[\d.,]+%?|[-$€£]?[\d.,]+%?\s?(?:[*†‡]+|[⁰¹²³⁴-⁹]+|[[(][\w.,%]{1,8}[\])]))$/;

const entries = (words: string[], parsed: ParsedText): [string, ParsedText][] => words.map((word) => [word, parsed]);

const PARSED_KEYWORDS = new Map([
  ...entries(TRUE, { form: Form.Boolean, values: [1], traits: 0 }),
  ...entries(FALSE, { form: Form.Boolean, values: [0], traits: 0 }),
  ...entries(ERRORS, { form: Form.Error, values: [], traits: 0 }),
]);

export const KEYWORDS = [...PARSED_KEYWORDS.keys(), ...PLACEHOLDER_WORDS];

/** Reads a boolean, an error, or what stands in the place of a value. */
export function readKeyword(text: string): ParsedText | undefined {
  const parsed = PARSED_KEYWORDS.get(text);
  if (parsed) return parsed;
  const isPlaceholder = isPlaceholderText(text) || NO_WORD.test(text) || QUALIFIED_NUMBER.test(text);
  return isPlaceholder ? PLACEHOLDER : undefined;
}
