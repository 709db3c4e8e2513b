import type { Position } from '../grid/area';
import type { SheetBuilder } from '../sheet-builder';
import { GREATER_THAN, QUOTE, SPACE, startsWith, ZERO } from '../xml/bytes';

const SHARED_ID = ' si="';
/** Marks the bytes that no sum holds: those of other operators, of other sheets, and of entities. */
const NOT_IN_SUM = new Uint8Array(256);
for (const character of '*/^&!=%') NOT_IN_SUM[character.charCodeAt(0)] = 1;

function readSharedId(bytes: Uint8Array, start: number, end: number): number | undefined {
  let at = start;
  while (at < end && !(bytes[at] === SPACE && startsWith(bytes, at, SHARED_ID))) at++;
  if (at === end) return undefined;
  let id = 0;
  for (at += SHARED_ID.length; at < end && bytes[at] !== QUOTE; at++) id = id * 10 + bytes[at]! - ZERO;
  return id;
}

/**
 * Notes a formula if it is a sum, without making a string of most others.
 * The bytes from `start` to `end` are what follows `<f`, up to the next tag.
 */
export function notePlainFormula(
  sheet: SheetBuilder,
  { row, column }: Position,
  bytes: Buffer,
  start: number,
  end: number,
): void {
  let tagEnd = start;
  while (tagEnd < end && bytes[tagEnd] !== GREATER_THAN) tagEnd++;
  for (let at = tagEnd + 1; at < end; at++) if (NOT_IN_SUM[bytes[at]!]) return;
  const sharedId = readSharedId(bytes, start, tagEnd);
  if (tagEnd + 1 < end) sheet.sums.add(row, column, bytes.toString(undefined, tagEnd + 1, end), sharedId);
  else if (sharedId !== undefined) sheet.sums.addShared(row, column, sharedId);
}
