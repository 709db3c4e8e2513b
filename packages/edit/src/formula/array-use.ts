// Excel reads an ordinary formula in a file the old way: where one value is expected, it takes one cell of a range,
// and shows `@`. A formula that works on several values at once must be stored as a dynamic array instead.
import { type AstExpression, type CallExpression, parseA1Range, parseStructRef, type Token } from '@borgar/fx/xlsx';
import { isTestedRange, toNames } from './functions';
import type { Names } from './stored-form';

const GIVE_ARRAYS = toNames(
  `ANCHORARRAY BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER FREQUENCY GROUPBY GROWTH HSTACK LINEST
  LOGEST MAKEARRAY MAP MINVERSE MMULT MODE.MULT MUNIT PIVOTBY RANDARRAY SCAN SEQUENCE SORT SORTBY STOCKHISTORY
  TAKE TEXTSPLIT TOCOL TOROW TRANSPOSE TREND TRIMRANGE UNIQUE VSTACK WRAPCOLS WRAPROWS`,
);
const MAY_GIVE_ARRAYS = toNames('FILTERXML INDIRECT REDUCE REGEXEXTRACT');
/** These take several values in any argument. */
const TAKE_RANGES = toNames(
  `AGGREGATE AND AREAS AVERAGE AVERAGEA COLUMNS CONCAT CORREL COUNT COUNTA COUNTBLANK DAVERAGE DCOUNT DGET DMAX
  DMIN DSUM GEOMEAN INTERCEPT IRR MAX MAXA MEDIAN MIN MINA MODE NPV OR PRODUCT ROWS SINGLE SLOPE STDEV STDEV.P
  STDEV.S STDEVP SUBTOTAL SUM SUMPRODUCT SUMSQ TEXTJOIN VAR VAR.P VAR.S VARP XIRR XNPV XOR`,
);
/** The places, from 0, of the arguments in which the other functions take several values. */
const RANGE_ARGUMENTS: [names: Set<string>, places: number[]][] = [
  [toNames('INDEX LARGE OFFSET PERCENTILE PERCENTILE.INC QUARTILE QUARTILE.INC SMALL'), [0]],
  [toNames('HLOOKUP MATCH RANK RANK.AVG RANK.EQ VLOOKUP XMATCH'), [1]],
  [toNames('FORECAST LOOKUP XLOOKUP'), [1, 2]],
  [toNames('NETWORKDAYS WORKDAY'), [2]],
];

const takesRange = (name: string, place: number): boolean =>
  isTestedRange(name, place) ??
  (TAKE_RANGES.has(name) || RANGE_ARGUMENTS.some(([names, places]) => names.has(name) && places.includes(place)));

/** Undefined for anything but plain cells. */
function measureRange(text: string): { isTall: boolean; isWide: boolean } | undefined {
  const range = parseA1Range(text.slice(text.lastIndexOf('!') + 1));
  if (!range) return undefined;
  const differ = (first?: number | null, last?: number | null): boolean =>
    typeof first !== 'number' || first !== (last ?? first);
  return { isTall: differ(range.top, range.bottom), isWide: differ(range.left, range.right) };
}

/** Whether a lookup in this argument finds one cell, and not a row or a column of them. */
function isOneLine(node: AstExpression | null | undefined): boolean {
  if (node?.type !== 'ReferenceIdentifier') return false;
  const size = measureRange(node.value);
  return size ? !(size.isTall && size.isWide) : parseStructRef(node.value)?.columns?.length === 1;
}

/** Whether the arguments of a function that returns a reference may make it several cells. */
function mayPickSeveral(name: string, args: (AstExpression | null)[]): boolean {
  if (name === 'XLOOKUP') return !isOneLine(args[2]);
  if (name === 'OFFSET') return args.length > 3;
  const isWholeLine = (index: AstExpression | null): boolean =>
    !index || (index.type === 'Literal' && index.value === 0);
  return name === 'INDEX' && (args.slice(1).some(isWholeLine) || (args.length === 2 && !isOneLine(args[0])));
}

/** Each method returns whether its expression may give several values. */
class ArrayFinder {
  /** Whether the old way of reading would lose values. */
  needsArrays = false;
  private readonly parameters = new Map<string, boolean>();

  constructor(private readonly names: Names) {}

  /** For a place where the old way takes one value. */
  visitSingle(node: AstExpression | null, isInArray = false): boolean {
    const isSeveral = this.visit(node, isInArray);
    this.needsArrays ||= isSeveral && !isInArray;
    return isSeveral;
  }

  /** `isInArray` is for the operators inside `SUMPRODUCT`, which have always taken arrays. */
  private visit(node: AstExpression | null, isInArray: boolean): boolean {
    switch (node?.type) {
      case 'ReferenceIdentifier':
        return node.kind === 'name' ? this.visitName(node.value) : this.visitCells(node.value);
      case 'ArrayExpression':
        return true;
      case 'UnaryExpression':
      case 'BinaryExpression': {
        if (!['@', '#', ':', ' ', ','].includes(node.operator))
          return node.arguments.map((operand) => this.visitSingle(operand, isInArray)).includes(true);
        for (const operand of node.arguments) this.visit(operand, isInArray);
        return node.operator !== '@';
      }
      case 'LetExpression':
        for (const { id, init } of node.declarations)
          this.parameters.set(id.name.toUpperCase(), this.visitSingle(init));
        return this.visit(node.body, false);
      case 'CallExpression':
        return this.visitCall(node);
      default:
        return false;
    }
  }

  private visitCells(text: string): boolean {
    const size = measureRange(text);
    if (size) return size.isTall || size.isWide;
    const { sections, columns } = parseStructRef(text) ?? {};
    const isOneRow = sections?.length === 1 && ['this row', 'headers', 'totals'].includes(sections[0]!);
    return !isOneRow || columns?.length !== 1;
  }

  private visitName(name: string): boolean {
    const meaning = this.names.findMeaning(name);
    const parameter = this.parameters.get(name.toUpperCase());
    if (parameter !== undefined || meaning === undefined) return parameter ?? this.names.findTable(name) !== undefined;
    return !Number.isFinite(Number(meaning)) && this.visitCells(meaning);
  }

  private visitCall({ callee, arguments: args }: CallExpression): boolean {
    const name = callee.name?.toUpperCase() ?? '';
    const lifted = args.map((argument, place) => {
      if (!takesRange(name, place)) return this.visitSingle(argument);
      this.visit(argument, name === 'SUMPRODUCT');
      return false;
    });
    const isLambda =
      callee.type !== 'Identifier' || this.parameters.has(name) || this.names.findMeaning(name) !== undefined;
    this.needsArrays ||= GIVE_ARRAYS.has(name) || isLambda;
    return (
      isLambda ||
      lifted.includes(true) ||
      GIVE_ARRAYS.has(name) ||
      MAY_GIVE_ARRAYS.has(name) ||
      mayPickSeveral(name, args)
    );
  }
}

/** Whether a typed formula must be stored as a dynamic array, to mean what it means when it is typed into Excel. */
export function usesArrays(tokens: Token[], tree: AstExpression, names: Names): boolean {
  if (tokens.some(({ value }) => value === '#' || value === '@')) return true;
  const finder = new ArrayFinder(names);
  finder.visitSingle(tree);
  return finder.needsArrays;
}

/** Whether all of the formula is a call that fills several cells. */
export const isArrayCall = (tree: AstExpression): boolean =>
  tree.type === 'CallExpression' && GIVE_ARRAYS.has(tree.callee.name?.toUpperCase() ?? '');
