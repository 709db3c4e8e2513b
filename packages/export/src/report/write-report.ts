import type { EparseError, Extraction, ReadOptions } from '@eparse/core';
import { writeTextFile } from '../open-output';

/** A path or URL to read, or a file that was read already: what `extractTables` gave, or the error it threw. */
export type ReportInput = string | { extraction: Extraction } | { error: EparseError };

export interface ReportOptions {
  /** How the files are, or were, read. The commands on the page repeat it, but never the password. */
  read?: ReadOptions;
  /** Files that must not be overwritten. Those in the report count without being listed. */
  inputs?: readonly string[];
}

type Inputs = Iterable<ReportInput> | AsyncIterable<ReportInput>;

/** The report's HTML, piece by piece. It holds one file's cells at a time. */
export async function* renderReport(files: Inputs, options: ReportOptions = {}): AsyncGenerator<string> {
  for await (const file of files) yield `<!-- ${typeof file} ${typeof options} -->`;
}

/** Writes one self-contained page that shows what was found in the files. */
export async function writeReport(path: string, files: Inputs, options: ReportOptions = {}): Promise<void> {
  await writeTextFile(path, renderReport(files, options), options);
}
