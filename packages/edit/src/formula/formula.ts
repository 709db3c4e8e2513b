import { parseA1Ref, type Token, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import { type Area, enclose, type Position } from '@eparse/workbook/internal';
import { isSingleCell, sameArea, WHOLE_SHEET } from '../areas';
import { type Change, toSheetKey } from '../changes/change';
import type { Changes, WasErased } from '../changes/log';
import { copyReference, formatReference, REF_ERROR, type Reference, withArea } from './reference';

/** A formula as its references to this workbook's cells, and the text between them. */
export type Formula = readonly (string | Reference)[];

/** Where a formula stands. */
export interface Origin {
  /** The sheet that a reference without a prefix means. A defined name or a chart has none. */
  sheetKey: string | undefined;
  cell?: Position;
}

function readReference({ type, value }: Token): Reference | undefined {
  if (type !== tokenTypes.REF_RANGE && type !== tokenTypes.REF_BEAM) return undefined;
  const parsed = parseA1Ref(value);
  // [0] is the workbook itself, and any other number an outside one.
  if (!parsed || !('range' in parsed) || (parsed.workbookName && parsed.workbookName !== '0')) return undefined;
  const { top, left, bottom, right, $top, $left, $bottom, $right } = parsed.range;
  const prefix = value.slice(0, value.lastIndexOf('!') + 1);
  const cells = value.slice(prefix.length);
  return {
    text: value,
    prefix,
    sheetKey: parsed.sheetName ? toSheetKey(parsed.sheetName) : undefined,
    separator: ['.:.', '.:', ':.', ':'].find((separator) => cells.includes(separator)),
    area: {
      top: top ?? 0,
      left: left ?? 0,
      bottom: bottom ?? WHOLE_SHEET.bottom,
      right: right ?? WHOLE_SHEET.right,
    },
    fixed: { top: !!$top, left: !!$left, bottom: !!$bottom, right: !!$right },
    hasRows: typeof top === 'number',
    hasColumns: typeof left === 'number',
    isSummed: false,
    isAlone: false,
  };
}

/** `Sales!A1:Sales!B2` comes as two references, and is one range. */
function joinCorners(first: Reference, last: Reference): Reference | undefined {
  if (first.sheetKey !== last.sheetKey || !isSingleCell(first.area!) || !isSingleCell(last.area!)) return undefined;
  return {
    ...first,
    text: `${first.text}:${last.text}`,
    separator: `:${last.prefix}`,
    area: enclose(first.area!, last.area!),
    fixed: { ...first.fixed, bottom: last.fixed.bottom, right: last.fixed.right },
  };
}

export function parseFormula(text: string): Formula {
  const tokens = tokenize(text);
  const parts: (string | Reference)[] = [];
  tokens.forEach((token, index) => {
    const before = tokens[index - 1]?.value;
    // #REF!A1 is on a sheet that is gone, and !A1 on whichever is active.
    const reference = before === REF_ERROR || before === '!' ? undefined : readReference(token);
    if (!reference) return void parts.push(token.value);
    reference.isSummed = tokens[index - 2]?.value.toUpperCase() === 'SUM' && tokens[index + 1]?.value === ')';
    reference.isAlone = tokens.length === 1;
    const earlier = before === ':' ? parts.at(-2) : undefined;
    const range = typeof earlier === 'object' ? joinCorners(earlier, reference) : undefined;
    if (range) parts.splice(-2, 2, range);
    else parts.push(reference);
  });
  return parts;
}

export function formatFormula(formula: Formula): string {
  let text = '';
  for (const part of formula) text += typeof part === 'string' ? part : formatReference(part);
  return text;
}

export const referencesIn = (formula: Formula): Reference[] => formula.filter((part) => typeof part !== 'string');

export const mapReferences = (formula: Formula, map: (reference: Reference) => Reference): Formula =>
  formula.map((part) => (typeof part === 'string' ? part : map(part)));

/** The formula as it reads when it is copied from one cell to another. */
export function copyFormula(formula: Formula, from: Position, to: Position): Formula {
  const [rows, columns] = [to.row - from.row, to.column - from.column];
  if (rows === 0 && columns === 0) return formula;
  return mapReferences(formula, (reference) => copyReference(reference, rows, columns));
}

/** A reference across sheets, `Jan:Mar!A1`, points at no one of them. */
export function findSheetKey(reference: Reference, origin: Origin): string | undefined {
  const named = reference.sheetKey ?? origin.sheetKey;
  return named?.includes(':') ? named.replace(/^(.*):\1$/, '$1') : named;
}

/** Gives each reference the range that `map` makes of its own. */
export function mapRanges(
  formula: Formula,
  origin: Origin,
  map: (area: Area, sheetKey: string | undefined, reference: Reference) => Area | undefined,
): Formula {
  return mapReferences(formula, (reference) => {
    if (!reference.area) return reference;
    const area = map(reference.area, findSheetKey(reference, origin), reference);
    return area && sameArea(area, reference.area) ? reference : withArea(reference, area);
  });
}

/** The formula after a change, pointing at the same cells as before. */
export const followChange = (formula: Formula, origin: Origin, change: Change): Formula =>
  mapRanges(formula, origin, (area, key, use) => (key === change.sheetKey ? change.mapRange(area, use) : area));

export const followInText = (text: string, origin: Origin, changes: Changes): string =>
  formatFormula(
    mapRanges(parseFormula(text), origin, (area, key, use) =>
      changes(key).mapRange(area, use, key === origin.sheetKey ? origin.cell : undefined),
    ),
  );

/** `text` is the formula as it was before the edits. */
export const readsErased = (text: string, origin: Origin, wasErased: WasErased): boolean =>
  referencesIn(parseFormula(text)).some((each) => wasErased(findSheetKey(each, origin) ?? '', each.area!));
