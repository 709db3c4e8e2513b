import type { EparseError } from '@eparse/core';
import { Inputs, StagedFile } from '@eparse/files';
import { type Outcome, readOutcomes, type RenderOptions, renderReport, type ReportInputs } from './page/render-report';

export interface ReportOptions extends RenderOptions {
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

/**
 * Writes one self-contained page that shows what was found in the files. A file that fails is listed on it.
 *
 * @example
 * const { tables, errors } = await writeReport('report.html', ['january.xlsx', 'february.xlsx']);
 */
export async function writeReport(
  path: string,
  files: ReportInputs,
  { inputs: listed, ...options }: ReportOptions = {},
): Promise<ReportResult> {
  const result: ReportResult = { files: 0, tables: 0, errors: [] };
  const inputs = new Inputs(listed);
  const page = await StagedFile.open(path, inputs);

  async function* counted(): AsyncGenerator<Outcome> {
    for await (const outcome of readOutcomes(files, options.read)) {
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
    for await (const piece of renderReport(counted(), options)) await page.write(piece);
    await page.commit();
    return result;
  } finally {
    await page.discard();
  }
}
