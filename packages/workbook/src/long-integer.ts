const LONG_INTEGER = /^\s*[+-]?\d{16,}\s*$/;

/**
 * Whether a file's digits say more than the number that they are read as, as those of a 19-digit id do.
 * Spreadsheet programs round to 15 or 17 digits, and fill up with zeros, so what they write never does.
 */
export function losesDigits(text: string, number: number): boolean {
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || !LONG_INTEGER.test(text)) return false;
  const digits = text.trim().replace(/^[+-]?0*|0*$/g, '');
  const shortest = Math.abs(number)
    .toExponential()
    .replace(/\.|e.*/g, '');
  return digits !== shortest;
}
