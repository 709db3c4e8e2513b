import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArea } from '@eparse/workbook';

export interface MarkedTable {
  range: string;
  /** Null or left out where it is unknown. */
  headerRows?: number | null;
}

/** One line of `labels.jsonl`. */
export interface LabelledSheet {
  /** A file in the folder `files`. */
  file: string;
  /** Null or left out for the file's first sheet. */
  sheet?: string | null;
  group?: string;
  tables: MarkedTable[];
}

function parseLabel(line: string): LabelledSheet {
  const label = JSON.parse(line) as Partial<LabelledSheet> | null;
  if (typeof label?.file !== 'string' || !Array.isArray(label.tables)) throw new Error('it needs "file" and "tables"');
  for (const { range } of label.tables)
    if (typeof range !== 'string' || !parseArea(range)) throw new Error(`${JSON.stringify(range)} is not a range`);
  return label as LabelledSheet;
}

export async function readLabels(folder: string): Promise<LabelledSheet[]> {
  const path = join(folder, 'labels.jsonl');
  const text = await readFile(path, 'utf8').catch((cause: unknown) => {
    throw new Error(`cannot read ${path}. Give a folder that holds labels.jsonl and files/.`, { cause });
  });
  const labels = text.split('\n').flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : [parseLabel(line)];
    } catch (cause) {
      throw new Error(`${path}, line ${index + 1}: ${(cause as Error).message}. See docs/detection.md.`, { cause });
    }
  });
  if (labels.length === 0) throw new Error(`${path} labels no sheet. Add one line for each.`);
  return labels;
}
