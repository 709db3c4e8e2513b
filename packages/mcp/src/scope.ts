// What a call may show of a store. It is worked out anew for each call, since a server runs for days.
import { SourceChecker } from '@eparse/crawler/internal';
import type { Place, Store, StoredSheet } from '@eparse/store';
import { clipList } from './answer';

const MAX_NAMED_FILES = 5;

export interface ScopeOptions {
  /** Also serve hidden sheets. */
  includeHidden?: boolean;
  /** Also serve the files that have changed or were deleted since they were saved. */
  includeOutdated?: boolean;
}

export interface Scope {
  /** It stays the same for as long as the cells in scope do. */
  version: string;
  sheets: StoredSheet[];
  leftOut: Place[];
  has(file: string | null, sheet: string): boolean;
  /** What every answer says of the sheets and files that it lacks, or cannot vouch for. */
  notices: string[];
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const nameFiles = (files: string[]): string => clipList(files, MAX_NAMED_FILES).join(', ');

const toKey = ({ file, sheet }: Place): string => JSON.stringify([file, sheet]);

function describeLimits(hidden: Place[], outdated: string[], unchecked: string[], areServed: boolean): string[] {
  const consequence = areServed
    ? 'Say that figures from there are old'
    : 'Nothing from there is shown until it is read again';
  return [
    hidden.length > 0 &&
      `Left out: ${counted(hidden.length, 'hidden sheet')}. Only the user can include such sheets, with --include-hidden.`,
    outdated.length > 0 &&
      `Changed or deleted since the database was filled: ${nameFiles(outdated)}. ${consequence}. Tell the user.`,
    unchecked.length > 0 &&
      `Not found from here, so perhaps changed or deleted: ${nameFiles(unchecked)}. Say that figures from there are as last read.`,
  ].filter((notice) => notice !== false);
}

export class ScopeReader {
  private readonly checker = new SourceChecker();
  private last: { contents: string; sheets: StoredSheet[] } | undefined;

  constructor(private readonly options: ScopeOptions) {}

  async read(store: Store): Promise<Scope> {
    const { includeHidden = false, includeOutdated = false } = this.options;
    const sources = await store.sources();
    const outdated: string[] = [];
    const unchecked: string[] = [];
    for (const source of sources) {
      const state = await this.checker.check(source);
      if (state === 'changed' || state === 'deleted') outdated.push(source.file);
      else if (state === 'unknown' && source.stamp !== null) unchecked.push(source.file);
    }

    const contents = sources.map(({ file, savedAt, contentHash }) => `${file} ${savedAt} ${contentHash}`).join();
    // Python eparse's layouts have no list of files that would tell of a change.
    const sheets = sources.length > 0 && this.last?.contents === contents ? this.last.sheets : await store.sheets();
    this.last = { contents, sheets };

    const hidden = sheets.filter((sheet) => sheet.hidden && !includeHidden);
    const leftOut = [...hidden, ...(includeOutdated ? [] : outdated.map((file) => ({ file })))];
    const keys = new Set(leftOut.map(toKey));
    const has: Scope['has'] = (file, sheet) =>
      file === null || !(keys.has(toKey({ file })) || keys.has(toKey({ file, sheet })));
    return {
      version: JSON.stringify([contents, outdated, sheets]),
      sheets: sheets.filter(({ file, sheet }) => has(file, sheet)),
      leftOut,
      has,
      notices: describeLimits(hidden, outdated, unchecked, includeOutdated),
    };
  }
}
