import { LINE_FEED, SPACE } from '../text/ascii';
import { NumberReader } from '../text/values/numbers';
import { delimiterOf } from '../text/options';
import type { TextOptions } from '../workbook';
import { type Dialect, Splitter } from './splitter';

/** Of two that fit equally, the first wins: text holds commas more often than tabs. */
const DELIMITERS = ['\t', ';', '|', ','];
/** A comma before a space is prose, and one between digits may be part of a number. */
const OTHER_DELIMITER = /\||;(?! )|,(?![ \d])|\D,\d/;
const SAMPLE_BYTES = 32_768;
const SEPARATOR_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(?:\r*\n|\r|$)/i;

interface RowShape {
  fields: number;
  /** The delimiters that a space follows, as in prose. */
  spaced: number;
  /** The delimiters that a filled field follows with no space between. */
  tight: number;
  /** A field holds a tab, or a quote that some other delimiter would have paired. */
  isMisplit: boolean;
  /** The fields without quotes that hold some other delimiter. */
  impure: number;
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
    if (column === 0) shapes.push({ fields: 0, spaced: 0, tight: 0, isMisplit: false, impure: 0 });
    const shape = shapes.at(-1)!;
    shape.fields++;
    if (column > 0 && start < end) shape[sample[isQuoted ? start - 2 : start] === SPACE ? 'spaced' : 'tight']++;
    const bare = isQuoted ? '' : sample.toString('latin1', start, end);
    shape.isMisplit ||= field.isUnclosed || /\S\t+\S|[,;|]"/.test(bare);
    if (OTHER_DELIMITER.test(bare)) shape.impure++;
  }
  return shapes;
}

/** How well a row speaks for the delimiter that split it, from 0 to 1. */
function weightOf({ fields, spaced, tight, isMisplit, impure }: RowShape, delimiter: string): number {
  const isProse = delimiter !== '\t' && spaced > 0 && tight === 0;
  return (isMisplit ? 0.1 : 1) * (isProse ? 0.2 : 1) * (1 - impure / fields / 2);
}

/** Rows count for a delimiter when it splits them, and more so into as many fields as a neighbour has. */
function scoreOf(shapes: RowShape[], delimiter: string): number {
  let [score, split, matched, endsMatched] = [0, 0, 0, false];
  shapes.forEach((shape, index) => {
    const { fields } = shape;
    endsMatched = fields > 1 && (shapes[index - 1]?.fields === fields || shapes[index + 1]?.fields === fields);
    if (fields === 1) return;
    score += weightOf(shape, delimiter) * (endsMatched ? 1 : 0.5);
    split++;
    if (endsMatched) matched++;
  });
  // A few rows of a file of one column may hold any mark. The rows of a table come together, and after its titles.
  const isRare = matched === 0 ? 2 * split <= shapes.length : 10 * split < shapes.length && !endsMatched;
  return isRare && delimiter !== ',' ? 0 : score;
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

interface Split {
  delimiter: string;
  shapes: RowShape[];
}

const splitBy = (sample: Buffer, delimiter: string): Split => ({ delimiter, shapes: shapesOf(sample, delimiter) });

function bestSplit(sample: Buffer, options: TextOptions): Split {
  let best: Split | undefined;
  let bestScore = 0;
  const present = DELIMITERS.filter((delimiter) => sample.includes(delimiter));
  for (const delimiter of present) {
    const split = splitBy(sample, delimiter);
    const score = scoreOf(split.shapes, delimiter);
    if (score > bestScore) [best, bestScore] = [split, score];
  }
  if (best?.delimiter === ',' && isColumnOfNumbers(sample, options)) return splitBy(sample, '');
  return best ?? splitBy(sample, ',');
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
  const given = options.delimiter === undefined ? declared : delimiterOf(options.delimiter);
  const { delimiter, shapes } = given === undefined ? bestSplit(sample, options) : splitBy(sample, given);
  return {
    body,
    delimiter,
    isSpaced: shapes.every(({ tight }) => tight === 0) && shapes.some(({ spaced }) => spaced > 0),
    width: shapes.reduce((most, { fields }) => Math.max(most, fields), 1),
  };
}
