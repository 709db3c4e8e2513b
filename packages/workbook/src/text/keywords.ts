import { Form, type Reading } from './reading';

/** The longest keyword that starts with an ASCII letter. */
export const MOST_KEYWORD_BYTES = 'VERDADEIRO'.length;

/** Excel writes booleans in its own language, always in capitals. In small letters these are ordinary words. */
const TRUE = /^(?:[Tt]rue|TRUE|WAHR|VRAI|VERDADERO|VERDADEIRO|VERO|WAAR|PRAWDA|ИСТИНА)$/;
const FALSE = /^(?:[Ff]alse|FALSE|FALSCH|FAUX|FALSO|ONWAAR|FAŁSZ|ЛОЖЬ)$/;
const ERROR = /^#(?:NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A|SPILL!|CALC!)$/;
/** Only punctuation, a short word for "not available", or a statistician's flag such as `x` or `[c]`. */
const PLACEHOLDER = /^(?:[-–—−.…:*?/_#$€£%\s]*|n[./]?[ad]\.?|nan|null|none|nil|\\n|x|[[(][a-z]{1,3}[\])])$/i;

const KEYWORDS: [RegExp, Reading][] = [
  [TRUE, { form: Form.Boolean, values: [1] }],
  [FALSE, { form: Form.Boolean, values: [0] }],
  [ERROR, { form: Form.Error, values: [] }],
  [PLACEHOLDER, { form: Form.Placeholder, values: [] }],
];

export const readKeyword = (text: string): Reading | undefined => KEYWORDS.find(([pattern]) => pattern.test(text))?.[1];
