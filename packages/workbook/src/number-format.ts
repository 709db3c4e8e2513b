/** What a number format makes of a number. */
export type NumberRole = 'number' | 'date' | 'time' | 'duration';

/** Built-in formats by id (ECMA-376 part 1, 18.8.30), with the East Asian and Thai ones. */
const BUILT_IN: [first: number, last: number, role: NumberRole][] = [
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'date'],
  [27, 31, 'date'],
  [32, 33, 'time'],
  [34, 36, 'date'],
  [45, 45, 'time'],
  [46, 46, 'duration'],
  [47, 47, 'time'],
  [50, 58, 'date'],
  [71, 74, 'date'],
  [75, 76, 'time'],
  [77, 77, 'date'],
  [78, 78, 'time'],
  [79, 79, 'duration'],
  [80, 80, 'time'],
  [81, 81, 'date'],
];

/** Quoted text, an escaped character, padding, a fill, and any bracket but elapsed time. */
const LITERALS = /"[^"]*"?|\\.|_.|\*.|\[(?!(?:h+|m+|s+)\])[^\]]*\]?/gi;

function roleOfCode(code: string): NumberRole {
  const [section = ''] = code.replace(LITERALS, '').toLowerCase().replace('general', '').split(';');
  if (/\[[hms]+\]/.test(section)) return 'duration';
  // Digits belong in a time only as fractions of a second, so `0.0 m` is a length.
  if (/[0#?]/.test(section.replace(/s[.,]0+/, 's'))) return /yy|dd|mmm/.test(section) ? 'date' : 'number';
  if (/[yd]|mmm/.test(section)) return 'date';
  if (/[hs]/.test(section)) return 'time';
  return /m|aaa|ggg/.test(section) ? 'date' : 'number';
}

/** The role of a format, from its code if the workbook gives one, else from its built-in id. */
export function numberRole(id: number, code: string | undefined): NumberRole {
  if (code !== undefined) return roleOfCode(code);
  return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'number';
}

const NAMED_NUMBER_FORMAT =
  /^(?:General(?: Number)?|Standard|Fixed|Percent|Scientific|(?:Euro )?Currency|Yes\/No|True\/False|On\/Off)$/i;

/** Excel's HTML and 2003 XML give a common format by its name, and any other by its code. */
export function namedFormatRole(format: string): NumberRole {
  if (NAMED_NUMBER_FORMAT.test(format)) return 'number';
  const named = /^(?:General|Short|Medium|Long) (Date|Time)$/.exec(format)?.[1];
  return named ? (named === 'Date' ? 'date' : 'time') : roleOfCode(format);
}
