import { EparseError, optionName } from '../errors';
import type { TextOptions } from '../workbook';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const DECIMAL_MARKS = ['.', ','] as const;

const NAMED_DELIMITERS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['comma', ','],
  ['semicolon', ';'],
  ['pipe', '|'],
  ['space', ' '],
]);

export const resolveDelimiter = (given: string): string => NAMED_DELIMITERS.get(given.toLowerCase()) ?? given;

const isOneOf = (choices: readonly string[]) => (value: string) => choices.includes(value);

const RULES: [name: keyof TextOptions, accepts: (value: string) => boolean, expected: string][] = [
  ['encoding', (value) => value.trim() !== '', 'a name such as utf-8 or windows-1252'],
  ['delimiter', (value) => /^[^"\r\na-z\d]+$/i.test(resolveDelimiter(value)), 'a mark such as ";", or the word tab'],
  ['decimal', isOneOf(DECIMAL_MARKS), '"." or ","'],
  ['thousands', (value) => /^[.,'’_\s]?$/.test(value), '",", ".", a space, an apostrophe, or empty for none'],
  ['dateOrder', isOneOf(DATE_ORDERS), 'dmy, mdy or ymd'],
];

export function checkTextOptions(options: TextOptions): void {
  for (const [name, accepts, expected] of RULES) {
    const value = options[name];
    if (value !== undefined && (typeof value !== 'string' || !accepts(value)))
      throw new EparseError('bad-option', `${optionName(name)} must be ${expected}, not ${JSON.stringify(value)}.`);
  }
  if (options.decimal !== undefined && options.decimal === options.thousands)
    throw new EparseError('bad-option', `${optionName('decimal')} and ${optionName('thousands')} must differ.`);
}
