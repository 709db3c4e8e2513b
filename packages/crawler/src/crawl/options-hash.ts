import type { ReadOptions } from '@eparse/core';
import { hashOf } from './hash';

/** Raise this when a release finds other tables or values in the same file, so that the next crawl parses all again. */
const PARSER_REVISION = 1;

/** These decide whether a file can be read, never what it gives. Any other option counts, also one added later. */
const NEUTRAL_OPTIONS =
  /^(password|fileName|downloadTimeoutSeconds|max(UnzippedBytes|Cells|TableArea|MergedArea|Nesting|DownloadBytes))$/;

/** Options that mean the same as leaving them out. */
const DEFAULTS: ReadOptions = { detector: 'layout', skipHidden: false, dense: false, excludeNested: false };

export function optionsHashOf(options: ReadOptions): string {
  const deciding = Object.entries(options)
    .filter(([name, value]) => value !== undefined && value !== DEFAULTS[name as keyof ReadOptions])
    .filter(([name]) => !NEUTRAL_OPTIONS.test(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return hashOf(JSON.stringify([PARSER_REVISION, deciding]));
}
