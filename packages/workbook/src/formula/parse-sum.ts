import { parseArea } from '../grid/area';

/** A row or a column of a reference. One that is `fixed`, as by `$`, stays when its formula is copied. */
export interface Coordinate {
  index: number;
  fixed: boolean;
}

/** One cell or range that a sum adds. */
export interface Term {
  top: Coordinate;
  left: Coordinate;
  bottom: Coordinate;
  right: Coordinate;
}

/** Rounding a sum, or hiding its error, leaves it a sum. */
const WRAPPER = /^\+?(?:ROUND(?:UP|DOWN)?|IFERROR)\((.+),(?:-?\d+|"[^"]*")\)$/;
/** 9 and 109 choose the sum among the calculations that these functions offer. */
const SUM_CALL = /(?:SUM\(|SUBTOTAL\((?:9|109),|(?:_XLFN\.)?AGGREGATE\(9,\d,)/g;
const REFERENCE = /^(\$?)([A-Z]{1,3})(\$?)(\d{1,7})(?::(\$?)([A-Z]{1,3})(\$?)(\d{1,7}))?$/;
/** A name before a bracket is a function, and once the sums are gone it is another one. */
const OTHER_FUNCTION = /\w\(/;

function parseTerm(text: string): Term | undefined {
  const match = REFERENCE.exec(text);
  const area = match && parseArea(text);
  if (!area) return undefined;
  const [, fixesLeft, , fixesTop, , fixesRight = fixesLeft, , fixesBottom = fixesTop] = match;
  return {
    top: { index: area.top, fixed: fixesTop === '$' },
    left: { index: area.left, fixed: fixesLeft === '$' },
    bottom: { index: area.bottom, fixed: fixesBottom === '$' },
    right: { index: area.right, fixed: fixesRight === '$' },
  };
}

/**
 * What a formula in A1 notation adds, if adding cells of its own sheet is all that it does:
 * `SUM(B2:B9)`, `SUBTOTAL(9,B2:B9)`, `B4+B9` or `ROUND(SUM(B2:B4,B7),2)`.
 */
export function parseSum(formula: string): Term[] | undefined {
  const compact = formula.replace(/^=|\s/g, '').toUpperCase();
  const calculation = WRAPPER.exec(compact)?.[1] ?? compact;
  const bare = calculation.replace(SUM_CALL, '(');
  if (OTHER_FUNCTION.test(bare)) return undefined;
  const terms: Term[] = [];
  for (const text of bare.split(/[+,()]+/)) {
    if (text === '') continue;
    const term = parseTerm(text);
    if (!term) return undefined;
    terms.push(term);
  }
  // `=B4` only repeats a cell, while `=SUM(B4)` is the total of a group of one.
  return terms.length > (bare === calculation ? 1 : 0) ? terms : undefined;
}

const TABLE_COLUMN_SUM = /^=?(?:SUM\(|SUBTOTAL\((?:9|109),)[^[\]()]*\[([^[\]#@]+)\]\)$/i;
const TABLE_ROW_SUM = /^=?SUM\([^[\]()]*\[(?:\[#This Row\], ?|@)\[([^[\]]+)\]:\[([^[\]]+)\]\]\)$/i;

/** A sum that names the columns of a declared table: one whole column, or a run of them in the formula's own row. */
export type TableSum = { along: 'column'; name: string } | { along: 'row'; firstName: string; lastName: string };

/** Reads `SUBTOTAL(109,Sales[Amount])` and `SUM(Sales[[#This Row],[Q1]:[Q4]])`. */
export function parseTableSum(formula: string): TableSum | undefined {
  const unescape = (name: string): string => name.replace(/'(.)/g, '$1');
  const [, name] = TABLE_COLUMN_SUM.exec(formula) ?? [];
  if (name) return { along: 'column', name: unescape(name) };
  const [, first, last] = TABLE_ROW_SUM.exec(formula) ?? [];
  return first && last ? { along: 'row', firstName: unescape(first), lastName: unescape(last) } : undefined;
}
