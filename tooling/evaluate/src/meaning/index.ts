import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { applyRule, Table } from '@eparse/core/internal';
import { readWorkbook } from '@eparse/workbook';
import type { LabelledSet } from '../labels';
import { readSheetLabels, type SheetLabel } from './labels';
import { judgeSheet, type Verdict } from './measures';
import { isSetAside } from './split';
import { formatSummary } from './summary';

async function judgeFile(files: string, label: SheetLabel): Promise<Verdict[]> {
  const bytes = await readFile(join(files, label.file));
  const options = { fileName: label.file, sheets: [label.sheet ?? 0] };
  const { sheets, format } = await readWorkbook(bytes, options);
  // Labels of totals come from the sum formulas, which must then not give the answer away.
  const sheet = label.totals ? { ...sheets[0]!, sums: [] } : sheets[0]!;
  const tables = applyRule(sheet, undefined, options, format).tables.map((data) => new Table(data));
  return judgeSheet(label, tables, sheet.grid);
}

/** Scores titles, labels, paths and totals on a labelled folder. The misses of the files set aside are never listed. */
export async function evaluateMeaning(set: LabelledSet, { misses }: { misses?: boolean } = {}): Promise<string> {
  const [tuning, setAside]: [Verdict[], Verdict[]] = [[], []];
  const lines: string[] = [];
  for (const label of await readSheetLabels(set.labels)) {
    const verdicts = await judgeFile(set.files, label);
    (isSetAside(label.file) ? setAside : tuning).push(...verdicts);
    if (!misses || isSetAside(label.file)) continue;
    for (const { measure, marks, miss } of verdicts)
      if (miss && marks.includes(false)) lines.push(`${label.file} [${label.sheet ?? ''}] ${measure}: ${miss}`);
  }
  if (tuning.length + setAside.length === 0)
    throw new Error(`${set.labels} has no labels of titles, label columns, paths or totals. See docs/meaning.md.`);
  return [...lines, formatSummary(tuning, setAside)].join('\n');
}
