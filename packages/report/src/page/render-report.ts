import {
  EparseError,
  type Extraction,
  extractTables,
  type ReadOptions,
  type Rule,
  rulesForName,
} from '@eparse/core/internal';
import { pageEnd, pageStart } from '#report-assets';
import { failureModel, fileModel, pageSettings } from '../model/file-model';
import type { RulesFile } from '../model/types';

interface ReadFile {
  extraction: Extraction;
  /** What the crawler knows of the file: the rules that fit it, and the nearest rules file that it obeys. */
  file?: { rules?: readonly Rule[]; rulesFile?: RulesFile };
}

export type Outcome = ReadFile | { error: EparseError };

/** A path or URL to read, or a file that was read already: what `extractTables` gave, or the error it threw. */
export type ReportInput = string | Outcome;
export type ReportInputs = Iterable<ReportInput> | AsyncIterable<ReportInput>;

export interface RenderOptions {
  /** How the files are, or were, read. The commands on the page repeat it, but never the password. */
  read?: ReadOptions;
  /** Words to add to each command on the page, for flags that are no reading option: `['--no-rules']`. */
  commandWords?: readonly string[];
}

async function readOutcome(path: string, read: ReadOptions): Promise<Outcome> {
  try {
    return { extraction: await extractTables(path, read) };
  } catch (error) {
    if (error instanceof EparseError && error.code !== 'bad-option') return { error };
    throw error;
  }
}

export async function* readOutcomes(files: ReportInputs, read: ReadOptions = {}): AsyncGenerator<Outcome> {
  for await (const file of typeof files === 'string' ? [files] : files)
    yield typeof file === 'string' ? await readOutcome(file, read) : file;
}

/** Users' text enters the page only here. Without `<`, none of it can end the element. */
function dataBlock(kind: 'settings' | 'file' | 'failure', model: object): string {
  const json = JSON.stringify(model).replaceAll('<', '\\u003c');
  return `<script type="application/json" class="${kind}-data">${json}</script>\n`;
}

/**
 * The report's HTML, piece by piece. It holds one file's cells at a time, and runs in browsers too.
 *
 * @example
 * const extraction = await extractTables(uploadedFile);
 * let html = '';
 * for await (const piece of renderReport([{ extraction }])) html += piece;
 */
export async function* renderReport(
  files: ReportInputs,
  { read = {}, commandWords }: RenderOptions = {},
): AsyncGenerator<string> {
  const settings = pageSettings(read, commandWords);
  yield pageStart + dataBlock('settings', settings);
  for await (const outcome of readOutcomes(files, read)) {
    if ('error' in outcome) {
      yield dataBlock('failure', failureModel(outcome.error));
      continue;
    }
    const { extraction, file } = outcome;
    const rules = file?.rules ?? rulesForName(read.rules ?? [], extraction.file ?? undefined);
    const model = fileModel(extraction, { settings, rules, withCells: true });
    yield dataBlock('file', { ...model, rulesFile: file?.rulesFile });
  }
  yield pageEnd;
}
