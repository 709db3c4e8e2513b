// The words of --set, --move and --define-name: a place, =, and what it gets.
import type { CellValue } from '@eparse/edit';
import { UsageError } from '../../grammar/usage-error';

/** A sheet's name that holds = is quoted, as in a formula. */
const ASSIGNMENT = /^((?:'(?:[^']|'')+'!)?[^=]+)=([^]*)$/;

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?))?$/;
/** Excel keeps this many digits of a number. */
const MAX_DIGITS = 15;

export function splitAssignment(word: string, flag: string, example: string): [place: string, value: string] {
  const [, place, value] = ASSIGNMENT.exec(word) ?? [];
  if (place === undefined || value === undefined)
    throw new UsageError(`${flag} cannot be ${JSON.stringify(word)}. Write it as '${example}'.`);
  return [place, value];
}

function readDate(text: string): Date | undefined {
  const [, day, time = '00:00'] = ISO_DATE.exec(text) ?? [];
  const date = new Date(`${day}T${time}Z`);
  // JavaScript would take 30 February for a day in March.
  return day !== undefined && !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day) ? date : undefined;
}

/** Only what a cell holds without loss is converted, so `007` and a 19-digit id stay text. */
export function readValue(text: string): CellValue {
  if (text.startsWith('=')) return { formula: text.slice(1) };
  if (text.startsWith("'")) return text.slice(1);
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  if (NUMBER.test(text) && text.replace(/\D/g, '').replace(/^0+/, '').length <= MAX_DIGITS) return Number(text);
  return readDate(text) ?? text;
}
