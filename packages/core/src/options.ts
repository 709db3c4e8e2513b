import { checkTextOptions, EparseError, optionName, type WorkbookOptions } from '@eparse/workbook';

const DETECTOR_NAMES = ['layout', 'corners', 'sheet'] as const;
export type DetectorName = (typeof DETECTOR_NAMES)[number];

/** Python eparse's settings. Each implies the `corners` detector. */
export interface CornerOptions {
  /** A corner needs all three of its neighbours filled, not two. */
  dense?: boolean;
  /** How many blanks in a row a table's first row and column may hold. */
  nacount?: number;
  excludeNested?: boolean;
}

/** Changes to the tables that were found. Without them, a table holds what its sheet holds. */
export interface RefineOptions {
  /** The columns to keep, in this order: names, the sheet's letters, or ranges of letters such as `B:D`. */
  columns?: readonly string[];
  /** The most rows to keep under each table's headers. */
  rowLimit?: number;
  /** Values that become blank, such as `n/a` or `-999`. */
  missingValues?: readonly string[];
  trueValues?: readonly string[];
  falseValues?: readonly string[];
  /** Convert the numbers, dates and booleans that a workbook stores as text, as those of a CSV file are. */
  convertText?: boolean;
}

export interface ReadOptions extends WorkbookOptions, CornerOptions, RefineOptions {
  /** `layout` by default. */
  detector?: DetectorName;
  /** Exactly this table: `B2:F40`, `Sales!B:F`, a defined name or a declared table's name. */
  range?: string;
  headerRows?: number;
  headerColumns?: number;
  /** Keep the tables whose name, title or first header holds this text, in any case; or the one at a place: `Sales!A3`. */
  table?: string;
  /** What to call the source in tables and errors. By default its path or URL. */
  fileName?: string;
  /** How long a server may stay silent during a download. 60 by default. */
  downloadTimeoutSeconds?: number;
}

const impliesCorners = ({ dense, nacount, excludeNested }: CornerOptions): boolean =>
  Boolean(dense || excludeNested) || nacount !== undefined;

export const detectorOf = (options: ReadOptions): DetectorName =>
  options.detector ?? (impliesCorners(options) ? 'corners' : 'layout');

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

export function checkOptions(options: ReadOptions): void {
  const detector = detectorOf(options);
  if (!DETECTOR_NAMES.includes(detector))
    refuse(`there is no detector ${JSON.stringify(detector)}. Choose from: ${DETECTOR_NAMES.join(', ')}.`);
  if (detector !== 'corners' && impliesCorners(options)) {
    refuse(
      `--loose (dense), --nacount and ${optionName('excludeNested')} belong to the corners detector. Leave them out, or leave out the detector.`,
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
}
