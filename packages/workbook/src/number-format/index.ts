import { namedFormatCode } from './built-in';

export { formatCode, namedFormatCode } from './built-in';

/** What a number format makes of a number. */
export type NumberRole = 'number' | 'date' | 'time' | 'duration';

/** Quoted text, an escaped character, padding, a fill, and any bracket but elapsed time. */
const LITERALS = /"[^"]*"?|\\.|_.|\*.|\[(?!(?:h+|m+|s+)\])[^\]]*\]?/gi;

/** Undefined for a section that shows nothing of its number, such as `""` or `"n/a"`. */
function sectionRole(section: string): NumberRole | undefined {
  if (/\[[hms]+\]/.test(section)) return 'duration';
  // Digits belong in a time only as fractions of a second, so `0.0 m` is a length.
  if (/[0#?]/.test(section.replace(/s[.,]0+/, 's'))) return /yy|dd|mmm/.test(section) ? 'date' : 'number';
  if (/general/.test(section)) return 'number';
  // `e` is the year of an era, `g` the era's name, `bb` the Buddhist year and `aaa` the day of the week.
  if (/[yd]|mmm|aaa|bb|(?<![a-z])g*e+(?![a-z])|ggg/.test(section)) return 'date';
  if (/[hs]/.test(section)) return 'time';
  return /m/.test(section) ? 'date' : undefined;
}

/** The role of a format. The first section that shows its number decides, as the second does in `[=0]"";yyyy-mm-dd`. */
export function numberRole(code: string): NumberRole {
  for (const section of code.replace(LITERALS, '').toLowerCase().split(';')) {
    const role = sectionRole(section);
    if (role) return role;
  }
  return 'number';
}

/** The role of a format that is given by its name or by its code. */
export const namedFormatRole = (format: string): NumberRole => numberRole(namedFormatCode(format));
