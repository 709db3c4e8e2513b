import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** What people said about a table. Each measure is taken where its labels are given. */
export interface MeaningLabel {
  range?: string | null;
  headerColumns?: number | null;
  titleCells?: string[];
  /** By the column's letters. */
  columnPaths?: Record<string, string[]>;
  /** By the row's number. */
  rowPaths?: Record<string, string[]>;
  /** Steps that a path may have or lack. */
  optional?: string[];
}

/** One line of `labels.jsonl`. */
export interface SheetLabel {
  file: string;
  sheet?: string | null;
  tables?: MeaningLabel[];
  /** The numbers of the rows that sum up others, and of those that are summed. */
  totals?: number[];
  addends?: number[];
}

export async function readSheetLabels(folder: string): Promise<SheetLabel[]> {
  const path = join(folder, 'labels.jsonl');
  const text = await readFile(path, 'utf8').catch((cause: unknown) => {
    throw new Error(`cannot read ${path}. Give a folder that holds labels.jsonl and files/.`, { cause });
  });
  return text.split('\n').flatMap((line, index) => {
    if (line.trim() === '') return [];
    try {
      const label = JSON.parse(line) as Partial<SheetLabel> | null;
      if (typeof label?.file !== 'string') throw new Error('it needs "file"');
      return [label as SheetLabel];
    } catch (cause) {
      throw new Error(`${path}, line ${index + 1}: ${(cause as Error).message}. See docs/meaning.md.`, { cause });
    }
  });
}
