import type { Limits, ReadOptions } from '@eparse/core';
import { amount, choice, type Option, text, texts, toggle, wholeNumber, withShort } from '../grammar/option';

/** Each name is one of the library's, with a value of the library's type. */
type OptionsFor<Library> = { [Name in keyof Library]?: Option<Library[Name]> };

export const CHOICE_OPTIONS = {
  sheet: withShort('s', texts('NAME', 'Only this sheet')),
  table: withShort('t', text('TEXT', 'Only the tables whose name, title or first header holds this text, in any case')),
};

export const DETECTION_OPTIONS = {
  detector: choice('NAME', ['layout', 'corners', 'sheet'], 'How tables are found (EPARSE_DETECTOR)'),
  range: text('RANGE', "Exactly this table: B2:F40, a defined name or a declared table's name"),
  headerRows: wholeNumber(0, 'The number of header rows, instead of what was detected'),
  headerColumns: wholeNumber(0, 'The number of label columns, instead of what was detected'),
  transpose: toggle('Read tables that lie on their side: columns become rows'),
  skipHidden: toggle('Leave out hidden sheets, rows and columns'),
  nacount: wholeNumber(0, "Corner rule: the blanks in a row that a table's edge may hold"),
  excludeNested: toggle('Corner rule: drop tables that lie inside another'),
} satisfies OptionsFor<ReadOptions>;

export const VALUE_OPTIONS = {
  columns: texts('COLUMN', 'Only these columns, by name or letter: Total or A,C:E'),
  rowLimit: wholeNumber(0, 'At most this many rows of each table'),
  missingValues: texts('TEXT', 'Text that means a blank'),
  trueValues: texts('TEXT', 'Text that means true'),
  falseValues: texts('TEXT', 'Text that means false'),
  convertText: toggle('Convert numbers and dates that a workbook stores as text'),
  formatted: toggle('Give values as the sheet shows them, as text: 7.5%, 02035'),
  annotations: toggle('In JSON, add formulas, comments, links and strikethrough'),
} satisfies OptionsFor<ReadOptions>;

export const SHAPE_OPTIONS = {
  dataOnly: toggle('Only data rows, with labels filled down and sections as columns: ready for analysis'),
  tidy: toggle('A row for each value, with its labels, unit and cell'),
  keepTotals: toggle('With --data-only or --tidy: keep totals, and mark them in a column "role"'),
} satisfies OptionsFor<ReadOptions>;

export const RULE_OPTIONS = {
  rules: text('FILE', 'Obey this rules file, instead of the eparse.yaml beside the files'),
  noRules: toggle('Obey no eparse.yaml'),
};

export const STRICT_OPTIONS = {
  strict: toggle('End with status 1 if any table has a doubt. The results are still written'),
};

export const FILE_OPTIONS = {
  fileName: text('NAME', 'What to call the file that comes on standard input'),
  password: text('TEXT', 'Opens encrypted workbooks (EPARSE_PASSWORD)'),
  encoding: text('NAME', 'The encoding of a text file, such as windows-1252'),
  delimiter: text('CHAR', 'The field separator of a text file'),
  decimal: text('CHAR', 'The decimal mark of numbers in text'),
  thousands: text('CHAR', 'The thousands mark of numbers in text'),
  dateOrder: choice('ORDER', ['dmy', 'mdy', 'ymd'], 'How dates in text are written'),
  keepText: toggle('Infer no values from text, in a text file or a workbook'),
} satisfies OptionsFor<ReadOptions>;

export const LIMIT_OPTIONS = {
  maxUnzippedBytes: amount('Bytes that a workbook may unzip to'),
  maxCells: amount('Filled cells in one file'),
  maxTableArea: amount('Rows times columns of one table'),
  maxMergedArea: amount('Cells under the merges of one sheet'),
  maxNesting: amount('Depth of XML or HTML elements'),
  maxDownloadBytes: amount('Bytes from a URL or standard input'),
  downloadTimeoutSeconds: amount('Seconds that a server may stay silent'),
} satisfies OptionsFor<ReadOptions> & Record<keyof Limits, Option<number>>;

/** How a file is read, under the headings of the help. */
export const READING_GROUPS = {
  'Finding tables': { ...RULE_OPTIONS, ...DETECTION_OPTIONS },
  'Opening files': FILE_OPTIONS,
  Limits: LIMIT_OPTIONS,
};
