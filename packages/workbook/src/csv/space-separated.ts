import { Form } from '../text/values/parsed-text';
import { ValueParser } from '../text/values/parser';
import type { TextOptions } from '../workbook';
import type { SampledField } from './sample';

/** Gives the fields of a line, from the first column on. Rows count from 0. A line that is no row gives nothing. */
export type LineSplitter = (line: string, row: number) => string[] | undefined;

const FIELD = /"((?:[^"\\]|\\.|"")*)"(?![^ \t])|[^ \t]+/g;
const MAX_TITLE_LINES = 10;

/** A number, date or time, or what stands for a missing one. */
export const looksLikeValue = (text: string): boolean =>
  /^(?:[-+(]?[$€£]?\.?\d[\d.,:/-]*(?:[eE][-+]?\d+|T[\d:.]+Z?)?[%)]?|NA|NaN|nan|-|\.\.?)$/.test(text);

const splitAtSpaces = (line: string): SampledField[] =>
  Array.from(line.matchAll(FIELD), ([whole, quoted]) => ({
    text: quoted?.replace(/["\\]"/g, '"') ?? whole,
    isQuoted: quoted !== undefined,
    isMisquoted: false,
  }));

/** Whether the spaces lie inside the values of one column: `2025-03-01 09:30`, `USD 5`, `12 kg`, `Room 101`. */
function isOneColumn(lines: string[], rows: SampledField[][], hasHeader: boolean, options: TextOptions): boolean {
  const parser = new ValueParser(options);
  // `10 340` may be one number, unless a header names two columns.
  const isOneValue = (line: string): boolean =>
    parser.parse(line).form > Form.Error && !(hasHeader && /^[-\d\s.,]+$/.test(line));
  if (lines.every(isOneValue)) return true;
  const columns = rows[0]!.map((_, column) => rows.map((row) => row[column]!));
  if (columns.some((fields) => fields.every(({ isQuoted }) => isQuoted))) return false;
  const texts = columns.filter((fields) => !fields.every(({ text }) => looksLikeValue(text)));
  if (texts.length === columns.length || (!hasHeader && texts.length >= columns.length / 2)) return true;
  return columns.length === 2 && texts.some((fields) => fields.every(({ text }) => text === fields[0]!.text));
}

/**
 * Recognises columns with runs of spaces between them: below any titles, every line has as many fields, and some
 * column holds only values or quoted text.
 */
export function guessSpaceSeparated(lines: string[], options: TextOptions): LineSplitter | undefined {
  const filled = lines.flatMap((line, row) =>
    /^\s*(?:#|$)/.test(line) ? [] : { line, row, fields: splitAtSpaces(line) },
  );
  const width = filled.at(-1)?.fields.length ?? 0;
  const start = filled.findLastIndex(({ fields }) => fields.length !== width) + 1;
  if (width < 2 || start > MAX_TITLE_LINES || filled.length - start < 2) return undefined;

  const hasValue = (fields: SampledField[]): boolean =>
    fields.some(({ text, isQuoted }) => !isQuoted && looksLikeValue(text));
  const above = start === 1 ? filled[0]!.fields : [];
  // R leaves out the header of the row names.
  const isShort =
    above.length === width - 1 && !hasValue(above) && (width > 3 || above.every(({ isQuoted }) => isQuoted));
  const hasFullHeader = !isShort && !hasValue(filled[start]!.fields);
  const hasHeader = isShort || hasFullHeader;
  // A header of another width, as `Address` is over `12 Main Street`, names one column.
  if (start > 0 && !hasHeader && (width < 4 || filled[start - 1]!.line.includes(','))) return undefined;
  if (hasFullHeader && filled[start]!.fields.some(({ text, isQuoted }) => !isQuoted && text.includes(',')))
    return undefined;
  const body = filled.slice(hasFullHeader ? start + 1 : start);
  const [bodyLines, bodyRows] = [body.map(({ line }) => line), body.map(({ fields }) => fields)];
  if (body.length < 2 || isOneColumn(bodyLines, bodyRows, hasHeader, options)) return undefined;

  const firstRow = filled[isShort ? 0 : start]!.row;
  return (line, row) => {
    if (row < firstRow || line.startsWith('#')) return [line.trim()];
    const fields = splitAtSpaces(line).map(({ text }) => text);
    return isShort && row === firstRow ? ['', ...fields] : fields;
  };
}
