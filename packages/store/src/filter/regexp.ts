import { EparseError } from '@eparse/core';
import {
  type CharacterSet,
  toRegExpFlags,
  toLiteralSet,
  type Pattern,
  type PatternPart,
  toPrefilter,
  toRegExpSource,
} from './pattern';

/** PostgreSQL refuses a higher count in a repeat. */
const MAX_REPEATS = 255;

const ESCAPE = String.raw`\\(?:[pP]\{[^}]*\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|.)`;
const POSIX_NAME = String.raw`\[:\w+:\]`;
const CLASS = String.raw`\[\^?(?!\^)(?:\]|(?!\]))(?:${POSIX_NAME}|${ESCAPE}|[^\]\\])*\]`;
const GROUP = String.raw`\((?:\?(?:[:=!]|<[=!]|P?<\w+>)?)?`;
const REPEAT = String.raw`(?:[*+?]|\{(?:\d+,?\d*|,\d+)\})\??`;
const TOKENS = new RegExp(`${ESCAPE}|${CLASS}|${GROUP}|(${REPEAT})|.`, 'gsu');
const CLASS_ITEMS = new RegExp(`${POSIX_NAME}|${ESCAPE}|.`, 'gsu');

const WORD_CHARACTERS = String.raw`\p{L}\p{M}\p{N}_`;
const WORD: CharacterSet = { source: `[${WORD_CHARACTERS}]` };
const around = (before: string, after: string): PatternPart[] => [`(?<${before}`, WORD, ')', `(?${after}`, WORD, ')'];

const SPECIAL = new Map<string, PatternPart[]>([
  ['.', [{ source: '[^\\n]' }]],
  ['\\W', [{ source: `[^${WORD_CHARACTERS}]` }]],
  ['\\b', ['(?:', ...around('=', '!'), '|', ...around('!', '='), ')']],
  ['\\B', ['(?:', ...around('=', '='), '|', ...around('!', '!'), ')']],
  ['\\A', ['^']],
  ['\\Z', ['$']],
  ...[...'^$|)['].map((sign): [string, PatternPart[]] => [sign, [sign]]),
]);

const NAMED_SETS = new Map([
  ['\\w', WORD_CHARACTERS],
  ['[:alpha:]', '\\p{L}'],
  ['[:digit:]', '\\d'],
  ['[:alnum:]', '\\p{L}\\p{N}'],
  ['[:upper:]', '\\p{Lu}'],
  ['[:lower:]', '\\p{Ll}'],
  ['[:space:]', '\\s'],
  ['[:punct:]', '\\p{P}\\p{S}'],
]);

function unshared(token: string): never {
  throw new SyntaxError(`${token} is not in the syntax that all databases share`);
}

/** A character, an escape or a named set, as it may stand between brackets. */
function parseSetItem(token: string): CharacterSet {
  const named = NAMED_SETS.get(token);
  if (named !== undefined) return { source: named };
  if (/^\\[dDsSfnrtvxupP]/.test(token)) return { source: token };
  return /^\\[\da-z]|^\[:/i.test(token) ? unshared(token) : toLiteralSet([...token].at(-1)!);
}

function parseBrackets(token: string): CharacterSet {
  const start = token.startsWith('[^') ? '[^' : '[';
  const items = token.slice(start.length, -1).match(CLASS_ITEMS) ?? [];
  const isSet = (item = '\\w'): boolean => /^\\[dswp]|^\[:/i.test(item);
  const makesRange = (item: string, at: number): boolean =>
    item === '-' && !isSet(items[at - 1]) && !isSet(items[at + 1]);
  return {
    source: `${start}${items.map((item, at) => (makesRange(item, at) ? item : parseSetItem(item).source)).join('')}]`,
  };
}

/** Whether a text matches does not depend on a repeat's being lazy. */
function checkRepeat(token: string): string {
  if (token.match(/\d+/g)?.some((count) => Number(count) > MAX_REPEATS)) unshared(`a count over ${MAX_REPEATS}`);
  return token.replace(/(?<=.)\?$/, '').replace('{,', '{0,');
}

function toPatternParts([token, repeat]: RegExpExecArray, index: number, all: RegExpExecArray[]): PatternPart[] {
  if (repeat) return all[index - 1]?.[1] ? unshared('a repeat of a repeat') : [checkRepeat(repeat)];
  if (token === '(?') unshared('(? with a flag, but for (?i) at the start,');
  if (token === '\\') unshared('a backslash at the end');
  if (token.startsWith('(')) return [/[=!]$/.test(token) ? token : '(?:'];
  const special = SPECIAL.get(token);
  if (special) return special;
  if (token.startsWith('[')) return [parseBrackets(token)];
  const item = parseSetItem(token);
  return [{ ...item, source: `[${item.source}]` }];
}

/** What every match starts with. */
function findLeadingText(parts: PatternPart[]): string {
  if (parts.includes('|')) return '';
  let text = '';
  for (let index = parts[0] === '^' ? 1 : 0; index < parts.length; index++) {
    const [part, next] = [parts[index]!, parts[index + 1]];
    if (typeof part === 'string' || part.literal === undefined || (typeof next === 'string' && /^[*?{]/.test(next)))
      break;
    text += part.literal;
  }
  return text;
}

/** Reads the regular expressions that docs/databases.md describes, and refuses what engines would disagree on. */
export function regexpPattern(regexp: string): Pattern {
  const body = regexp.replace(/^\(\?i\)/, '');
  try {
    if (body.match(TOKENS)?.includes('[')) throw new SyntaxError('a [ is not closed');
    const parts = [...body.matchAll(TOKENS)].flatMap(toPatternParts);
    const prefilter = toPrefilter(`%${findLeadingText(parts)}%`, body !== regexp);
    return { regexp: new RegExp(toRegExpSource(parts), toRegExpFlags(body !== regexp)), parts, prefilter };
  } catch (error) {
    const fault = (error as Error).message.replace(/^Invalid regular expression: .*: (.)/s, (_, first: string) =>
      first.toLowerCase(),
    );
    throw new EparseError(
      'bad-filter',
      `the regular expression ${JSON.stringify(regexp)} is not valid: ${fault}. To match a sign such as ( or *, put a backslash before it.`,
    );
  }
}
