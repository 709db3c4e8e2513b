import { LINE_FEED } from '../text/ascii';
import { decodeUtf8 } from '../text/bytes';
import { type CsvDialect, Splitter } from './splitter';

const SAMPLE_BYTES = 32_768;

/** The whole lines at the start of a text. */
export function takeSample(text: Uint8Array): Uint8Array {
  if (text.length <= SAMPLE_BYTES) return text;
  return text.subarray(0, text.lastIndexOf(LINE_FEED, SAMPLE_BYTES) + 1 || SAMPLE_BYTES);
}

export interface SampledField {
  /** Without its quotes, but with its escapes. */
  text: string;
  isQuoted: boolean;
  isMisquoted: boolean;
}

/** The rows of a sample that are not blank. */
export function sampleRows(sample: Uint8Array, dialect: CsvDialect): SampledField[][] {
  const rows: SampledField[][] = [];
  for (const field = new Splitter(sample, dialect); field.next();) {
    const { column, start, end, isQuoted, isMisquoted, endsRow } = field;
    if (column === 0 && endsRow && start === end) continue;
    if (column === 0) rows.push([]);
    rows.at(-1)!.push({ text: decodeUtf8(sample, start, end), isQuoted, isMisquoted });
  }
  return rows;
}
