import { formatCode, namedFormatCode } from './built-in';

export { formatCode, namedFormatCode } from './built-in';

/** What a number format makes of a number. */
export type NumberRole = 'number' | 'date' | 'time' | 'duration';

/** A function where the sections of a format differ, as in `[<1]h:mm;0.0`, so that the number decides. */
export type FormatRole = NumberRole | ((number: number) => NumberRole);

interface Section {
  /** Undefined for a section that shows nothing of its number, such as `""` or `"n/a"`. */
  role: NumberRole | undefined;
  applies(number: number): boolean;
}

/** Quoted text, an escaped character, padding, a fill, and any bracket but elapsed time or a condition. */
const LITERALS = /"[^"]*"?|\\.|_.|\*.|\[(?!(?:h+|m+|s+)\]|[<>=])[^\]]*\]?/gi;
const CONDITION = /\[([<>=]+)([^\]]*)\]/;
/** The fourth section is for text. */
const NUMBER_SECTIONS = 3;

function sectionRole(section: string): NumberRole | undefined {
  if (/\[[hms]+\]/.test(section)) return 'duration';
  // Digits belong in a time only as fractions of a second, so `0.0 m` is a length.
  if (/[0#?]/.test(section.replace(/s[.,]0+/, 's'))) return /yy|dd|mmm/.test(section) ? 'date' : 'number';
  if (section.includes('general')) return 'number';
  // `e` is the year of an era, `g` the era's name, `bb` the Buddhist year and `aaa` the day of the week.
  if (/[yd]|mmm|aaa|bb|(?<![a-z])g*e+(?![a-z])|ggg/.test(section)) return 'date';
  if (/[hs]/.test(section)) return 'time';
  return section.includes('m') ? 'date' : undefined;
}

function parseSections(code: string): Section[] {
  const texts = code.replace(LITERALS, '').toLowerCase().split(';', NUMBER_SECTIONS);
  const hasConditions = texts.some((text) => CONDITION.test(text));
  return texts.map((text, index) => {
    const [condition = '', operator, operand] = CONDITION.exec(text) ?? [];
    const bound = Number(operand);
    // A section for zero only hides it or marks it. Zero then has the role that the other numbers have.
    const isForZero = operator ? operator === '=' && bound === 0 : index === 2 && !hasConditions;
    const role = isForZero ? undefined : sectionRole(text.replace(condition, ''));
    if (operator)
      return { role, applies: (number) => operator.includes(number < bound ? '<' : number > bound ? '>' : '=') };
    return { role, applies: (number) => index > 0 || number >= 0 };
  });
}

function parseRole(code: string): FormatRole {
  const sections = parseSections(code);
  const [first = 'number', ...others] = sections.flatMap(({ role }) => role ?? []);
  if (others.every((role) => role === first)) return first;
  return (number) => sections.find((section) => section.applies(number))?.role ?? first;
}

/** A workbook has thousands of cell formats and a few codes. */
const cachedRoles = new Map<string, FormatRole>();
const MAX_CACHED_ROLES = 1000;

export function formatRole(code: string): FormatRole {
  if (code === '') return 'number';
  let role = cachedRoles.get(code);
  if (role === undefined) {
    if (cachedRoles.size === MAX_CACHED_ROLES) cachedRoles.clear();
    cachedRoles.set(code, (role = parseRole(code)));
  }
  return role;
}

export const resolveRole = (role: FormatRole, number: number): NumberRole =>
  typeof role === 'string' ? role : role(number);

/** The role of a format where no number is at hand: that for an ordinary positive one. */
export const numberRole = (code: string): NumberRole => resolveRole(formatRole(code), 1000);

/** The role of a format that is given by its name or by its code. */
export const namedFormatRole = (format: string): NumberRole => numberRole(namedFormatCode(format));

/** The role of a format, from its code if the workbook gives one, else from its built-in id. */
export const numberRoleById = (id: number, code: string | undefined): NumberRole => numberRole(formatCode(id, code));
