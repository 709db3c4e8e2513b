import type { ReadOptions, Table, TableData } from '@eparse/core';
import { shellWord } from './shell-word';

/** The options that change what a range holds, or whether its file opens. The password must never be among them. */
const REPEATED = [
  'detector',
  'skipHidden',
  'encoding',
  'delimiter',
  'decimal',
  'thousands',
  'dateOrder',
  'columns',
  'rowLimit',
  'missingValues',
  'trueValues',
  'falseValues',
  'convertText',
  'maxUnzippedBytes',
  'maxCells',
  'maxTableArea',
  'maxMergedArea',
  'maxNesting',
  'maxDownloadBytes',
] as const satisfies (keyof ReadOptions)[];

type Setting = string | number | boolean | readonly string[] | undefined;

function wordsOf(option: string, setting: Setting): string[] {
  const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (setting === undefined || setting === false) return [];
  if (setting === true) return [flag];
  const values = typeof setting === 'object' ? setting : [String(setting)];
  return values.flatMap((value) => (value.startsWith('-') ? [`${flag}=${value}`] : [flag, value]));
}

/** A table before its columns were chosen and its rows cut. */
const asFound = (data: TableData): TableData => ({ ...data, ...data.labelledBy });

/** The command that prints a table as CSV. It spells out range and headers, so that a wrong guess is easy to mend. */
export function commandFor(table: Table, read: ReadOptions): string {
  const path = table.file ?? '-';
  const { sheet, range, headerRows, headerColumns, cornerRule } = asFound(table.data);
  const repeated = {
    ...read,
    // The corner rule's own settings imply it, but have no say over a given range.
    detector: cornerRule ? 'corners' : read.detector,
    // Some of the chosen columns may be another table's.
    columns: read.columns?.length ? table.columns.map(({ name }) => name) : undefined,
  };
  const words = [
    /^-./s.test(path) ? `./${path}` : path,
    ...Object.entries({ sheet, range, headerRows, headerColumns }).flatMap((entry) => wordsOf(...entry)),
    ...REPEATED.flatMap((option) => wordsOf(option, repeated[option])),
  ];
  return `eparse parse ${words.map((word) => shellWord(word)).join(' ')} --format csv`;
}
