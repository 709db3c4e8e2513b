import { APOSTROPHE, BACKSLASH, LINE_FEED, QUOTE } from '../text/ascii';
import { decodeLatin1 } from '../text/bytes';
import { type SampledField, sampleRows, takeSample } from './sample';
import type { CsvDialect } from './splitter';

/** A file full of Windows paths is not searched to its end. */
const MAX_BACKSLASHES_SEEN = 10_000;
/** The share of text fields that a program which quotes with `'` is expected to have quoted. */
const MIN_QUOTED_SHARE = 0.8;

/** The broken quotes, and the rows that are not `width` fields wide. */
function countFaults(rows: SampledField[][], width: number): number {
  const isBroken = ({ text, isQuoted, isMisquoted }: SampledField): boolean =>
    isMisquoted || (!isQuoted && text.endsWith('"') && !text.slice(0, -1).includes('"') && !/\d"$/.test(text));
  return rows.reduce((sum, row) => sum + row.filter(isBroken).length + (row.length === width ? 0 : 1), 0);
}

/** The most common width, or the earliest of several. */
function usualWidth(rows: SampledField[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 1;
}

/** Where a backslash first stands before a quote, a delimiter or a line feed, or -1. It may be far into the file. */
function findEscape(body: Uint8Array, { delimiter, quote }: CsvDialect): number {
  const escapable = [quote, delimiter.charCodeAt(0), LINE_FEED];
  let at = body.indexOf(BACKSLASH);
  for (let seen = 0; at >= 0 && seen < MAX_BACKSLASHES_SEEN; seen++, at = body.indexOf(BACKSLASH, at + 1))
    if (escapable.includes(body[at + 1]!)) return at;
  return -1;
}

/** Backslashes escape only where that makes rows regular, since `"C:\data\"` is a whole field in RFC 4180. */
function withEscapes(body: Uint8Array, dialect: CsvDialect): CsvDialect {
  const escape = findEscape(body, dialect);
  if (escape < 0) return dialect;
  const escaping = { ...dialect, hasBackslashEscapes: true };
  const head = takeSample(body);
  const sample = escape < head.length ? head : takeSample(body.subarray(body.lastIndexOf(LINE_FEED, escape) + 1));
  const widths = [dialect, escaping].map((each) => usualWidth(sampleRows(head, each)));
  const [plainRows, escapedRows] = [sampleRows(sample, dialect), sampleRows(sample, escaping)];
  // Where every row has an escape, both readings are even, and only the first row tells the width.
  const firstWidth = sampleRows(head, dialect)[0]!.length;
  const width = widths.includes(firstWidth) ? firstWidth : widths[0]!;
  return countFaults(escapedRows, width) < countFaults(plainRows, width) ? escaping : dialect;
}

/** `'` is the quote where it makes rows regular or encloses nearly all text. `'007` and `'t Hooft` keep theirs. */
function withSingleQuotes(body: Uint8Array, dialect: CsvDialect): CsvDialect | undefined {
  const sample = takeSample(body);
  if (!sample.includes(APOSTROPHE) || !/(?:^|[,;|\t]) *'/m.test(decodeLatin1(sample))) return undefined;
  const doubleRows = sampleRows(sample, dialect);
  if (doubleRows.some((row) => row.some(({ isQuoted }) => isQuoted))) return undefined;
  const single = withEscapes(body, { ...dialect, quote: APOSTROPHE });
  const rows = sampleRows(sample, single);
  const width = usualWidth(rows);
  const fixed = countFaults(doubleRows, width) - countFaults(rows, width);
  if (fixed !== 0) return fixed > 0 ? single : undefined;
  const texts = rows.slice(1).flatMap((row) => row.filter(({ text }) => /^(?!null$).*[a-zÀ-\uffff]/i.test(text)));
  const quoted = texts.filter(({ isQuoted }) => isQuoted).length;
  const quotesHeader = rows[0]!.every(({ text, isQuoted }) => isQuoted || text === '');
  return quotesHeader || quoted >= Math.max(2, MIN_QUOTED_SHARE * texts.length) ? single : undefined;
}

/** Finds how a file quotes and escapes, starting from the dialect of RFC 4180. */
export const guessQuoting = (body: Uint8Array, dialect: CsvDialect): CsvDialect =>
  withSingleQuotes(body, dialect) ?? withEscapes(body, dialect);

/** Makes the function that gives the text of a field with escapes. */
export function createUnescaper({ quote, delimiter, hasBackslashEscapes }: CsvDialect): (field: string) => string {
  const mark = quote === QUOTE ? '"' : "'";
  const unifyLineEnds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, '\n');
  if (!hasBackslashEscapes) return (field) => unifyLineEnds(field.replaceAll(mark + mark, mark));
  // Any other backslash stays, as in `C:\new` or MySQL's `\N`.
  const escapable = `\\"'\n${delimiter}`;
  const pattern = new RegExp(String.raw`\\([^])|${mark}${mark}`, 'g');
  const unescape = (match: string, escaped?: string): string =>
    escaped === undefined ? mark : escapable.includes(escaped) ? escaped : match;
  return (field) => unifyLineEnds(field).replace(pattern, unescape);
}
