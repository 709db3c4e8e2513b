import { columnKey, EparseError } from '@eparse/core/internal';

/** PostgreSQL cuts a longer name short. Every engine gets the same names, so that a query runs on all. */
const MAX_NAME_BYTES = 63;

/** They come last in a new table, and say which spreadsheet's table each row came from. */
export const SOURCE_COLUMNS = ['source_file', 'source_sheet', 'source_range'] as const;

/** PostgreSQL gives every table these. */
const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];

const byteLength = (text: string): number => Buffer.byteLength(text);

/** `made` are the names of the typed tables. One of them may be `facts`, from before the view. */
export function checkTableName(name: string, made: readonly string[] = []): void {
  const refuse = (reason: string): never => {
    throw new EparseError('bad-option', `\`into\` ${reason}. Choose another name.`);
  };
  if (typeof name !== 'string' || name.trim() === '' || /\p{Cc}/u.test(name)) refuse('must be the name of a table');
  if (byteLength(name) > MAX_NAME_BYTES) refuse(`must be a name of at most ${MAX_NAME_BYTES} bytes`);
  if (
    /^(eparse_|sqlite_|excelparse$|facts$)/i.test(name) &&
    !made.some((own) => own.toLowerCase() === name.toLowerCase())
  )
    refuse(`cannot be ${name}, a name that eparse or the engine keeps`);
}

/** A long name loses its middle, since the end of a path tells a column from its neighbours. */
function shorten(name: string, maxBytes: number): string {
  if (byteLength(name) <= maxBytes) return name;
  const characters = Array.from(name);
  for (let half = Math.floor(maxBytes / 2); ; half--) {
    const short = [...characters.slice(0, half), '…', ...characters.slice(characters.length - half)].join('');
    if (byteLength(short) <= maxBytes) return short;
  }
}

/** Hands out the names of a typed table's columns. They differ in more than case, which SQLite ignores. */
export class ColumnNames {
  private readonly taken: Set<string>;

  constructor(present: readonly string[]) {
    this.taken = new Set([...present, ...SOURCE_COLUMNS].map(columnKey));
  }

  /** The name if it is free and short enough, else the nearest that is. `suffix` is kept whole. */
  take(wanted: string, suffix = ''): string {
    const plain = wanted.replace(/\p{Cc}/gu, ' ').trim() || 'column';
    for (let number = 1; ; number++) {
      const end = number === 1 ? suffix : `${suffix} (${number})`;
      const name = shorten(plain, MAX_NAME_BYTES - byteLength(end)) + end;
      if (this.taken.has(columnKey(name)) || SYSTEM_COLUMNS.includes(name)) continue;
      this.taken.add(columnKey(name));
      return name;
    }
  }
}
