import {
  isLambdaNode,
  isLetDeclaratorNode,
  type LambdaExpression,
  type LetDeclarator,
  type Node,
  parse,
  parseStructRef,
  stringifyStructRef,
  type Token,
  tokenize,
  tokenTypes,
} from '@borgar/fx/xlsx';
import { badArgument, quote } from '../errors';

const MAX_FORMULA_LENGTH = 8192;

/** A file holds the functions that came after Excel 2007 with a prefix, and Excel shows #NAME? without it. */
const NEWER_FUNCTIONS = new Set(
  `ACOT ACOTH ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND
  BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV
  CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P
  COVARIANCE.S CSC CSCH DAYS DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV
  F.INV.RT F.TEST FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
  FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK
  HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA
  LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV
  NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC
  PERMUTATIONA PHI PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT
  REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST
  T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR
  UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR
  Z.TEST`.split(/\s+/),
);
const WORKSHEET_FUNCTIONS = new Set(['FILTER', 'SORT']);

/** The names, in upper case, that the formula's `LET` and `LAMBDA` calls declare. */
function findParameters(node: unknown, found = new Set<string>()): Set<string> {
  if (typeof node !== 'object' || node === null) return found;
  if (isLetDeclaratorNode(node as Node)) found.add((node as LetDeclarator).id.name.toUpperCase());
  if (isLambdaNode(node as Node))
    for (const { name } of (node as LambdaExpression).params) found.add(name.toUpperCase());
  for (const child of Object.values(node)) findParameters(child, found);
  return found;
}

function storedToken({ type, value }: Token, parameters: Set<string>, table: string | undefined): string {
  const name = value.toUpperCase();
  const isName = type === tokenTypes.FUNCTION || type === tokenTypes.REF_NAMED;
  if (isName && parameters.has(name) && !name.startsWith('_XLPM.')) return `_xlpm.${value}`;
  if (type === tokenTypes.FUNCTION && WORKSHEET_FUNCTIONS.has(name)) return `_xlfn._xlws.${name}`;
  if (type === tokenTypes.FUNCTION && NEWER_FUNCTIONS.has(name)) return `_xlfn.${name}`;
  const reference = type === tokenTypes.REF_STRUCT ? parseStructRef(value) : undefined;
  if (!reference) return value;
  if (!reference.table && !table) throw badArgument(`${value} stands outside a table. Put the table's name before it.`);
  // A file spells [@Count] as Stock[[#This Row],[Count]].
  return stringifyStructRef({ ...reference, table: reference.table || table }, { thisRow: true });
}

/** Checks a formula as a user types it, and spells it as a file holds it. `table` is the declared table around it. */
export function toStoredForm(typed: string, table?: string): string {
  const formula = typed.trim().replace(/^=/, '');
  if (formula.length > MAX_FORMULA_LENGTH)
    throw badArgument(`a formula holds at most ${MAX_FORMULA_LENGTH} characters. Split it over several cells.`);
  const tokens = tokenize(formula);
  let parameters: Set<string>;
  try {
    if (/[^\P{Cc}\t\n\r]/u.test(formula)) throw new Error('a control character');
    parameters = findParameters(parse(tokens));
  } catch (error) {
    const cause = (error as Error).message;
    throw badArgument(`${quote(typed)} is not a formula (${cause}). Use English names, and commas between arguments.`);
  }
  return tokens.map((token) => storedToken(token, parameters, table)).join('');
}
