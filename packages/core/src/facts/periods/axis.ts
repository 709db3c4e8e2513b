// What the labels along a table's rows, or along its columns, say of periods.
import type { TableData } from '../../table/data';
import { describeDates, findLevelHeader, type LabelTree, textAt } from '../label-tree';
import { type NoteDigits, removeNumberedMarks } from '../labels';
import { type LevelReader, readLevel } from './level';
import { agrees, alter, combine, hasPartOfYear, NO_PARTS, overlap, type PeriodParts, toParts, yearOf } from './period';
import { type PeriodText, toPeriodText, whole } from './period-text';
import { readRunOn, type Run, startRun } from './run-on';

/** So many distinct labels tell what a level holds. */
const SAMPLE_TEXTS = 200;
/** They are looked for among so many steps. */
const SAMPLE_STEPS = 20_000;
const SAMPLE_PARENTS = 20;

/** A small integer for the usual parts, since that is found fastest. */
function keyOf(parts: PeriodParts): number | string {
  const { year = 0, half = 0, quarter = 0, month = 0, week = 0, day = 0 } = parts;
  const { lastYear, fiscal, months, toDate, lag, opens, status } = parts;
  const key = year | (month << 12) | (day << 16) | (quarter << 21) | (half << 24);
  const isUsual = week === 0 && (lastYear ?? fiscal ?? months ?? toDate ?? lag ?? opens ?? status) === undefined;
  return isUsual
    ? key
    : [key, week, lastYear, fiscal, months, toDate, parts.rolls, lag, parts.lagGrain, opens, status].join();
}

/** Numbers the distinct parts of a table. Number 0 has none. */
export class PartsList {
  readonly all: PeriodParts[] = [NO_PARTS];
  private readonly ids = new Map<number | string, number>().set(0, 0);

  add(parts: PeriodParts): number {
    const key = keyOf(parts);
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.all.push(parts) - 1));
    return id;
  }

  /** The distinct parts that some ids stand for, in the order in which they first come. */
  among(ids: Int32Array): PeriodParts[] {
    const isSeen = new Uint8Array(this.all.length);
    const distinct: PeriodParts[] = [];
    for (let line = 0; line < ids.length; line++) {
      if (isSeen[ids[line]!] === 0) distinct.push(this.all[ids[line]!]!);
      isSeen[ids[line]!] = 1;
    }
    return distinct;
  }
}

export interface StepPeriod {
  /** The label without footnote marks. */
  text: string;
  found: PeriodText | undefined;
  /** Whether it goes on from the label before it. */
  isRunOn: boolean;
}

/** For each step, what it states. The list is empty if none states anything. */
export type StepPeriods = (StepPeriod | undefined)[];

/** A step that has a period which its text does not state, and so keeps all of that. */
export const dated = (text: string, parts: PeriodParts): StepPeriod => ({
  text,
  found: toPeriodText(parts, text, text),
  isRunOn: false,
});

interface Sample {
  first: number;
  texts: Set<string>;
  parents: Set<string>;
}

/** By the level's number. */
function sampleLevels(tree: LabelTree): (Sample | undefined)[] {
  const { levels, parents } = tree;
  const samples: (Sample | undefined)[] = [];
  for (let step = 0; step < levels.length; step++) {
    while (samples.length <= (levels[step]! | 1)) samples.push(undefined);
    const sample = (samples[levels[step]!] ??= { first: step, texts: new Set(), parents: new Set() });
    if (sample.texts.size === SAMPLE_TEXTS || step >= sample.first + SAMPLE_STEPS) continue;
    sample.texts.add(textAt(tree, step));
    const parent = parents[step]!;
    if (parent >= 0 && sample.parents.size < SAMPLE_PARENTS && parent !== parents[step - 1])
      sample.parents.add(textAt(tree, parent));
  }
  return samples;
}

function unmarkAll(texts: Set<string>, digits: NoteDigits): string[] {
  const unmarked: string[] = [];
  for (const text of texts) unmarked.push(removeNumberedMarks(text, digits));
  return unmarked;
}

function readEachStep(tree: LabelTree, readers: (LevelReader | undefined)[], digits: NoteDigits): StepPeriods {
  const steps: StepPeriods = [];
  const known = readers.map(() => new Map<string, StepPeriod>());
  const runs: Run[] = readers.map(startRun);
  for (let step = 0; step < tree.levels.length; step++) {
    const level = tree.levels[step]!;
    const read = readers[level];
    if (!read && !readers[level ^ 1]) {
      steps.push(undefined);
      continue;
    }
    const marked = textAt(tree, step);
    let own = known[level]!.get(marked);
    if (!own) {
      const text = removeNumberedMarks(marked, digits);
      known[level]!.set(marked, (own = { text, found: read?.(text), isRunOn: false }));
    }
    const found = readRunOn(runs[level & ~1]!, own.text, own.found);
    steps.push(found === own.found ? own : { text: own.text, found, isRunOn: true });
  }
  return steps;
}

/** The months in English, French, German and Portuguese; in Spanish; in Italian. Twice, for runs over New Year. */
const CALENDARS = ['JFMAMJJASOND', 'EFMAMJJASOND', 'GFMAMGLASOND'].map((initials) => initials.repeat(2));
/** So many initials in a row tell which months they are. */
const TELLING_INITIALS = 4;

const mayBeInitials = (texts: Set<string>): boolean =>
  (texts.has('A') && (texts.has('M') || texts.has('S'))) || (texts.has('D') && texts.has('N'));

/** Reads `J F M A M J` as months, if all the single letters of the axis run so. */
function readInitials(tree: LabelTree, steps: StepPeriods): StepPeriods {
  const lettered = [...tree.levels.keys()].filter((step) => /^[A-Z]$/.test(textAt(tree, step)));
  const letters = lettered.map((step) => textAt(tree, step)).join('');
  for (const calendar of letters.length < TELLING_INITIALS ? [] : CALENDARS) {
    const months: number[] = [];
    for (let at = 0, next = -1; at < letters.length; at++) {
      if (calendar[next] !== letters[at])
        next = calendar.indexOf(letters.slice(at, at + TELLING_INITIALS).padEnd(TELLING_INITIALS));
      if (next < 0) break;
      months.push((next = (next + 1) % 12) || 12);
    }
    if (months.length < letters.length) continue;
    const read = Array.from(tree.levels, (_, step) => steps[step]);
    lettered.forEach((step, at) => {
      read[step] = { text: letters[at]!, found: whole({ month: months[at] }, letters[at]!), isRunOn: true };
    });
    return read;
  }
  return steps;
}

const MONTH_LENGTHS = [28, 29, 30, 31];

/** Headers from 1 to about 30 are days in the table of one month. */
function countsDaysOfMonth(texts: Set<string>, around: () => PeriodParts): boolean {
  const numbers = texts.has('28') ? [...texts].filter((text) => /^\d+$/.test(text)) : [];
  if (!MONTH_LENGTHS.includes(numbers.length) || numbers.some((text, at) => +text !== at + 1)) return false;
  const { year, month, months, day } = around();
  return Boolean(year && month && !months && !day);
}

/** `around` gives the period of the table as a whole. */
export function readSteps(
  table: TableData,
  tree: LabelTree,
  digits: NoteDigits,
  around: () => PeriodParts,
): StepPeriods {
  const samples = sampleLevels(tree);
  const readers = samples.map((sample, level) => {
    if (!sample) return undefined;
    const { dates, frequency } = describeDates(table, tree, sample.first);
    return readLevel({
      texts: unmarkAll(sample.texts, digits),
      header: findLevelHeader(table, tree, sample.first),
      parentTexts: unmarkAll(sample.parents, digits),
      // The first level of rows holds their banners.
      isItems: tree.steps !== undefined && level > 1 && level % 2 === 0,
      dates,
      findYear: () => around().year,
      frequency: !tree.steps && countsDaysOfMonth(sample.texts, around) ? 'day' : frequency,
    });
  });
  const steps = readers.some(Boolean) ? readEachStep(tree, readers, digits) : [];
  const hasInitials =
    tree.levels.length <= SAMPLE_STEPS && samples.some((sample) => sample && mayBeInitials(sample.texts));
  return hasInitials ? readInitials(tree, steps) : steps;
}

/** The nearer label wins. But `Rent for March 2024` gives way to a date before it, and `Class of 2002` to any year. */
export function joinSteps(
  outer: PeriodParts,
  { parts, rest, isBare }: Pick<PeriodText, 'parts' | 'rest' | 'isBare'>,
): PeriodParts {
  // The date under `Previous week` is that week's already.
  if (outer.lagGrain && (parts.day ?? parts[outer.lagGrain === 'date' ? 'year' : outer.lagGrain]))
    return combine(alter(outer, { lag: undefined, lagGrain: undefined }), parts);
  if (!overlap(outer, parts)) return combine(outer, parts);
  if (rest !== '' && (outer.day !== undefined || isBare)) return outer;
  if (
    agrees(outer, parts) &&
    !(outer.months && parts.month) &&
    (outer.year || !parts.year) &&
    (hasPartOfYear(outer) || !parts.lastYear)
  )
    return alter(outer, { status: parts.status ?? outer.status });
  const kept =
    parts.year === undefined ? yearOf(outer) : agrees(parts, yearOf(outer)) ? toParts({ week: outer.week }) : NO_PARTS;
  return combine(alter(kept, { status: outer.status }), parts);
}

/** For each row or column, what the steps of its path state together, as an id in the `list`. */
export function joinPaths({ parents, lines }: LabelTree, steps: StepPeriods, list: PartsList): Int32Array {
  const ids = new Int32Array(lines.length);
  if (steps.length === 0) return ids;
  const pathIds = new Int32Array(parents.length);
  for (let step = 0; step < steps.length; step++) {
    const outer = parents[step]! < 0 ? 0 : pathIds[parents[step]!]!;
    const found = steps[step]?.found;
    pathIds[step] = found ? list.add(outer === 0 ? found.parts : joinSteps(list.all[outer]!, found)) : outer;
  }
  for (let line = 0; line < lines.length; line++) if (lines[line]! >= 0) ids[line] = pathIds[lines[line]!]!;
  return ids;
}
