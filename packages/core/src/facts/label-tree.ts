// The paths of a table's rows and of its columns in one form, so that both are read by the same code.
import { CellKind } from '@eparse/workbook';
import { toLabel } from '../meaning/labels/label';
import type { TableData } from '../table/data';
import { RowReader } from '../table/row-reader';
import { type Steps, StepsBuilder, stepText } from '../table/steps';
import type { Level } from './periods/level';
import { DAY_MILLISECONDS, spellDay } from './periods/period';
import { findGrain, NAMES_OTHER_DATE } from './periods/words';

export interface LabelTree {
  /** For each step, the one before it, or -1. */
  parents: ArrayLike<number>;
  /** For each row or column, the last step of its path, or -1. */
  lines: ArrayLike<number>;
  text(step: number): string;
  /** The text in which to look for a period: without footnote marks, and a date without its time. */
  periodText(step: number): string;
  /** For each step, a number from 0 that it shares with those that stand beside it and are of its kind. */
  levels: Int32Array;
  /** All but the texts of the level of a step. */
  describeLevel(step: number): Omit<Level, 'texts'>;
}

type Unmark = (text: string) => string;

function toTree({ columns }: TableData, steps: Steps, lines: Int32Array, unmark: Unmark): LabelTree {
  const { parents, kinds, values } = steps;
  const isGroup = new Uint8Array(parents.length);
  parents.forEach((parent, step) => {
    if (parent >= 0 && steps.columns[parent] === steps.columns[step]) isGroup[parent] = 1;
  });
  const days = new Map<number, string>();
  return {
    parents,
    lines,
    text: (step) => stepText(steps, step),
    periodText(step) {
      if (kinds[step] !== CellKind.Date) return unmark(stepText(steps, step));
      const day = Math.floor(values[step]! / DAY_MILLISECONDS);
      let text = days.get(day);
      if (text === undefined) days.set(day, (text = spellDay(day * DAY_MILLISECONDS)));
      return text;
    },
    levels: steps.columns.map((column, step) => 2 * (column + 1) + isGroup[step]!),
    describeLevel(step) {
      const column = columns[steps.columns[step]!];
      const isQuarterly =
        kinds[step] === CellKind.Date && columns.some(({ path }) => path.some((text) => findGrain(text) === 'quarter'));
      const path = column?.path ?? [];
      // Under `Time period`, `Series code` names the rest of its header row, and not the labels.
      const header = findGrain(path[0] ?? '') === 'date' && !findGrain(path.at(-1)!) ? '' : (path.at(-1) ?? '');
      return {
        header,
        isItems: column !== undefined && !isGroup[step],
        dates: column?.dates ?? 'day',
        isQuarterly,
      };
    },
  };
}

export const readRowTree = (table: TableData, unmark: Unmark): LabelTree =>
  toTree(table, table.rows.steps, table.rows.paths, unmark);

export function readColumnTree({ columns }: TableData, unmark: Unmark): LabelTree {
  const corners = columns.filter(({ role, path }) => role === 'label' && path.length > 0).map(({ path }) => path);
  const corner = corners.findLast((path) => path.some(findGrain)) ?? [];
  const steps: { text: string; parent: number; depth: number; column: number }[] = [];
  const lines = columns.map(({ role, path }, column) =>
    (role === 'label' ? [] : path).reduce((parent, text, depth) => steps.push({ text, parent, depth, column }) - 1, -1),
  );
  return {
    parents: steps.map(({ parent }) => parent),
    lines,
    text: (step) => steps[step]!.text,
    periodText: (step) => unmark(steps[step]!.text),
    levels: Int32Array.from(steps, ({ depth }) => 2 * depth),
    describeLevel(step) {
      const { parent, depth, column } = steps[step]!;
      const { length } = columns[column]!.path;
      // A corner of another height names the numbers of the first row, as `Week number` does over `Week ended`.
      const beside =
        (corner.length === length ? corner[depth] : depth === 0 && length > 1 ? corner.find(findGrain) : '') ?? '';
      const dates = columns.find(
        (each) => each.role !== 'label' && each.type !== 'date' && each.dates !== 'day',
      )?.dates;
      return {
        header: findGrain(beside) ? beside : (steps[parent]?.text ?? ''),
        isItems: false,
        dates: dates ?? 'day',
      };
    },
  };
}

/** The columns outside the labels that say when a row applies: `Year` and `Month`, or the only column of dates. */
export function findDateColumns({ columns }: TableData): number[] {
  const others = [...columns.keys()].filter((index) => columns[index]!.role === 'data');
  const grainOf = (index: number): string | undefined =>
    columns[index]!.path.length === 1 ? findGrain(columns[index]!.header) : undefined;
  const dates = others.filter(
    (index) => columns[index]!.type === 'date' && !NAMES_OTHER_DATE.test(columns[index]!.name),
  );
  const date = dates.length === 1 ? dates[0] : dates.find((index) => grainOf(index) === 'date');
  const counters = others.filter((index) => ['year', 'week'].includes(grainOf(index) ?? ''));
  if (date !== undefined) return [...counters, date];
  const hasText = (index: number): boolean => ['text', 'mixed'].includes(columns[index]!.type);
  const isNamed = (index: number): boolean =>
    grainOf(index) !== undefined && (grainOf(index) !== 'date' || hasText(index));
  const hasYear = columns.some((_, index) => grainOf(index) === 'year');
  // Without a year beside them, `Week` and `Month` may head the figures of this week and this month.
  return others.filter((index) => isNamed(index) && (hasYear || hasText(index)));
}

export function readDateTree(table: TableData, dateColumns: number[], unmark: Unmark): LabelTree {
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
      const number =
        kind === CellKind.Date ? Math.floor(numbers[column]! / DAY_MILLISECONDS) * DAY_MILLISECONDS : numbers[column]!;
      const value = kind === CellKind.Text ? toLabel(reader.text(column)) : number;
      const siblings = known.get(parent) ?? known.set(parent, new Map()).get(parent)!;
      if (!siblings.has(value)) siblings.set(value, builder.add(parent, row, column, value, kind));
      lines[row] = siblings.get(value)!;
    }
  }
  return toTree(table, builder.finish(), lines, unmark);
}
