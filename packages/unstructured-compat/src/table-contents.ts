import type { Table, Warning } from '@eparse/core';
import { tableToHtml } from '@eparse/serializer';
import { EparseError, optionName } from '@eparse/workbook/internal';
import { splitTable } from './chunks';
import type { Content } from './element';
import { listHiddenRanges } from './hidden-cells';
import { type ElementOptions, measure } from './options';

const isStringTooLong = (error: unknown): boolean => (error as Error).message === 'Invalid string length';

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
