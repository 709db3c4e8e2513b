import type { SampledField } from './sample';

const NUMBER = /^(?:[-+]?[\d.,]+(?:e[-+]?\d+)?|NA|NaN|-?Inf|TRUE|FALSE)$/i;
/** A header that starts so names the first column itself. */
const NAMES_A_KEY = /^(?:#|id|no\.?|nr\.?|key|code|index|name|date)$|[ _]id$/i;

/**
 * Whether the header leaves out the column of row names, as R's `write.table` does. Every other row is then one field
 * wider and starts with a name of its own. A header that lacks its last name looks the same, so more signs are needed.
 */
export function hasShortHeader([header = [], ...rows]: SampledField[][], delimiter: string): boolean {
  if (rows.length === 0 || rows.some((row) => row.length !== header.length + 1)) return false;
  const rowNames = rows.map((row) => row[0]!);
  const lastFields = rows.map((row) => row.at(-1)!.text.trim());
  // An empty last field only shows a delimiter at the end of each row.
  if (header.some(({ text }) => text === '') || lastFields.every((text) => text === '')) return false;
  if (new Set(rowNames.map(({ text }) => text)).size < rows.length) return false;

  const isNumbered = rowNames.every(({ text }, index) => text === String(index + 1));
  const hasBareNumber = rows[0]!.some(({ text, isQuoted }) => !isQuoted && NUMBER.test(text));
  // By default R quotes all names and no numbers. One quoted phrase alone is a title.
  if ([...header, ...rowNames].every(({ isQuoted }) => isQuoted))
    return (isNumbered || hasBareNumber) && (header.length > 1 || /^[a-z][\w.]*$/.test(header[0]!.text));
  if (header.length < 2 || rows.length < 2 || header.some(({ text }) => NUMBER.test(text))) return false;
  if (NAMES_A_KEY.test(header[0]!.text)) return false;
  // R writes tabs or spaces unless it is told otherwise.
  return isNumbered || lastFields.every((text) => NUMBER.test(text)) || (delimiter === '\t' && hasBareNumber);
}
