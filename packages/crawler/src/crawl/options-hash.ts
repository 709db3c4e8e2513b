import type { ReadOptions } from '@eparse/core';
import { hashOf } from './hash';

/** Raise this when a release finds other tables or values in the same file, so that the next crawl parses all again. */
const PARSER_REVISION = 1;

/** These decide whether a file can be read, never what it gives. Any other option counts, also one added later. */
const NEUTRAL_OPTIONS = /^(password|fileName|downloadTimeoutSeconds|max[A-Z]\w+)$/;

const isDefault = (name: string, value: unknown): boolean =>
  value === undefined || value === false || (name === 'detector' && value === 'layout');

export function optionsHashOf(options: ReadOptions): string {
  const deciding = Object.entries(options)
    .filter(([name, value]) => !NEUTRAL_OPTIONS.test(name) && !isDefault(name, value))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return hashOf(JSON.stringify([PARSER_REVISION, deciding]));
}
