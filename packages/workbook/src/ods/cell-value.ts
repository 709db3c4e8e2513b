import { isCalendarDate, parseIso, showsDuration, toMilliseconds } from '../dates';
import { CellKind } from '../grid/grid';
import { DAY } from '../grid/value';
import { losesDigits } from '../long-integer';
import type { NumberRole } from '../number-format';
import type { Tag } from '../xml/tag';
import type { CellRun } from './repeats';

/** Sets a time that is given as the milliseconds since the null date. */
function setTime(cell: CellRun, milliseconds: number, role: NumberRole, nullDate: number): void {
  // A time value with no style to say otherwise is a time of day or a duration, however long.
  if (
    showsDuration(
      milliseconds,
      role === 'number' && milliseconds >= DAY ? 'duration' : role === 'number' ? 'time' : role,
    )
  )
    [cell.kind, cell.value] = [CellKind.Duration, milliseconds];
  else if (milliseconds >= 0 && milliseconds < DAY) [cell.kind, cell.value] = [CellKind.Time, milliseconds];
  else if (isCalendarDate(nullDate + milliseconds)) [cell.kind, cell.value] = [CellKind.Date, nullDate + milliseconds];
  else [cell.kind, cell.value] = [CellKind.Duration, milliseconds];
}

function setIso(cell: CellRun, text: string | undefined, role: NumberRole, nullDate: number): void {
  const parsed = parseIso(text?.trim() ?? '');
  if (!parsed) cell.text = text ?? '';
  else if (parsed.kind !== CellKind.Date) setTime(cell, parsed.value, role, nullDate);
  else {
    // A bare time lies on the null date, which in the 1904 calendar is a day like any other.
    const elapsed = parsed.value - nullDate;
    const isOnNullDate = elapsed >= 0 && elapsed < DAY && (role === 'time' || nullDate < Date.UTC(1900, 0));
    if (isOnNullDate || (elapsed >= 0 && showsDuration(elapsed, role))) setTime(cell, elapsed, role, nullDate);
    else [cell.kind, cell.value] = [CellKind.Date, parsed.value];
  }
}

function setNumber(cell: CellRun, text: string | undefined, role: NumberRole, nullDate: number): void {
  const number = Number(text || NaN);
  if (!Number.isFinite(number)) return;
  const elapsed = role === 'number' ? NaN : toMilliseconds(number);
  if (isCalendarDate(nullDate + elapsed)) setTime(cell, elapsed, role, nullDate);
  else if (losesDigits(text!, number)) cell.text = text!.trim();
  else [cell.kind, cell.value] = [CellKind.Number, number];
}

/** Gives a cell the value that its attributes hold. Where they hold none it stays blank, and its paragraphs decide. */
export function readValue(tag: Tag, type: string, cell: CellRun, role: NumberRole, nullDate: number): void {
  switch (type) {
    case 'float':
    case 'percentage':
    case 'currency':
      return setNumber(cell, tag.get('value'), role, nullDate);
    case 'boolean':
      if (tag.get('boolean-value') !== undefined) cell.kind = CellKind.Boolean;
      cell.value = Number(tag.flag('boolean-value'));
      break;
    case 'date':
      return setIso(cell, tag.get('date-value'), role, nullDate);
    case 'time':
      return setIso(cell, tag.get('time-value'), role, nullDate);
    default:
      cell.text = tag.get('string-value') ?? '';
  }
}
