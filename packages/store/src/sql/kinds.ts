/**
 * The most cells in one entry of `rows`. A wider row has several entries, so that a cell's entry is always among the
 * few ids before its own. The views rely on this number: changing it needs a migration.
 */
export const MAX_ROW_CELLS = 64;

/** The period of a fact group that leads to a list's facts, which each have that of their row. */
export const PERIODS_OF_ROWS = '';

/** What `cells.kind` holds. Databases keep these numbers, so none may change. Those up to `Error` are the grid's own. */
export const Kind = {
  Blank: 0,
  /** A fraction; or, without a value, a whole number that the view prints. */
  Number: 1,
  Text: 2,
  Boolean: 3,
  Date: 4,
  Time: 5,
  Duration: 6,
  Error: 7,
  Integer: 8,
  /** A type that only Python eparse gave. `cells.type` names it. */
  Other: 9,
  /** What the corner rule counts as blank: the record says `nan`, but the table has its text. */
  MissingText: 10,
  MissingError: 11,
  /** A text of nothing but spaces, whose role is `blank`. */
  Spaces: 12,
  /** A date at midnight, whose value leaves out the time. */
  Day: 13,
  False: 14,
  True: 15,
  /** A fraction without a value, since every engine prints it as Python does. */
  Decimal: 16,
} as const;

const formatPythonClass = (name: string): string => `<class '${name}'>`;

export const BLANK_VALUE = 'nan';
export const BLANK_KINDS = [Kind.Blank, Kind.MissingText, Kind.MissingError];
export const DATE_KINDS: number[] = [Kind.Date, Kind.Day];
export const BLANK_TYPE = formatPythonClass('float');

/** The `type` of every kind that is neither blank nor `Other`. */
export const TYPES: [kind: number, type: string][] = [
  [Kind.Number, formatPythonClass('float')],
  [Kind.Text, formatPythonClass('str')],
  [Kind.Integer, formatPythonClass('int')],
  [Kind.Boolean, formatPythonClass('bool')],
  [Kind.Date, formatPythonClass('datetime.datetime')],
  [Kind.Time, formatPythonClass('datetime.time')],
  [Kind.Duration, formatPythonClass('datetime.timedelta')],
  [Kind.Error, formatPythonClass('str')],
  [Kind.Spaces, formatPythonClass('str')],
  [Kind.Decimal, formatPythonClass('float')],
  [Kind.Day, formatPythonClass('datetime.datetime')],
  [Kind.False, formatPythonClass('bool')],
  [Kind.True, formatPythonClass('bool')],
];

/** Whether a fraction has at most six decimals and twelve digits, and needs no exponent. */
export function isPlainDecimal(number: number): boolean {
  const size = Math.abs(number);
  const scale = size < 1e6 ? 1e6 : 1e3;
  return size >= 1e-3 && size < 1e9 && Math.round(size * scale) / scale === size;
}

export function kindOfRecord({ type, value }: { type: string; value: string }): number {
  if (type === BLANK_TYPE && value === BLANK_VALUE) return Kind.Blank;
  return TYPES.find(([, name]) => name === type)?.[0] ?? Kind.Other;
}
