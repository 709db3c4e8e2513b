import type { DelimitedStyle } from '@eparse/serializer/internal';

const DELIMITERS = [',', ';', '\t', '|'];
/** A byte-order mark, Excel's line that names the delimiter, and empty lines. */
const PREAMBLE = /^\uFEFF?(?:sep=(.)(?=[\r\n]))?[\r\n]*/i;
const GUARD = /^'(?=[\t\r]|\s*[=+\-@＝＋－＠])/;

export interface DelimitedHeader extends Required<Omit<DelimitedStyle, 'formulaGuard'>> {
  names: string[];
  /** Where the header's line starts, and where it ends without its line break. */
  start: number;
  end: number;
}

function readLine(text: string, start: number, delimiter: string): { names: string[]; end: number } {
  const plain = `[^${delimiter.replace(/[\\\]]/, '\\$&')}\\r\\n]*`;
  const field = new RegExp(`"([^"]*(?:""[^"]*)*)(?:"|$)${plain}|${plain}`, 'y');
  const names: string[] = [];
  for (field.lastIndex = start; ; field.lastIndex++) {
    const [whole, inQuotes] = field.exec(text)!;
    names.push(inQuotes?.replaceAll('""', '"') ?? whole);
    if (text[field.lastIndex] !== delimiter) return { names, end: field.lastIndex };
  }
}

/** Visits the fields of each whole line of `text`. Returns the rest, which the next piece of the file continues. */
export function readLines(text: string, delimiter: string, visit: (fields: string[]) => void): string {
  for (let start = 0; ;) {
    const { names, end } = readLine(text, start, delimiter);
    if (end === text.length) return text.slice(start);
    visit(names);
    start = end + 1;
  }
}

/** A name as it was before the formula guard. */
export const unguarded = (name: string): string => name.replace(GUARD, '');

/** Reads the column names at the start of a CSV or TSV file, and how the file is spelled. */
export function readHeader(text: string, format: 'csv' | 'tsv'): DelimitedHeader {
  const [{ length: start }, declared] = PREAMBLE.exec(text)!;
  const candidates = declared ? [declared] : format === 'tsv' ? ['\t'] : DELIMITERS;
  const { names, end, delimiter } = candidates
    .map((delimiter) => ({ ...readLine(text, start, delimiter), delimiter }))
    .reduce((best, next) => (next.names.length > best.names.length ? next : best));
  const lineEnd = /^\r\n?/.exec(text.slice(end, end + 2))?.[0] ?? '\n';
  return { names, start, end, delimiter, lineEnd, decimal: guessDecimalMark(text.slice(end), delimiter) };
}

/** With no fraction to go by, semicolons tell of a place where the comma is the decimal mark. */
function guessDecimalMark(body: string, delimiter: string): string {
  if (delimiter === ',') return '.';
  const count = (mark: string): number =>
    body.match(new RegExp(`(?:^|[;\\t|])"?-?[\\d.,]*\\d[${mark}](?:\\d\\d?|\\d{4,})"?(?=$|[;\\t|])`, 'gm'))?.length ??
    0;
  const [commas, points] = [count(','), count('.')];
  return commas > points || (commas === points && delimiter === ';') ? ',' : '.';
}
