import { isCalendarDate, parseIso, showsDuration, toMilliseconds } from '../dates';
import { CellKind } from '../grid/grid';
import { DAY } from '../grid/value';
import { type FormatRole, type NumberRole, resolveRole } from '../number-format';
import type { Tag } from '../xml/tag';
import type { CellRun } from './repeats';

/** Sets a time that is given as the milliseconds since the null date. */
function setTime(cell: CellRun, elapsed: number, role: NumberRole, nullDate: number): void {
  const isClock = role !== 'duration' && elapsed >= 0 && elapsed < DAY;
  // A date that is shown as a time of day is saved as all the hours since the null date.
  const isDate = !isClock && role !== 'number' && !showsDuration(elapsed, role) && isCalendarDate(nullDate + elapsed);
  cell.kind = isClock ? CellKind.Time : isDate ? CellKind.Date : CellKind.Duration;
  cell.value = isDate ? nullDate + elapsed : elapsed;
}

function setIso(cell: CellRun, text: string | undefined, formatRole: FormatRole, nullDate: number): void {
  const parsed = parseIso(text?.trim() ?? '');
  const elapsed = !parsed ? 0 : parsed.kind === CellKind.Date ? parsed.value - nullDate : parsed.value;
  const role = resolveRole(formatRole, elapsed / DAY);
  if (!parsed) cell.text = text ?? '';
  else if (parsed.kind !== CellKind.Date) setTime(cell, parsed.value, role, nullDate);
  else {
    // A bare time lies on the null date, which in the 1904 calendar is a day like any other.
    const isOnNullDate = elapsed >= 0 && elapsed < DAY && (role === 'time' || nullDate < Date.UTC(1900, 0));
    if (isOnNullDate || (elapsed >= 0 && showsDuration(elapsed, role))) setTime(cell, elapsed, role, nullDate);
    else [cell.kind, cell.value] = [CellKind.Date, parsed.value];
  }
}

function setNumber(cell: CellRun, text: string | undefined, formatRole: FormatRole, nullDate: number): void {
  const number = Number(text || NaN);
  if (!Number.isFinite(number)) return;
  const role = resolveRole(formatRole, number);
  const elapsed = role === 'number' ? NaN : toMilliseconds(number);
  if (isCalendarDate(nullDate + elapsed)) setTime(cell, elapsed, role, nullDate);
  else [cell.kind, cell.value] = [CellKind.Number, number];
}

/** Gives a cell the value that its attributes hold. Where they hold none it stays blank, and its paragraphs decide. */
export function readValue(tag: Tag, type: string, cell: CellRun, role: FormatRole, nullDate: number): void {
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
