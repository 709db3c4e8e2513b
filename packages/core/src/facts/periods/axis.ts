// What the labels along a table's rows, or along its columns, say of periods.
import type { LabelTree } from '../label-tree';
import { type Level, readLevel } from './level';
import { agrees, hasPartOfYear, overlap, type PeriodParts, yearOf } from './period';
import type { PeriodText } from './period-text';
import { createRunOnReader, type RunOnReader } from './run-on';

/** So many distinct labels tell what a level holds. */
const SAMPLE_TEXTS = 200;
/** They are looked for among so many steps. */
const SAMPLE_STEPS = 20_000;
const SAMPLE_PARENTS = 20;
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

  /** The distinct parts that some ids stand for, in the order in which they first come. */
  among(ids: Int32Array): PeriodParts[] {
    const isSeen = new Uint8Array(this.all.length);
    const distinct: PeriodParts[] = [];
    for (const id of ids) {
      if (!isSeen[id]) distinct.push(this.all[id]!);
      isSeen[id] = 1;
    }
    return distinct;
  }
}

interface StepPeriod {
  found: PeriodText;
  id: number;
  /** Whether it goes on from the label before it. */
  isRunOn?: boolean;
}

export interface Axis {
  /** For each row or column, what its labels state together, as an id in the `PartsList`. */
  ids: Int32Array;
  /** For each step, what it states. The list is empty if none states anything. */
  steps: (StepPeriod | null)[];
}

/** By the level's number. */
function listLevels(tree: LabelTree): Level[] {
  const samples: { first: number; texts: Set<string>; parents: Set<number> }[] = [];
  tree.levels.forEach((level, step) => {
    const { first, texts, parents } = (samples[level] ??= { first: step, texts: new Set(), parents: new Set() });
    if (texts.size === SAMPLE_TEXTS || step >= first + SAMPLE_STEPS) return;
    texts.add(tree.periodText(step));
    if (parents.size < SAMPLE_PARENTS && tree.parents[step]! >= 0) parents.add(tree.parents[step]!);
  });
  return samples.map(({ first, texts, parents }) => ({
    ...tree.describeLevel(first),
    texts: [...texts],
    parentTexts: [...parents].map((parent) => tree.periodText(parent)),
  }));
}

function readSteps(tree: LabelTree, list: PartsList): Axis['steps'] {
  const readers = listLevels(tree).map(readLevel);
  if (!readers.some(Boolean)) return [];
  const known = readers.map(() => new Map<string, StepPeriod | null>());
  const runOnReaders: RunOnReader[] = [];
  const withId = (found: PeriodText | undefined): StepPeriod | null =>
    found ? { found, id: list.add(found.parts) } : null;
  return Array.from(tree.levels, (level, step) => {
    // The groups and the items of one column differ in the last bit of their level.
    if (!readers[level] && !readers[level ^ 1]) return null;
    const text = tree.periodText(step);
    let own = known[level]!.get(text);
    if (own === undefined) known[level]!.set(text, (own = withId(readers[level]?.(text))));
    const found = (runOnReaders[level >> 1] ??= createRunOnReader())(text, own?.found);
    return found === own?.found ? own : { ...withId(found)!, isRunOn: true };
  });
}

/** The nearer label wins. But `Rent for March 2024` gives way to a date before it, and `Class of 2002` to any year. */
export function joinSteps(outer: PeriodParts, { parts, rest, isBare }: Omit<PeriodText, 'restWithParts'>): PeriodParts {
  if (!overlap(outer, parts)) return { ...outer, ...parts };
  if (rest !== '' && (outer.day !== undefined || isBare)) return outer;
  if (agrees(outer, parts) && (outer.year || !parts.year)) return { ...outer, status: parts.status ?? outer.status };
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
    const outer = parents[step]! < 0 ? 0 : pathIds[parents[step]!]!;
    pathIds[step] = own ? own.id : outer;
    if (!own || outer === 0) return;
    const key = outer * ID_LIMIT + own.id;
    if (!joined.has(key)) joined.set(key, list.add(joinSteps(list.all[outer]!, own.found)));
    pathIds[step] = joined.get(key)!;
  });
  for (let line = 0; line < lines.length; line++) if (lines[line]! >= 0) ids[line] = pathIds[lines[line]!]!;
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
  const distinct = list.among(ids);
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
