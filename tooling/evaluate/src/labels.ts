import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parseArea } from '@eparse/workbook';

export interface MarkedTable {
  range: string;
  /** Null or left out where it is unknown. */
  headerRows?: number | null;
  /** Only for a table that was found. */
  confidence?: number;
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

/** A file of labels, and the folder of the files that they describe. */
export interface LabelledSet {
  name: string;
  labels: string;
  files: string;
}

/** A set is a folder with `labels.jsonl` and `files/`, or `LABELS.jsonl=FOLDER` where the two lie apart. */
export function parseSet(text: string): LabelledSet {
  const [, labels, files] = /^(.+\.jsonl)=(.+)$/.exec(text) ?? [];
  if (labels && files) return { name: basename(labels, '.jsonl'), labels, files };
  return { name: basename(text), labels: join(text, 'labels.jsonl'), files: join(text, 'files') };
}

/** Reads a label from each line. `check` throws what is wrong with one. */
export async function readLabelLines<Label extends { file: string }>(
  path: string,
  check?: (label: Label) => void,
): Promise<Label[]> {
  const text = await readFile(path, 'utf8').catch((cause: unknown) => {
    throw new Error(`cannot read ${path}. Give a folder that holds labels.jsonl and files/.`, { cause });
  });
  const labels = text.split('\n').flatMap((line, index) => {
    if (line.trim() === '') return [];
    try {
      const label = JSON.parse(line) as Label | null;
      if (typeof label?.file !== 'string') throw new Error('it needs "file"');
      check?.(label);
      return [label];
    } catch (cause) {
      throw new Error(`${path}, line ${index + 1}: ${(cause as Error).message}. See docs/detection.md.`, { cause });
    }
  });
  if (labels.length === 0) throw new Error(`${path} labels no sheet. Add one line for each.`);
  return labels;
}

function checkTables({ tables }: LabelledSheet): void {
  if (!Array.isArray(tables)) throw new Error('it needs "tables"');
  for (const { range } of tables)
    if (typeof range !== 'string' || !parseArea(range)) throw new Error(`${JSON.stringify(range)} is not a range`);
}

export const readLabels = (path: string): Promise<LabelledSheet[]> => readLabelLines(path, checkTables);
