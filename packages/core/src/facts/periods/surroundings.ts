// The period of a whole table: from its corner, its title, its fields, the sheet's name or the file's name.
import { parseArea } from '@eparse/workbook';
import { toLabel } from '../../meaning/labels/label';
import { isSourceOrNote } from '../../meaning/words/captions';
import { namesCodes } from '../../meaning/words/headers';
import type { TableData } from '../../table/data';
import { readLevel } from './level';
import { agrees, hasPartOfYear, overlap, type PeriodParts, yearOf } from './period';
import { readPeriodText, SEVERAL } from './period-text';
import { findGrain, NAMES_OTHER_DATE } from './words';

export interface Surroundings {
  /** The nearest period. It has no year if none is stated. */
  parts: PeriodParts;
  /** Whether its year stands only in the name of the sheet or the file. */
  isFromName: boolean;
  /** What holds for each year of the table: `March` in the corner, or `Year ended 30 June` anywhere. */
  ofEachYear: PeriodParts;
}

type Stated = PeriodParts | typeof SEVERAL | undefined;

/** A month without a year counts only where it is all that the text says. */
function readText(text: string): Stated {
  const found = readPeriodText(toLabel(text));
  if (!found || found === SEVERAL) return found;
  const { parts, rest, isAmbiguous } = found;
  if (isAmbiguous) return SEVERAL;
  return parts.year !== undefined || rest === '' || parts.months === 12 ? parts : undefined;
}

/** `Month: March` and `Year | 2024`; or else the one date among the fields, or the two that bound a period. */
function readFields({ fields }: TableData): Stated[] {
  const entries = Object.entries(fields).filter(([label]) => !NAMES_OTHER_DATE.test(label) && !namesCodes(label));
  const named = entries.flatMap(([header, value]) => {
    const text = String(value);
    const read = findGrain(header) && readLevel({ texts: [text], header, isItems: false, dates: 'day' });
    return read?.(text)?.parts ?? [];
  });
  if (named.length > 0) return named;
  const dated = entries.flatMap(([, value]) => {
    const found = typeof value === 'string' ? readPeriodText(value) : undefined;
    return typeof found === 'object' &&
      found.rest === '' &&
      found.parts.year !== undefined &&
      value !== String(found.parts.year)
      ? [value]
      : [];
  });
  return [readText(dated.join(' to '))];
}

/** The lines between the title and the table, and above the title, nearest first. */
function listSubtitles({ captions, fields, found, sharedLines = [] }: TableData): string[] {
  const top = parseArea(found.range)?.top ?? 0;
  const inFields = new Set(
    Object.entries(fields).flatMap(([label, value]) => [String(value), `${label}: ${String(value)}`]),
  );
  const own = captions
    .filter(({ role, address }) => role === 'note' && (parseArea(address)?.top ?? top) < top)
    .map(({ text }) => toLabel(text));
  return [...sharedLines, ...own]
    .filter((text) => !inFields.has(text) && !NAMES_OTHER_DATE.test(text) && !isSourceOrNote(text))
    .reverse();
}

/** Names have no spaces: `sales2024`, `report_2024_03`, `outlook_jan_24`. */
const spaceName = (name: string): string =>
  name
    .replace(/(?<=(?:19|20)\d\d(?:_\d\d)?|\p{L}{3})_(?=\d\d(?!\d))/gu, '-')
    .replace(/_|(?<=\p{L})-?(?=(?:19|20)\d\d)|(?<=\d)-(?=\p{L})/gu, ' ');

const fileStem = (file: string | null): string => /([^/\\]*?)(?:\.[a-z]\w*)*(?:\?.*)?$/i.exec(file ?? '')![1]!;

export function readSurroundings(table: TableData): Surroundings {
  const corner = table.columns
    .filter(({ role }) => role === 'label')
    .flatMap(({ path }) => path.toReversed().map(readText));
  const near =
    table.period === undefined
      ? [...corner, readText(table.title ?? ''), ...readFields(table), ...listSubtitles(table).map(readText)]
      : [readText(table.period)];
  const sheet = readText(spaceName(table.sheet));
  let parts: PeriodParts = {};
  let isFromName = false;
  for (const [index, stated] of [...near, sheet, readText(spaceName(fileStem(table.file)))].entries()) {
    if (stated === SEVERAL) break;
    if (!stated) continue;
    parts = overlap(parts, stated) ? { ...parts, ...yearOf(stated) } : { ...stated, ...parts };
    isFromName = index >= near.length;
    if (parts.year !== undefined) break;
  }
  // `1990–2024` may be the title of each sheet of a series.
  if (
    typeof sheet === 'object' &&
    sheet.year !== undefined &&
    parts.lastYear! > parts.year! + 1 &&
    agrees(sheet, parts)
  )
    parts = sheet;
  const yearless = (list: Stated[]): PeriodParts[] =>
    list.filter((stated) => typeof stated === 'object').filter(({ year }) => year === undefined);
  // `Year: 2024` before `Month: 3`, or one title on a sheet for each month.
  if (!hasPartOfYear(parts) && table.period === undefined) parts = { ...yearless([...near, sheet])[0], ...parts };
  const yearEnd = near.filter((stated) => typeof stated === 'object').find(({ months }) => months === 12);
  const ofEachYear = yearless(corner)[0] ?? (yearEnd ? { month: yearEnd.month, months: yearEnd.months } : {});
  return { parts, isFromName, ofEachYear };
}
