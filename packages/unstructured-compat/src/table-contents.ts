import type { Table, Warning } from '@eparse/core';
import { tableToHtml } from '@eparse/serializer';
import { columnLetters, EparseError, optionName } from '@eparse/workbook/internal';
import { splitTable } from './chunks';
import type { Content } from './element';
import { type ElementOptions, measure } from './options';

const isStringTooLong = (error: unknown): boolean => (error as Error).message === 'Invalid string length';

/** Places in rising order as ranges of neighbours: `5:7`, `C:C`. */
function toRanges(places: number[], name: (place: number) => string): string[] {
  const firsts = places.filter((place, index) => places[index - 1] !== place - 1);
  const lasts = places.filter((place, index) => places[index + 1] !== place + 1);
  return firsts.map((first, index) => `${name(first)}:${name(lasts[index]!)}`);
}

/** The ranges of a table's hidden rows and columns. */
function listHiddenRanges({ data: { rows, columns, transposed } }: Table): string[] {
  const ofRows = Array.from(rows.places.filter((_, row) => rows.hidden[row] === 1));
  const ofColumns = columns.filter(({ hidden }) => hidden).map(({ place }) => place);
  const [down, across] = transposed ? [ofColumns, ofRows] : [ofRows, ofColumns];
  return [...toRanges(down, (row) => String(row + 1)), ...toRanges(across, columnLetters)];
}

/** A table as one `Table` element, or as one for each chunk. */
export function* tableContents(
  whole: Table,
  options: ElementOptions,
  warn: (warning: Warning) => void,
): Generator<Content> {
  const { maxCharacters = Infinity } = options;
  const place = `${whole.sheet}!${whole.range}`;
  let [count, tooLong, longest] = [0, 0, 0];
  try {
    for (const { table, text } of splitTable(whole, options)) {
      const length = measure(text, options);
      if (length > maxCharacters) tooLong++;
      longest = Math.max(longest, length);
      const corner = table.data.corner ?? table.range.split(':')[0]!;
      const locator = { excel_RC: corner, range: table.range, table_name: whole.name };
      const html = tableToHtml(table, { plainBody: true });
      yield { type: 'Table', text, locator, html, continues: count++ > 0, hiddenRanges: listHiddenRanges(table) };
    }
  } catch (cause) {
    if (!isStringTooLong(cause)) throw cause;
    throw new EparseError(
      'limit',
      `the table ${place} is too large for one element. Split it with ${optionName('maxCharacters')}.`,
      { file: whole.file ?? undefined, cause },
    );
  }
  if (tooLong > 0) {
    warn({
      code: 'chunk-too-long',
      message: `${tooLong} chunk(s) of the table ${place} are over ${maxCharacters} ${options.lengthFunction ? 'long' : 'characters'}, since a row is never split or parted from its headers. Raise ${optionName('maxCharacters')} to ${longest}.`,
    });
  }
}
