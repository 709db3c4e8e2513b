import type { ReadOptions } from '@eparse/core';
import type { SaveOptions } from '@eparse/store';
import { EparseError, optionName } from '@eparse/workbook/internal';

/** The ordinary SQL table that takes the rows too, and their shape there. */
export type IntoOptions = Pick<SaveOptions, 'into' | 'withFields' | 'dataOnly' | 'tidy' | 'keepTotals'>;

/** What to do with a file, beside how to parse it. */
export interface SaveChoices extends IntoOptions {
  /** Parse also the files that have not changed. */
  force?: boolean;
  /** Replace the records that were migrated from Python eparse under a crawled file's name. */
  replaceMigrated?: boolean;
}

/**
 * Separates how a file is read from how it is saved. Cell records always hold the tables as they were found, so a shape
 * that is given among the reading options goes to the table of `into`.
 */
export function splitOptions(options: SaveChoices & { read?: ReadOptions }): { read: ReadOptions; into: IntoOptions } {
  const {
    dataOnly = options.dataOnly,
    tidy = options.tidy,
    keepTotals = options.keepTotals,
    ...read
  } = options.read ?? {};
  const { into, withFields } = options;
  const shape = { withFields, dataOnly, tidy, keepTotals };
  const stray = Object.entries(shape).find(([, isOn]) => isOn)?.[0];
  if (into === undefined && stray !== undefined)
    throw new EparseError(
      'bad-option',
      `${optionName(stray)} shapes the rows of an SQL table. Name that table with ${optionName('into')}.`,
    );
  return { read, into: { into, ...shape } };
}
