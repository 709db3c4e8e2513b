import { decodeUtf8, utf8Length } from '../text/bytes';
import { resolveDelimiter } from '../text/options';
import type { TextOptions } from '../workbook';
import { guessSplit, type Split, splitBy } from './delimiter';
import { guessFixedWidth } from './fixed-width';
import { guessQuoting } from './quoting';
import { sampleRows, takeSample } from './sample';
import { hasShortHeader } from './short-header';
import { guessSpaceSeparated, type LineSplitter, readsBothWays } from './space-separated';
import { type CsvDialect, plainDialect } from './splitter';

const SEPARATOR_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(?:\r*\n|\r|$)/i;

export interface DelimitedText {
  /** The text after a `sep=` line, which, as in Excel, is not a row. */
  body: Uint8Array;
  dialect: CsvDialect;
  /** The most fields that a sampled row has. */
  width: number;
  /** The first row's fields belong one column further right. */
  hasShortHeader: boolean;
  /** The spaces that are taken to group thousands may as well separate columns. */
  hasDoubtfulSpaces: boolean;
}

/** Text whose columns are set apart by spaces. */
export interface SpacedText {
  body: Uint8Array;
  splitLine: LineSplitter;
}

/** Whether no mark separates the fields. Commas may still stand in numbers and in prose. */
function lacksDelimiter({ delimiter, shapes }: Split, sample: Uint8Array): boolean {
  if (shapes.every(({ fields }) => fields === 1)) return true;
  const isEven = shapes.every(({ fields }) => fields === shapes[0]!.fields);
  return delimiter === ',' && !isEven && !/\D,\S|,[^\d ]/.test(decodeUtf8(sample).replace(/"[^"\n]*"/g, 'x'));
}

function guessSpacing(lines: string[], options: TextOptions): LineSplitter | undefined {
  return guessFixedWidth(lines) ?? guessSpaceSeparated(lines, options);
}

/** Finds how a text is cut into fields. */
export function findStructure(text: Uint8Array, options: TextOptions): DelimitedText | SpacedText {
  const [line = '', declared] = SEPARATOR_LINE.exec(decodeUtf8(text, 0, 1024)) ?? [];
  const body = text.subarray(utf8Length(line));
  const sample = takeSample(body);
  const given = options.delimiter === undefined ? declared : resolveDelimiter(options.delimiter);
  const split = given === undefined ? guessSplit(sample, options) : splitBy(sample, given);
  const lines = given === undefined && lacksDelimiter(split, sample) ? decodeUtf8(sample).split(/\r*\n|\r/) : undefined;
  const splitLine = lines && guessSpacing(lines, options);
  if (splitLine) return { body, splitLine };

  const { delimiter, shapes } = split;
  const isSpaced = shapes.every(({ tight }) => tight === 0) && shapes.some(({ spaced }) => spaced > 0);
  const dialect = guessQuoting(body, { ...plainDialect(delimiter), isSpaced });
  const [first, second] = shapes;
  const mayHaveShortHeader = first?.row === 0 && second?.row === 1 && first.fields < second.fields;
  return {
    body,
    dialect,
    width: shapes.reduce((most, { fields }) => Math.max(most, fields), 1),
    hasShortHeader: mayHaveShortHeader && hasShortHeader(sampleRows(sample, dialect), delimiter),
    hasDoubtfulSpaces: lines !== undefined && options.thousands === undefined && readsBothWays(lines),
  };
}
