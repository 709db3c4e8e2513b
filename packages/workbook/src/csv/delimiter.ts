import { SPACE } from '../text/ascii';
import { decodeLatin1, decodeUtf8 } from '../text/bytes';
import { NumberReader } from '../text/values/numbers';
import type { TextOptions } from '../workbook';
import { plainDialect, Splitter } from './splitter';

/** Of two that fit equally, the first wins: text holds commas more often than tabs. */
const DELIMITERS = ['\t', ';', '|', ','];
/** A comma before a space is prose, and one between digits may be part of a number. */
const OTHER_DELIMITER = /\||;(?! )|,(?![ \d])|\D,\d/;
/** The share of rows that must be as wide as a header for it to show the delimiter. */
const MIN_EVEN_SHARE = 0.9;

/** What a delimiter makes of one row. */
export interface RowShape {
  row: number;
  fields: number;
  /** The delimiters that a space follows, as in prose. */
  spaced: number;
  /** The delimiters that a filled field follows with no space between. */
  tight: number;
  /** A field holds a tab, or a quote that some other delimiter would have paired. */
  isMisplit: boolean;
  /** The fields without quotes that hold some other delimiter. */
  impure: number;
  /** A field is a number and nothing else. */
  hasNumber: boolean;
  /** The first field is, as an id would be. */
  startsWithNumber: boolean;
}

export interface Split {
  /** Empty for a file of one column. */
  delimiter: string;
  /** Of the rows that are not blank. */
  shapes: RowShape[];
}

export function splitBy(sample: Uint8Array, delimiter: string): Split {
  const shapes: RowShape[] = [];
  for (const field = new Splitter(sample, plainDialect(delimiter)); field.next();) {
    const { row, column, start, end, isQuoted, endsRow } = field;
    if (column === 0 && endsRow && start === end) continue;
    if (column === 0)
      shapes.push({
        row,
        fields: 0,
        spaced: 0,
        tight: 0,
        isMisplit: false,
        impure: 0,
        hasNumber: false,
        startsWithNumber: false,
      });
    const shape = shapes.at(-1)!;
    shape.fields++;
    if (column > 0 && start < end) shape[sample[isQuoted ? start - 2 : start] === SPACE ? 'spaced' : 'tight']++;
    const bare = isQuoted ? '' : decodeLatin1(sample, start, end);
    shape.isMisplit ||= field.isUnclosed || /\S\t+\S|[,;|]"/.test(bare);
    shape.hasNumber ||= /^-?\d+(?:[.,]\d+)?$/.test(bare);
    if (column === 0) shape.startsWithNumber = shape.hasNumber;
    if (OTHER_DELIMITER.test(bare)) shape.impure++;
  }
  return { delimiter, shapes };
}

const isProse = ({ spaced, tight }: RowShape, delimiter: string): boolean =>
  delimiter !== '\t' && spaced > 0 && tight === 0;

/** How strongly a row supports the delimiter that split it. */
function weighRow(shape: RowShape, delimiter: string): number {
  const { fields, isMisplit, impure, startsWithNumber } = shape;
  const purity = 1 - impure / fields / 2;
  return (isMisplit ? 0.1 : 1) * (isProse(shape, delimiter) ? 0.2 : 1) * (startsWithNumber ? 1.3 : 1) * purity;
}

/** Rows count for a delimiter when it splits them, and more so into as many fields as a neighbour has. */
function scoreSplit({ shapes, delimiter }: Split): number {
  let [score, split, matched, endsMatched] = [0, 0, 0, false];
  shapes.forEach((shape, index) => {
    const { fields } = shape;
    endsMatched = fields > 1 && (shapes[index - 1]?.fields === fields || shapes[index + 1]?.fields === fields);
    if (fields === 1) return;
    score += weighRow(shape, delimiter) * (endsMatched ? 1 : 0.5);
    split++;
    if (endsMatched) matched++;
  });
  // A few rows of a file of one column may hold any mark. The rows of a table come together, and after its titles.
  const isRare = matched === 0 ? 2 * split <= shapes.length : 10 * split < shapes.length && !endsMatched;
  return isRare && delimiter !== ',' ? 0 : score;
}

/** Whether `rival` splits a header that `best` leaves whole, and the rows below alike. `best` then only joins lists. */
function splitsHeaderToo(rival: Split, best: Split): boolean {
  const firstSplit = best.shapes.findIndex(({ fields }) => fields > 1);
  const headerRow = best.shapes[firstSplit - 1]?.row ?? Infinity;
  const [header, ...rows] = rival.shapes.filter(({ row }) => row >= headerRow);
  if (!header || header.fields === 1) return false;
  // A title may have a comma and a space. `Town; Weight` over `Bonn; 1,5` is a header, though it is spaced like prose.
  if (rival.delimiter === ',' && isProse(header, ',')) return false;
  const even = rows.filter(({ fields, isMisplit }) => fields === header.fields && !isMisplit);
  return even.length > 0 && even[0] === rows[0] && even.length >= MIN_EVEN_SHARE * rows.length;
}

/** One heading over lists of words, such as `Action|Crime` and `Drama`. The rows of a table would be equally wide. */
function isColumnOfLists({ delimiter, shapes: [heading, ...rows] }: Split): boolean {
  if (!'|;'.includes(delimiter) || heading?.fields !== 1 || rows.some(({ hasNumber }) => hasNumber)) return false;
  const lists = rows.slice(rows.findIndex(({ fields }) => fields > 1));
  const changes = lists.filter(({ fields }, index) => index > 0 && fields !== lists[index - 1]!.fields);
  return changes.length >= Math.max(2, lists.length / 2);
}

/** One heading over lines such as `1,5`: the commas are part of the numbers. */
function isColumnOfNumbers(sample: Uint8Array, options: TextOptions): boolean {
  const lines = decodeUtf8(sample)
    .trim()
    .split(/[\r\n]+/);
  if (lines[0]!.includes(',') && options.decimal !== ',') return false;
  const numbers = new NumberReader(options);
  return lines.every((line) => !line.includes(',') || numbers.read(line.trim()) !== undefined);
}

/** Splits a sample by the delimiter that fits it best. */
export function guessSplit(sample: Uint8Array, options: TextOptions): Split {
  const candidates = DELIMITERS.filter((delimiter) => sample.includes(delimiter.charCodeAt(0)))
    .map((delimiter) => splitBy(sample, delimiter))
    .map((split) => ({ split, score: scoreSplit(split) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const [highest, ...rivals] = candidates.map(({ split }) => split);
  if (!highest) return splitBy(sample, ',');
  const best = rivals.find((rival) => highest.delimiter !== '\t' && splitsHeaderToo(rival, highest)) ?? highest;
  const isOneColumn = best.delimiter === ',' ? isColumnOfNumbers(sample, options) : isColumnOfLists(best);
  return isOneColumn ? splitBy(sample, '') : best;
}
