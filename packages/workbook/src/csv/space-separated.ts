import { Form } from '../text/values/parsed-text';
import { ValueParser } from '../text/values/parser';
import type { TextOptions } from '../workbook';
import type { SampledField } from './sample';

/** Gives the fields of a line, from the first column on. Rows count from 0. A line that is no row gives nothing. */
export type LineSplitter = (line: string, row: number) => string[] | undefined;

interface Line {
  text: string;
  row: number;
  fields: SampledField[];
}

const FIELD = /"((?:[^"\\]|\\.|"")*)"(?![^ \t])|[^ \t]+/g;
const MAX_TITLE_LINES = 10;
const MAX_NOTE_LINES = 5;
/** Two words with one capital are one heading: `Product name`. */
const PHRASE = /^[A-Z][a-z]+ [a-z]+$/;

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
function isOneColumn(lines: Line[], hasHeader: boolean, options: TextOptions): boolean {
  const parser = new ValueParser(options);
  // `10 340` may be one number, unless a header names two columns.
  const isOneValue = ({ text }: Line): boolean =>
    parser.parse(text).form > Form.Error && !(hasHeader && options.thousands !== ' ' && /^[-\d\s.,]+$/.test(text));
  if (lines.every(isOneValue)) return true;
  const columns = lines[0]!.fields.map((_, column) => lines.map(({ fields }) => fields[column]!));
  if (columns.some((fields) => fields.every(({ isQuoted }) => isQuoted))) return false;
  const texts = columns.filter((fields) => !fields.every(({ text }) => looksLikeValue(text)));
  if (texts.length === columns.length || (!hasHeader && texts.length >= columns.length / 2)) return true;
  const mayBeUnit = columns.length === 2 && !lines.every(({ text }) => text.trim().includes('  '));
  return mayBeUnit && texts.some((fields) => fields.every(({ text }) => text === fields[0]!.text));
}

const hasValue = (fields: SampledField[]): boolean =>
  fields.some(({ text, isQuoted }) => !isQuoted && looksLikeValue(text));

/** The lines that are not blank, comments, or notes at the end. A note has words, and another width than the rows. */
function findContent(texts: string[]): Line[] {
  const lines = texts.flatMap((text, row) =>
    /^\s*(?:#|$)/.test(text) ? [] : { text, row, fields: splitAtSpaces(text) },
  );
  const middleWidth = lines[lines.length >> 1]?.fields.length;
  const end = lines.findLastIndex(({ text, fields }) => fields.length === middleWidth || !/[a-z]{3}/i.test(text)) + 1;
  return end > 3 && lines.length - end <= MAX_NOTE_LINES ? lines.slice(0, end) : lines;
}

/** Whether the first of a table's lines names its columns, or the line above does so but for the row names, as in R. */
function findHeader(lines: Line[], start: number): 'full' | 'short' | 'none' {
  const { fields } = lines[start]!;
  const above = start === 1 ? lines[0]!.fields : [];
  const isQuoted = above.every((field) => field.isQuoted);
  const isNameAndValues = fields.length === 3 && fields.every(({ text }, at) => looksLikeValue(text) === at > 0);
  const namesColumns = isQuoted || fields.length > 3 || (isNameAndValues && !PHRASE.test(lines[0]!.text));
  if (above.length === fields.length - 1 && !hasValue(above) && namesColumns) return 'short';
  return hasValue(fields) ? 'none' : 'full';
}

/**
 * Recognises columns with runs of spaces between them: between any titles and notes, every line has as many fields,
 * and some column holds only values or quoted text.
 */
export function guessSpaceSeparated(texts: string[], options: TextOptions): LineSplitter | undefined {
  const lines = findContent(texts);
  const width = lines.at(-1)?.fields.length ?? 0;
  const start = lines.findLastIndex(({ fields }) => fields.length !== width) + 1;
  if (width < 2 || start > MAX_TITLE_LINES || lines.length - start < 2) return undefined;

  const header = findHeader(lines, start);
  // A heading of another width, as `Address` is over `12 Main Street`, names one column.
  if (header === 'none' && start > 0 && (width < 4 || lines[start - 1]!.text.includes(','))) return undefined;
  const top = lines[header === 'short' ? 0 : start]!;
  const hasComma = top.fields.some(({ text, isQuoted }) => !isQuoted && text.includes(','));
  if (header !== 'none' && (hasComma || PHRASE.test(top.text))) return undefined;
  if (isOneColumn(lines.slice(header === 'full' ? start + 1 : start), header !== 'none', options)) return undefined;

  return (line, row) => {
    const fields = splitAtSpaces(line).map(({ text }) => text);
    if (header === 'short' && row === top.row) return ['', ...fields];
    const isNote = fields.length !== width && !fields.slice(0, 2).some(looksLikeValue);
    return row < top.row || line.startsWith('#') || isNote ? [line.trim()] : fields;
  };
}

/** Whether `5 120` under `Depth flow`, or under no header, may be two columns as well as one number. */
export function readsBothWays(texts: string[]): boolean {
  const lines = findContent(texts);
  const rows = lines[0] && !hasValue(lines[0].fields) ? lines.slice(1) : lines;
  return (
    rows.length > 1 &&
    lines.every(({ fields }) => fields.length === lines[0]!.fields.length) &&
    rows.every(({ text }) => /^-?\d{1,3}(?: [1-9]\d\d)+(?:[.,]\d+)?$/.test(text))
  );
}
