import { type Area, contains, LAST_INDEX, parseArea } from '@eparse/workbook/internal';
import { type Axis, otherAxis, spanAlong, WHOLE_SHEET } from '../areas';
import { badArgument, quote } from '../errors';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';

export interface Place {
  sheet: Sheet;
  area: Area;
}

/** Splits `'Q1 ''24'!B2` at its last `!`. Quotes are optional, since a shell has taken one pair already. */
export function splitSheet(book: Book, text: string): [sheet: string | undefined, rest: string] {
  if (typeof text !== 'string') throw badArgument("a range is given as text, such as 'Sales!B2:C4'.");
  const mark = text.lastIndexOf('!');
  if (mark < 0) return [undefined, text];
  const name = text.slice(0, mark);
  const isQuoted = name.length > 2 && name.startsWith("'") && name.endsWith("'") && !book.findSheet(name);
  return [isQuoted ? name.slice(1, -1).replaceAll("''", "'") : name, text.slice(mark + 1)];
}

function readArea(cells: string, whole: string, example: string): Area {
  const parsed = parseArea(cells);
  if (!parsed) throw badArgument(`${quote(whole)} is not a range. Write it as ${example}.`);
  const area = {
    ...parsed,
    bottom: parsed.bottom === LAST_INDEX ? WHOLE_SHEET.bottom : parsed.bottom,
    right: parsed.right === LAST_INDEX ? WHOLE_SHEET.right : parsed.right,
  };
  if (!contains(WHOLE_SHEET, area) || area.top > area.bottom || area.left > area.right)
    throw badArgument(`${quote(whole)} is off the sheet, which ends at XFD1048576.`);
  return area;
}

/** Reads `Sales!B2:C4`. Without a sheet it lies on `fallback`, or on the workbook's only one. */
export function findPlace(book: Book, range: string, fallback?: Sheet): Place {
  const [name, cells] = splitSheet(book, range);
  const area = readArea(cells, range, 'Sales!B2 or Sales!B2:C4');
  return { sheet: (name === undefined && fallback) || book.worksheet(name), area };
}

/** Reads `Sales!5:6` or `Sales!5` for rows, and `Sales!C:D` or `Sales!C` for columns. */
export function findLines(book: Book, range: string, axis: Axis): Place {
  const [name, lines] = splitSheet(book, range);
  const example = axis === 'rows' ? 'Sales!5 or Sales!5:6' : 'Sales!C or Sales!C:D';
  const area = readArea(lines.includes(':') ? lines : `${lines}:${lines}`, range, example);
  const across = otherAxis(axis);
  const isWhole =
    spanAlong(area, across).first === 0 && spanAlong(area, across).last === spanAlong(WHOLE_SHEET, across).last;
  if (!isWhole) throw badArgument(`${quote(range)} does not name whole ${axis}. Write it as ${example}.`);
  return { sheet: book.worksheet(name), area };
}
