import { parseIso } from '../dates';
import { CellKind } from '../grid/grid';
import { DAY } from '../grid/value';
import type { NumberRole } from '../number-format';
import type { Tag } from '../xml/tag';
import type { CellRun } from './repeats';

/** The day on which a bare time lies. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const YEAR = 366 * DAY;

function setTime(cell: CellRun, milliseconds: number, role: NumberRole | undefined): void {
  const isClock = role !== 'duration' && milliseconds >= 0 && milliseconds < DAY;
  // A date that is shown as a time of day is saved as all the hours since day 0.
  const isDate = role === 'time' && milliseconds > YEAR && milliseconds < 8000 * YEAR;
  cell.kind = isClock ? CellKind.Time : isDate ? CellKind.Date : CellKind.Duration;
  cell.value = isDate ? DAY_ZERO + milliseconds : milliseconds;
}

function setIso(cell: CellRun, text: string | undefined, role: NumberRole | undefined): void {
  const parsed = parseIso(text?.trim() ?? '');
  if (!parsed) cell.text = text ?? '';
  else if (parsed.kind !== CellKind.Date) setTime(cell, parsed.value, role);
  else if (parsed.value >= DAY_ZERO && parsed.value < DAY_ZERO + DAY) setTime(cell, parsed.value - DAY_ZERO, role);
  else [cell.kind, cell.value] = [CellKind.Date, parsed.value];
}

/** Gives a cell the value that its attributes hold. Where they hold none it stays blank, and its paragraphs decide. */
export function readValue(tag: Tag, type: string, cell: CellRun, role: NumberRole | undefined): void {
  switch (type) {
    case 'float':
    case 'percentage':
    case 'currency':
      cell.value = Number(tag.get('value') || NaN);
      if (Number.isFinite(cell.value)) cell.kind = CellKind.Number;
      break;
    case 'boolean':
      if (tag.get('boolean-value') !== undefined) cell.kind = CellKind.Boolean;
      cell.value = Number(tag.flag('boolean-value'));
      break;
    case 'date':
      return setIso(cell, tag.get('date-value'), role);
    case 'time':
      return setIso(cell, tag.get('time-value'), role);
    default:
      cell.text = tag.get('string-value') ?? '';
  }
}
