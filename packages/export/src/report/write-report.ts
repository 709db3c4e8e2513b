import { EparseError, type Extraction, extractTables, type ReadOptions } from '@eparse/core';
import { StagedFile } from '../files/staged-file';
import { Inputs } from '../files/target';
import type { FailureModel, FileModel } from './model';
import { dataBlock, pageEnd, pageStart } from './page';
import { sheetModel } from './sheet-model';

type Outcome = { extraction: Extraction } | { error: EparseError };

/** A path or URL to read, or a file that was read already: what `extractTables` gave, or the error it threw. */
export type ReportInput = string | Outcome;
type ReportInputs = Iterable<ReportInput> | AsyncIterable<ReportInput>;

export interface ReportOptions {
  /** How the files are, or were, read. The commands on the page repeat it, but never the password. */
  read?: ReadOptions;
  /** Files that must not be overwritten. Those in the report count without being listed. */
  inputs?: readonly string[];
}

export interface ReportResult {
  /** The files that were read. */
  files: number;
  tables: number;
  /** One for each file that failed. The page lists them too. */
  errors: EparseError[];
}

const NAMELESS = '(no name)';

async function readOutcome(path: string, read: ReadOptions): Promise<Outcome> {
  try {
    return { extraction: await extractTables(path, read) };
  } catch (error) {
    if (error instanceof EparseError && error.code !== 'bad-option') return { error };
    throw error;
  }
}

async function* outcomesOf(files: ReportInputs, read: ReadOptions): AsyncGenerator<Outcome> {
  for await (const file of typeof files === 'string' ? [files] : files)
    yield typeof file === 'string' ? await readOutcome(file, read) : file;
}

function modelOf(outcome: Outcome, read: ReadOptions): FileModel | FailureModel {
  if ('error' in outcome) return { path: outcome.error.file ?? NAMELESS, cause: outcome.error.reason };
  const { file, format, bytes, warnings, sheets } = outcome.extraction;
  return {
    path: file ?? NAMELESS,
    format,
    bytes,
    warnings: warnings.map(({ message }) => message),
    sheets: sheets.map((sheet) => sheetModel(sheet, read)),
  };
}

/** The report's HTML, piece by piece. It holds one file's cells at a time. */
export async function* renderReport(
  files: ReportInputs,
  { read = {} }: Pick<ReportOptions, 'read'> = {},
): AsyncGenerator<string> {
  yield pageStart();
  for await (const outcome of outcomesOf(files, read)) yield dataBlock(modelOf(outcome, read));
  yield pageEnd();
}

/** Writes one self-contained page that shows what was found in the files. A file that fails is listed on it. */
export async function writeReport(
  path: string,
  files: ReportInputs,
  { read = {}, inputs: listed }: ReportOptions = {},
): Promise<ReportResult> {
  const result: ReportResult = { files: 0, tables: 0, errors: [] };
  const inputs = new Inputs(listed);
  const page = await StagedFile.open(path, inputs);

  async function* counted(): AsyncGenerator<Outcome> {
    for await (const outcome of outcomesOf(files, read)) {
      if ('error' in outcome) result.errors.push(outcome.error);
      else {
        result.files++;
        for (const { tables } of outcome.extraction.sheets) result.tables += tables.length;
      }
      inputs.add(('error' in outcome ? outcome.error : outcome.extraction).file ?? null);
      inputs.refuse(page.target, path);
      yield outcome;
    }
  }

  try {
    for await (const piece of renderReport(counted(), { read })) await page.write(piece);
    await page.commit();
    return result;
  } finally {
    await page.discard();
  }
}
