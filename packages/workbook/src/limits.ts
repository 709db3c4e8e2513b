import { EparseError, optionName } from './errors';

/** Guards against files that are built, or broken, so as to exhaust a machine. */
export interface Limits {
  /** Bytes that the parts read from one zip may inflate to. */
  maxUnzippedBytes: number;
  /** Filled cells in one file. Repeats count. */
  maxCells: number;
  /** Rows times columns of one table. */
  maxTableArea: number;
  /** Cells that the merges of one sheet may cover. */
  maxMergedArea: number;
  /** Depth of XML or HTML elements. */
  maxNesting: number;
  /** Bytes taken from a URL or a stream. */
  maxDownloadBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxUnzippedBytes: 2_000_000_000,
  maxCells: 50_000_000,
  maxTableArea: 100_000_000,
  maxMergedArea: 100_000_000,
  maxNesting: 512,
  maxDownloadBytes: 1_000_000_000,
};

const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];

const SUBJECTS: Record<keyof Limits, string> = {
  maxUnzippedBytes: 'unzipped bytes',
  maxCells: 'filled cells',
  maxTableArea: "cells in a table's area",
  maxMergedArea: 'cells of merged area',
  maxNesting: 'levels of nesting',
  maxDownloadBytes: 'bytes of download',
};

export function resolveLimits(options: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of LIMIT_NAMES) {
    const value = options[name] ?? DEFAULT_LIMITS[name];
    if (typeof value !== 'number' || !(value > 0))
      throw new EparseError('bad-option', `${optionName(name)} must be a number above 0.`);
    limits[name] = value;
  }
  return limits;
}

/** Throws when `amount` is past the limit. `subject` says what is too large. */
export function checkLimit(limits: Limits, name: keyof Limits, amount: number, subject = 'the file'): void {
  if (amount <= limits[name]) return;
  throw new EparseError(
    'limit',
    `${subject} is over the limit of ${limits[name].toLocaleString('en-US')} ${SUBJECTS[name]}. If you trust the file, raise ${optionName(name)}.`,
  );
}

const UNCOUNTED_MERGES = 1_000_000;
const CELLS_PER_MERGE = 50;

/** Checks a sheet's merged area. Merges take memory however small they are, so a file's `count` of them is weighed too. */
export function checkMerges(limits: Limits, area: number, count: number): void {
  checkLimit(limits, 'maxMergedArea', area);
  checkLimit(
    limits,
    'maxMergedArea',
    (count - UNCOUNTED_MERGES) * CELLS_PER_MERGE,
    'the file, with its millions of merges,',
  );
}
