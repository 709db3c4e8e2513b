// The paths of a table's rows and of its columns in one form, so that both are read by the same code.
import { CellKind, DAY } from '@eparse/workbook/internal';
import { toLabel } from '../meaning/labels/label';
import { memoize } from '../memoize';
import type { TableData } from '../table/data';
import { RowReader } from '../table/row-reader';
import { type Steps, StepsBuilder, stepText } from '../table/steps';
import type { Level } from './periods/level';
import { type Grain, spellDay } from './periods/period';
import { readAlone } from './periods/period-text';
import { ERAS, findFrequency, findGrain, NAMES_OTHER_DATE } from './periods/words';

export interface LabelTree {
  /** For each step, the one before it, or -1. */
  parents: Int32Array;
  /** For each row or column, the last step of its path, or -1. */
  lines: Int32Array;
  /** For each step, a number from 0 that it shares with those that stand beside it and are of its kind. */
  levels: Int32Array;
  /** Those of rows. A long list has no text for each. */
  steps: Steps | undefined;
  /** The steps of columns. */
  texts: string[];
}

const MAX_KNOWN_DAYS = 10_000;
const spellDayNumber = memoize(MAX_KNOWN_DAYS, (day: number): string => spellDay(day * DAY));

/** The text of a step. A date has no time in it. */
export function textAt({ steps, texts }: LabelTree, step: number): string {
  if (steps === undefined) return texts[step]!;
  if (steps.kinds[step] !== CellKind.Date) return stepText(steps, step);
  return spellDayNumber(Math.floor(steps.values[step]! / DAY));
}

/** The whole text of a step. */
export function labelAt(tree: LabelTree, step: number): string {
  const { steps } = tree;
  const hasTime = steps?.kinds[step] === CellKind.Date && steps.values[step]! % DAY !== 0;
  return hasTime ? stepText(steps, step) : textAt(tree, step);
}

/** An era may have a column of its own, before that of its years: `令和 | 5`. */
function joinEras(steps: Steps): Steps {
  const joined = new StepsBuilder();
  steps.parents.forEach((parent, step) => {
    const era = stepText(steps, parent);
    const text = stepText(steps, step);
    joined.add(
      parent,
      steps.rows[step]!,
      steps.columns[step]!,
      isEra(text) || text === '年' ? '' : isEra(era) ? era + text : text,
    );
  });
  return joined.finish();
}

const isEra = (text: string): boolean => text.length === 2 && text in ERAS;

export function readRowTree(given: Steps, lines: Int32Array): LabelTree {
  const steps = given.texts.some(isEra) ? joinEras(given) : given;
  const { parents, columns } = steps;
  // The groups and the items of one column differ in the last bit of their level.
  const levels = new Int32Array(parents.length);
  for (let step = 0; step < parents.length; step++) {
    const parent = parents[step]!;
    levels[step] = 2 * (columns[step]! + 1);
    if (parent >= 0 && columns[parent] === columns[step]) levels[parent]! |= 1;
  }
  return { parents, lines, levels, steps, texts: [] };
}

const OPEN_RANGE = /(?:[-–—~〜～]| to| bis| à)$/;

/** A period may be typed over two header rows: `2025–` over `2029`, `Jan. to` over `Mar.`, or `Year` over `Ago`. */
const goesOn = (text: string, below: string): boolean =>
  OPEN_RANGE.test(text)
    ? readAlone(text.replace(OPEN_RANGE, ''))?.rest === ''
    : /^ago$/i.test(below) && /^(?:week|month|year)$/i.test(text);

export function readColumnTree({ columns }: TableData): LabelTree {
  const parents: number[] = [];
  const levels: number[] = [];
  const texts: string[] = [];
  const lines = new Int32Array(columns.length).fill(-1);
  for (let column = 0; column < columns.length; column++) {
    const { role, path } = columns[column]!;
    for (let depth = 0; role !== 'label' && depth < path.length; depth++) {
      levels.push(2 * depth);
      const isBroken = depth + 1 < path.length && goesOn(path[depth]!, path[depth + 1]!);
      texts.push(isBroken ? `${path[depth]} ${path[++depth]}` : path[depth]!);
      lines[column] = parents.push(lines[column]!) - 1;
    }
  }
  return { parents: new Int32Array(parents), lines, levels: new Int32Array(levels), steps: undefined, texts };
}

/** What names the level of a step, such as `Month`. */
export function findLevelHeader(
  { columns, headerRows }: TableData,
  { steps, levels, lines, parents, texts }: LabelTree,
  step: number,
): string {
  if (steps) {
    const path = columns[steps.columns[step]!]?.path ?? [];
    // Under `Time period`, or under several such names, `Last update` names the rest of its header row, and not the labels.
    const namesRow = findGrain(path[0] ?? '') === 'date' || (headerRows > 2 && NAMES_OTHER_DATE.test(path.at(-1)!));
    return namesRow && !findGrain(path.at(-1)!) ? '' : (path.at(-1) ?? '');
  }
  const corner = columns.findLast(({ role, path }) => role === 'label' && path.some(findGrain))?.path ?? [];
  const depth = levels[step]! / 2;
  const { length } = columns[lines.findIndex((last) => last >= step)]!.path;
  // A corner of another height names the numbers of the first row, as `Week number` does over `Week ended`.
  const beside =
    (corner.length === length ? corner[depth] : depth === 0 && length > 1 ? corner.find(findGrain) : '') ?? '';
  return findGrain(beside) ? beside : (texts[parents[step]!] ?? '');
}

/** What the table says of the dates in the level of a step. */
export function describeDates(
  { columns, title }: TableData,
  { steps }: LabelTree,
  step: number,
): Pick<Level, 'dates' | 'frequency'> {
  const column = steps
    ? columns[steps.columns[step]!]
    : columns.find(({ role, type, dates }) => role !== 'label' && type !== 'date' && dates !== 'day');
  const dates = column?.dates ?? 'day';
  if (steps?.kinds[step] !== CellKind.Date) return { dates, frequency: findFrequency(title ?? '') };
  const saysQuarter = (text: string): boolean => findGrain(text) === 'quarter' || /(?:^|: )quarterly$/i.test(text);
  return { dates, frequency: columns.some(({ path }) => path.some(saysQuarter)) ? 'quarter' : undefined };
}

function startsWithYear(table: TableData, column: number): boolean {
  const reader = new RowReader(table);
  for (let row = table.headerRows; row < table.rows.roles.length; row++)
    if (reader.read(row).kinds[column] === CellKind.Number)
      return /^(?:1[89]|20)\d\d$/.test(String(reader.numbers[column]));
  return false;
}

/** `Last delivery` is not when the stock was counted. */
const LAST_EVENT = /^(?:last|latest|letzte[rs]?|derni[eè]re?|[uú]ltim[oa]|последн\S+) |^最[終后後近]/i;

/** The columns outside the labels that say when a row applies: `Year` and `Month`, or the only column of dates. */
export function findDateColumns(table: TableData): number[] {
  const { columns } = table;
  const dates: number[] = [];
  const named = new Map<number, Grain>();
  let hasYear = false;
  for (let index = 0; index < columns.length; index++) {
    const { role, type, path, header, name } = columns[index]!;
    // A nameless column before the labels often holds their years.
    const isLeading = index === 0 && path.length === 0 && type === 'mixed' && columns[1]?.role === 'label';
    const grain = isLeading ? 'date' : path.length === 1 ? findGrain(header) : undefined;
    // After the months, `Year` heads their sum.
    if (grain === 'year' && role !== 'label' && type === 'number' && !startsWithYear(table, index)) continue;
    hasYear ||= grain === 'year';
    if (role === 'data' && grain) named.set(index, grain);
    if (role === 'data' && type === 'date' && !NAMES_OTHER_DATE.test(name) && !LAST_EVENT.test(name)) dates.push(index);
  }
  // In `Value | Year | Value | Year`, no year is the whole row's.
  if (new Set(named.values()).size < named.size && dates.length === 0) return [];
  const date = dates.length === 1 ? dates[0] : dates.find((index) => named.get(index) === 'date');
  const chosen = [...named.keys()].filter((index) => {
    const grain = named.get(index);
    if (date !== undefined) return grain === 'year' || grain === 'week';
    // Without a year beside them, `Week` and `Month` may head the figures of this week and this month.
    return ['text', 'mixed'].includes(columns[index]!.type) || (hasYear && grain !== 'date');
  });
  return date === undefined ? chosen : [...chosen, date];
}

export function readDateTree(table: TableData, dateColumns: number[]): LabelTree {
  const builder = new StepsBuilder();
  const reader = new RowReader(table);
  const lines = new Int32Array(table.rows.roles.length).fill(-1);
  /** By the step before it, each step's index for its value. */
  const known = new Map<number, Map<string | number, number>>();
  for (let row = table.headerRows; row < lines.length; row++) {
    const { kinds, numbers } = reader.read(row);
    for (const column of dateColumns) {
      if (reader.isBlank(column) || kinds[column] === CellKind.Error) continue;
      const parent = lines[row]!;
      const kind = kinds[column]!;
      const number = kind === CellKind.Date ? Math.floor(numbers[column]! / DAY) * DAY : numbers[column]!;
      const value = kind === CellKind.Text ? toLabel(reader.text(column)) : number;
      const siblings = known.get(parent) ?? known.set(parent, new Map()).get(parent)!;
      // Among texts, a number goes on from the row above it, and so means something else each time.
      const isRunOn = table.columns[column]!.type === 'mixed';
      if (isRunOn || !siblings.has(value)) siblings.set(value, builder.add(parent, row, column, value, kind));
      lines[row] = siblings.get(value)!;
    }
  }
  return readRowTree(builder.finish(), lines);
}
