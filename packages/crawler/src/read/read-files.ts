import type { EparseError, Extraction } from '@eparse/core';
import type { FoundFile } from '../find/found-file';
import type { RunOptions } from '../options';
import { optionsForFile } from '../rules/options-for-file';
import { inOrder, type Started } from './in-order';
import { Reader } from './reader';
import { sourceSize, statFile } from './stat';
import type { Overview, Result, TaskKind } from './task';

export type ReadOutcome = { file: FoundFile } & ({ extraction: Extraction } | { error: EparseError });
export type ScanOutcome = { file: FoundFile } & ({ overview: Overview } | { error: EparseError });

async function* each<Kind extends TaskKind>(
  kind: Kind,
  files: readonly FoundFile[],
  options: RunOptions,
): AsyncGenerator<{ file: FoundFile } & Result<Kind>> {
  const reader = await Reader.open(options, files.length);
  const start = (file: FoundFile): Started<{ file: FoundFile } & Result<Kind>> => {
    const size = sourceSize(file, statFile(file));
    const result = reader.read(file, { kind, size, options: optionsForFile(file, options.read) });
    return { size, result: result.then((made) => ({ file, ...made })) };
  };
  try {
    yield* inOrder(files, start, reader.resources.jobs, options.signal);
  } finally {
    await reader.close();
  }
}

/**
 * Yields one outcome for each file, in order: its tables (see `resultOf` in `@eparse/core`), or its error.
 * It works only a little ahead of the loop that takes the outcomes, and leaving that loop stops it.
 *
 * @example
 * const { files } = await findFiles(['reports']);
 * for await (const outcome of readFiles(files))
 *   console.log('error' in outcome ? outcome.error.message : resultOf(outcome.extraction).tables);
 */
export const readFiles = (files: readonly FoundFile[], options: RunOptions = {}): AsyncGenerator<ReadOutcome> =>
  each('extraction', files, options);

/**
 * As `readFiles`, but without cells. With `read: { sheets: [] }` it only lists each file's sheets.
 *
 * @example
 * for await (const outcome of scanFiles(files)) if ('overview' in outcome) console.log(outcome.overview.sheetList);
 */
export const scanFiles = (files: readonly FoundFile[], options: RunOptions = {}): AsyncGenerator<ScanOutcome> =>
  each('overview', files, options);
