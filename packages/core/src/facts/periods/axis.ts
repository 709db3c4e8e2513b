// What the labels along a table's rows, or along its columns, say of periods.
import type { LabelTree } from '../label-tree';
import { type Level, type LevelReader, readLevel } from './level';
import { agrees, hasPartOfYear, overlap, type PeriodParts, yearOf } from './period';
import type { PeriodText } from './period-text';

/** So many distinct labels tell what a level holds. */
const SAMPLE_TEXTS = 200;
/** Two ids make one key. No table has as many distinct periods. */
export const ID_LIMIT = 2 ** 24;

/** Numbers the distinct parts of a table. Number 0 has none. */
export class PartsList {
  readonly all: PeriodParts[] = [{}];
  private readonly ids = new Map([['', 0]]);

  add(parts: PeriodParts): number {
    const { year, lastYear, fiscal, half, quarter, month, week, day, months, status } = parts;
    const key = [year, lastYear, fiscal, half, quarter, month, week, day, months, status].join().replace(/,+$/, '');
    if (!this.ids.has(key)) this.ids.set(key, this.all.push(parts) - 1);
    return this.ids.get(key)!;
  }
}

interface StepPeriod extends PeriodText {
  id: number;
}

export interface Axis {
  /** For each row or column, what its labels state together, as an id in the `PartsList`. */
  ids: Int32Array;
  /** For each step, what it states. The list ends after the last that states anything. */
  steps: (StepPeriod | undefined)[];
}

function listLevels(tree: LabelTree): Map<number, Level> {
  const samples = new Map<number, { first: number; texts: Set<string> }>();
  for (let step = 0; step < tree.parents.length; step++) {
    const level = tree.level(step);
    if (!samples.has(level)) samples.set(level, { first: step, texts: new Set() });
    const { texts } = samples.get(level)!;
    if (texts.size < SAMPLE_TEXTS) texts.add(tree.periodText(step));
  }
  return new Map(
    [...samples].map(([level, { first, texts }]) => [level, { ...tree.describeLevel(first), texts: [...texts] }]),
  );
}

function readSteps(tree: LabelTree, list: PartsList): Axis['steps'] {
  const levels = new Map<number, { read: LevelReader; known: Map<string, StepPeriod | undefined> }>();
  for (const [number, level] of listLevels(tree)) {
    const read = readLevel(level);
    if (read) levels.set(number, { read, known: new Map() });
  }
  const steps: Axis['steps'] = [];
  for (let step = 0; levels.size > 0 && step < tree.parents.length; step++) {
    const level = levels.get(tree.level(step));
    const text = level ? tree.periodText(step) : '';
    if (level && !level.known.has(text)) {
      const found = level.read(text);
      level.known.set(text, found && { ...found, id: list.add(found.parts) });
    }
    steps.push(level?.known.get(text));
  }
  return steps;
}

/** The nearer label wins. But `Rent for March 2024` gives way to a date before it, and `Class of 2002` to any year. */
export function joinSteps(outer: PeriodParts, { parts, rest, isBare }: Omit<PeriodText, 'restWithParts'>): PeriodParts {
  if (!overlap(outer, parts)) return { ...outer, ...parts };
  if (rest !== '' && (outer.day !== undefined || isBare)) return outer;
  if (agrees(outer, parts)) return { ...outer, status: parts.status ?? outer.status };
  const kept = parts.year === undefined ? yearOf(outer) : agrees(parts, yearOf(outer)) ? { week: outer.week } : {};
  return { ...kept, status: outer.status, ...parts };
}

export function readAxis(tree: LabelTree, list: PartsList): Axis {
  const { parents, lines } = tree;
  const steps = readSteps(tree, list);
  const ids = new Int32Array(lines.length);
  if (steps.length === 0) return { ids, steps };
  const pathIds = new Int32Array(parents.length);
  const joined = new Map<number, number>();
  steps.forEach((own, step) => {
    const outer = pathIds[parents[step]!] ?? 0;
    const key = outer * ID_LIMIT + (own?.id ?? 0);
    if (own && outer > 0 && !joined.has(key)) joined.set(key, list.add(joinSteps(list.all[outer]!, own)));
    pathIds[step] = own && outer > 0 ? joined.get(key)! : (own?.id ?? outer);
  });
  for (let line = 0; line < lines.length; line++) ids[line] = pathIds[lines[line]!] ?? 0;
  return { ids, steps };
}

export const lacksYear = (parts: PeriodParts): boolean => parts.year === undefined && hasPartOfYear(parts);

const startsNewYear = (last: PeriodParts, next: PeriodParts): boolean =>
  (last.month === 12 && next.month === 1) || (last.quarter === 4 && next.quarter === 1);

/**
 * Gives months and quarters the year that is written once for them: before them, as in `2023 Jan, Feb, Mar`, or after
 * them, as in `Q3, Q4, 2023`. A single run of them beside whole years belongs to the title's year, if that has one.
 */
export function carryYears({ ids }: Axis, list: PartsList, hasOuterYear: boolean): void {
  const distinct = [...new Set(ids)].map((id) => list.all[id]!);
  if (!distinct.some(lacksYear) || !distinct.some(({ year }) => year !== undefined)) return;
  const at = (line: number): PeriodParts => list.all[ids[line]!]!;
  const lines = [...ids.keys()].filter((line) => at(line).year !== undefined || lacksYear(at(line)));
  const runs = lines.filter((line, index) => lacksYear(at(line)) && (index === 0 || !lacksYear(at(lines[index - 1]!))));
  const areYearsWhole = distinct.every((parts) => parts.year === undefined || !hasPartOfYear(parts));
  if (areYearsWhole && runs.length === 1 && hasOuterYear) return;
  if (areYearsWhole && runs[0] === lines[0] && !lacksYear(at(lines.at(-1)!))) lines.reverse();
  let last: PeriodParts = {};
  for (const line of lines) {
    if (lacksYear(at(line)) && last.year !== undefined) {
      const isNext = !areYearsWhole && last.lastYear === undefined && startsNewYear(last, at(line));
      ids[line] = list.add({ ...at(line), ...yearOf(last), year: last.year + Number(isNext) });
    }
    last = at(line);
  }
}
