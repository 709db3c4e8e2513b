// Reads a formula as it is typed, and refuses what Excel would not load.
import { type AstExpression, isReference, parse, type Token, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import { badArgument, quote } from '../errors';
import { findArgumentCounts, isTestedRange, MAX_ARGUMENTS } from './functions';

// Excel's limits on a formula.
const MAX_FORMULA_LENGTH = 8192;
const MAX_TEXT_LENGTH = 255;
const MAX_NESTED_CALLS = 65;

/** A formula that was copied from a file has these already. */
const STORED_PREFIX = /^(?:_xl(?:fn|ws|pm|eta)\.)+(?!_TRO_)/i;

export interface TypedToken extends Token {
  /** Set for a name that `LET` or `LAMBDA` declares: what a file puts before it. */
  prefix?: '_xlpm.' | '_xlop.';
  /** The functions, in upper case, in whose arguments it stands. */
  callers?: string[];
}

/** What stands between a pair of brackets. */
interface Scope {
  caller: string;
  argument: number;
  /** The parameters that can be used here, in upper case. */
  names: Set<string>;
  /** A name of `LET` can be used only after its value. */
  pending?: string;
}

export const isSpace = ({ type }: Token): boolean => type === tokenTypes.WHITESPACE || type === tokenTypes.NEWLINE;

/** For a whole argument that another follows. */
function declare(token: TypedToken, scope: Scope): void {
  const isLambda = scope.caller === 'LAMBDA';
  const optional = isLambda ? /^(?:\[([^[\]@#]+)\]|_xlop\.(.+))$/i.exec(token.value) : null;
  if (optional) Object.assign(token, { type: tokenTypes.REF_NAMED, value: optional[1] ?? optional[2] });
  if (token.type !== tokenTypes.REF_NAMED || !(isLambda || (scope.caller === 'LET' && scope.argument % 2 === 0)))
    return;
  token.prefix = optional ? '_xlop.' : '_xlpm.';
  if (isLambda) scope.names.add(token.value.toUpperCase());
  else scope.pending = token.value.toUpperCase();
}

function markParameters(tokens: TypedToken[]): void {
  const scopes: Scope[] = [];
  tokens.forEach((token, index) => {
    const [before, scope] = [tokens[index - 1], scopes.at(-1)];
    if (token.type === tokenTypes.FUNCTION || token.type === tokenTypes.REF_NAMED) {
      token.value = token.value.replace(STORED_PREFIX, '');
      token.callers = scopes.map(({ caller }) => caller);
      if (scopes.some(({ names }) => names.has(token.value.toUpperCase()))) token.prefix = '_xlpm.';
    }
    if (token.value === '(' || token.value === '{') {
      const caller = before?.type === tokenTypes.FUNCTION ? before.value.toUpperCase() : '';
      scopes.push({ caller, argument: 0, names: new Set() });
      if (scopes.filter(({ caller }) => caller !== '').length > MAX_NESTED_CALLS)
        throw new Error(`functions nest at most ${MAX_NESTED_CALLS - 1} deep`);
    } else if (token.value === ')' || token.value === '}') scopes.pop();
    else if (scope && token.value === ',') {
      if (scope.argument++ % 2 === 1 && scope.pending) scope.names.add(scope.pending);
    } else if (scope && /^[(,]$/.test(before!.value) && tokens[index + 1]?.value === ',') declare(token, scope);
  });
}

const mayBeRange = (node: AstExpression | null): boolean =>
  node?.type === 'BinaryExpression'
    ? [':', ' ', ','].includes(node.operator)
    : node?.type === 'UnaryExpression'
      ? ['#', '@'].includes(node.operator)
      : node?.type !== 'Literal' && node?.type !== 'ArrayExpression';

function checkCall(name: string, args: (AstExpression | null)[]): void {
  const { least, most } = findArgumentCounts(name) ?? { least: 0, most: MAX_ARGUMENTS };
  if (args.length < least || args.length > most)
    throw new Error(`${name} takes ${least === most ? least : `${least} to ${most}`} arguments, not ${args.length}`);
  if (name.endsWith('IFS') && (args.length - least) % 2 === 1) throw new Error(`${name} takes its conditions in pairs`);
  const wrong = args.findIndex((argument, place) => isTestedRange(name, place) && !mayBeRange(argument));
  if (wrong >= 0) throw new Error(`argument ${wrong + 1} of ${name} must be a range`);
}

function checkTree(value: unknown, parameters: Set<string>): void {
  if (typeof value !== 'object' || value === null) return;
  const node = value as AstExpression;
  if (node.type === 'Literal' && typeof node.value === 'string' && node.value.length > MAX_TEXT_LENGTH)
    throw new Error(`a text in a formula holds at most ${MAX_TEXT_LENGTH} characters, so join shorter ones with &`);
  if (node.type === 'Literal' && typeof node.value === 'number' && !Number.isFinite(node.value))
    throw new Error(`${node.raw} is too large`);
  if (node.type === 'ArrayExpression' && node.elements.some(({ length }) => length !== node.elements[0]!.length))
    throw new Error('the rows of an array differ in length');
  const name = node.type === 'CallExpression' ? node.callee.name?.toUpperCase() : undefined;
  if (node.type === 'CallExpression' && name && !parameters.has(name)) checkCall(name, node.arguments);
  for (const child of Object.values(node)) checkTree(child, parameters);
}

/** The parser binds `#` more loosely than a sign, so it would reject `-A1#`. A whole column stands in for the spill. */
const withoutSpills = (tokens: Token[]): Token[] =>
  tokens.flatMap((token, index) => {
    if (isReference(token) && tokens[index + 1]?.value === '#') return { type: tokenTypes.REF_BEAM, value: 'A:A' };
    return token.value === '#' && isReference(tokens[index - 1]) ? [] : token;
  });

export function readTokens(typed: string): { tokens: TypedToken[]; tree: AstExpression } {
  const formula = typed.trim().replace(/^=/, '');
  if (formula.length > MAX_FORMULA_LENGTH)
    throw badArgument(`a formula holds at most ${MAX_FORMULA_LENGTH} characters. Split it over several cells.`);
  const refuse = (error: unknown, advice: string): Error =>
    badArgument(
      `${quote(typed.length > 100 ? `${typed.slice(0, 100)}…` : typed)} is not a formula (${(error as Error).message}). ${advice}`,
    );
  const tokens: TypedToken[] = tokenize(formula);
  let tree: AstExpression;
  try {
    if (/[^\P{Cc}\t\n\r]/u.test(formula)) throw new Error('a control character');
    markParameters(tokens.filter((token) => !isSpace(token)));
    tree = parse(withoutSpills(tokens));
  } catch (error) {
    throw refuse(error, 'Use English names, and commas between arguments.');
  }
  try {
    checkTree(tree, new Set(tokens.flatMap(({ prefix, value }) => (prefix ? value.toUpperCase() : []))));
  } catch (error) {
    throw refuse(error, 'Excel would not open the workbook with it.');
  }
  return { tokens, tree };
}
