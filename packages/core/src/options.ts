import { checkTextOptions, EparseError, optionName, type WorkbookOptions } from '@eparse/workbook/internal';
import type { Rule } from './rules/rule';
import {
  type CornerOptions,
  DETECTOR_NAMES,
  type DetectorName,
  type RefineOptions,
  type ShapeOptions,
  type TableOptions,
} from './table-options';

export type { CornerOptions, DetectorName, RefineOptions, ShapeOptions } from './table-options';

export interface ReadOptions extends WorkbookOptions, TableOptions, ShapeOptions {
  /** Corrections, as an `eparse.yaml` holds them. The other options win over them. */
  rules?: readonly Rule[];
  /** What to call the source in tables and errors. By default its path or URL. */
  fileName?: string;
  /** How long a server may stay silent during a download. 60 by default. */
  downloadTimeoutSeconds?: number;
}

export const impliesCorners = ({ dense, nacount, excludeNested }: CornerOptions): boolean =>
  Boolean(dense || excludeNested) || nacount !== undefined;

/** The detector that the options name or imply. The tables of a function are read as those of `layout` are. */
export function chooseDetector(options: TableOptions): DetectorName {
  if (typeof options.detector === 'function') return 'layout';
  return options.detector ?? (impliesCorners(options) ? 'corners' : 'layout');
}

function refuse(message: string): never {
  throw new EparseError('bad-option', message);
}

function checkLists(options: RefineOptions): void {
  for (const name of ['columns', 'missingValues', 'trueValues', 'falseValues'] as const) {
    const list: unknown = options[name] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string'))
      refuse(`${optionName(name)} must be a list of texts, such as ['A'].`);
  }
  const both = options.trueValues?.find((text) => options.falseValues?.includes(text));
  if (both !== undefined)
    refuse(
      `${JSON.stringify(both)} is in both ${optionName('trueValues')} and ${optionName('falseValues')}. Keep one.`,
    );
}

export function checkShapeOptions({ dataOnly, tidy, keepTotals }: ShapeOptions): void {
  if (keepTotals && !dataOnly && !tidy)
    refuse(
      `${optionName('keepTotals')} needs ${optionName('dataOnly')} or ${optionName('tidy')}. Add one, or leave it out.`,
    );
}

export function checkOptions(options: ReadOptions): void {
  const detector = chooseDetector(options);
  if (!DETECTOR_NAMES.includes(detector))
    refuse(`there is no detector ${JSON.stringify(detector)}. Choose from: ${DETECTOR_NAMES.join(', ')}.`);
  if (detector !== 'corners' && impliesCorners(options)) {
    refuse(
      `${optionName('dense')}, ${optionName('nacount')} and ${optionName('excludeNested')} belong to the corners detector. Leave them out, or leave out the detector.`,
    );
  }
  if (options.sheets !== undefined && !Array.isArray(options.sheets))
    refuse("sheets must be a list, such as ['Sales'] or [0].");
  for (const name of ['headerRows', 'headerColumns', 'nacount', 'rowLimit'] as const) {
    const value = options[name] ?? 0;
    if (!Number.isInteger(value) || value < 0) refuse(`${optionName(name)} must be a whole number, 0 or more.`);
  }
  if (options.keepText && options.convertText)
    refuse(`${optionName('keepText')} and ${optionName('convertText')} are opposites. Keep one.`);
  checkTextOptions(options);
  checkLists(options);
  checkShapeOptions(options);
}
