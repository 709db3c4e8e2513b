import { NumberReader } from '../text/numbers';
import { delimiterOf } from '../text/options';
import type { TextOptions } from '../workbook';
import { SPACE } from '../xml/bytes';
import { type Dialect, LINE_FEED, Splitter } from './splitter';

/** Of two that fit equally, the first wins: text holds commas more often than tabs. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_BYTES = 32_768;
const SEPARATOR_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(?:\r*\n|\r|$)/i;

interface RowShape {
  fields: number;
  /** The delimiters that a space follows, as in prose. */
  spaced: number;
  /** The delimiters that a filled field follows with no space between. */
  tight: number;
  /** A quote stands next to some other delimiter. */
  isMisquoted: boolean;
}

function sampleOf(text: Buffer): Buffer {
  if (text.length <= SAMPLE_BYTES) return text;
  return text.subarray(0, text.lastIndexOf(LINE_FEED, SAMPLE_BYTES) + 1 || SAMPLE_BYTES);
}

/** The shapes of the rows that are not blank. */
function shapesOf(sample: Buffer, delimiter: string): RowShape[] {
  const shapes: RowShape[] = [];
  for (const field = new Splitter(sample, { delimiter, isSpaced: false }); field.next();) {
    const { column, start, end, isQuoted, endsRow } = field;
    if (column === 0 && endsRow && start === end) continue;
    if (column === 0) shapes.push({ fields: 0, spaced: 0, tight: 0, isMisquoted: false });
    const shape = shapes.at(-1)!;
    shape.fields++;
    if (column > 0 && start < end) shape[sample[isQuoted ? start - 2 : start] === SPACE ? 'spaced' : 'tight']++;
    shape.isMisquoted ||= field.isUnclosed;
  }
  return shapes;
}

/** Rows count for a delimiter when it splits them, and more so into as many fields as a neighbour has. */
function scoreOf(shapes: RowShape[], delimiter: string): number {
  let [score, split, matched] = [0, 0, 0];
  shapes.forEach(({ fields, spaced, tight, isMisquoted }, index) => {
    if (fields === 1) return;
    const isMatched = shapes[index - 1]?.fields === fields || shapes[index + 1]?.fields === fields;
    const isProse = delimiter !== '\t' && spaced > 0 && tight === 0;
    score += (isMatched ? 1 : 0.5) * (isProse ? 0.5 : 1) * (isMisquoted ? 0.25 : 1);
    split++;
    if (isMatched) matched++;
  });
  const isIncidental = delimiter !== ',' && 2 * split <= shapes.length && (matched === 0 || 10 * split < shapes.length);
  return isIncidental ? 0 : score;
}

/** One heading over lines such as `1,5`: the commas are part of the numbers. */
function isColumnOfNumbers(sample: Buffer, options: TextOptions): boolean {
  const lines = sample
    .toString()
    .trim()
    .split(/[\r\n]+/);
  if (lines[0]!.includes(',') && options.decimal !== ',') return false;
  const numbers = new NumberReader(options);
  return lines.every((line) => !line.includes(',') || numbers.read(line.trim()) !== undefined);
}

function guessDelimiter(sample: Buffer, options: TextOptions): string {
  let best = { delimiter: ',', score: 0 };
  const present = DELIMITERS.filter((delimiter) => sample.includes(delimiter));
  for (const delimiter of present) {
    const score = scoreOf(shapesOf(sample, delimiter), delimiter);
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter === ',' && best.score > 0 && isColumnOfNumbers(sample, options) ? '' : best.delimiter;
}

export interface Layout extends Dialect {
  /** The text after a `sep=` line, which, as in Excel, is not a row. */
  body: Buffer;
  /** The most fields that a sampled row has. */
  width: number;
}

export function findLayout(text: Buffer, options: TextOptions): Layout {
  const [line = '', declared] = SEPARATOR_LINE.exec(text.toString('utf8', 0, 1024)) ?? [];
  const body = text.subarray(Buffer.byteLength(line));
  const sample = sampleOf(body);
  const delimiter =
    options.delimiter === undefined ? (declared ?? guessDelimiter(sample, options)) : delimiterOf(options.delimiter);
  const shapes = shapesOf(sample, delimiter);
  return {
    body,
    delimiter,
    isSpaced: shapes.every(({ tight }) => tight === 0) && shapes.some(({ spaced }) => spaced > 0),
    width: shapes.reduce((most, { fields }) => Math.max(most, fields), 1),
  };
}
