import { addTo, type Fact, median } from '@eparse/core/internal';
import { hashNumber, hashText, levelOf, levelsApart, scaledValue, scaleShift } from '../figures';
import { labelKey } from '../labels/keys';
import { type Entry, type Line, ownLabel } from './line';

/** `..`, `NA`, `[c]` */
const MAX_PLACEHOLDER_LENGTH = 3;

/**
 * A shape is known by so many figures, which typically stay this near, and lie this many times as far from one another.
 * Fewer will do for a column that has no rival, but not for a row: its neighbours in a ranking are much like it.
 */
const SHAPE = { figures: 20, figuresIfLikely: 6, drift: levelsApart(1.25), spread: 3 };

/** What a line's figures say, in a form that is quick to compare. */
interface Profile {
  /** By a hash of the figure, its period and its crossing line. Zeros and placeholders are the same everywhere, and are left out. */
  prints: Map<number, Fact>;
  levels: Map<string | null, number[]>;
}

const profiles = new WeakMap<Line, Profile>();

/** What names the column of a row's entry, or the row of a column's. */
function crossingKey(line: Line, { row, column }: Entry): string {
  const crossing = row === line ? column : row;
  return crossing.code ?? labelKey(ownLabel(crossing));
}

function makeProfile(line: Line): Profile {
  const profile: Profile = { prints: new Map(), levels: new Map() };
  for (const entry of line.entries) {
    const { fact } = entry;
    const { period, value, scale, flag } = fact;
    const seed = hashText(period ?? '', hashText(crossingKey(line, entry)));
    if (value) {
      // Single precision absorbs the noise of the multiplication.
      profile.prints.set(hashNumber(Math.fround(value * scale), seed), fact);
      addTo(profile.levels, period, levelOf(value * scale));
    } else if (value === null && flag !== null && flag.length > MAX_PLACEHOLDER_LENGTH)
      profile.prints.set(hashText(flag, seed), fact);
  }
  return profile;
}

export function profileOf(line: Line): Profile {
  let profile = profiles.get(line);
  if (!profile) profiles.set(line, (profile = makeProfile(line)));
  return profile;
}

/** Alone, a round figure says little: 1000 has one digit that counts. */
function countDigits(figures: readonly string[]): number {
  const distinct = [...new Set(figures)];
  const digits = distinct.length > 1 ? distinct.join('') : (distinct[0] ?? '').replace(/^[-0.]+|0+$/g, '');
  return digits.replace(/[-.]/g, '').length;
}

export interface SameFigures {
  /** Of the figures and texts in the periods that both lines cover. */
  share: number;
  /** How many digits the numbers among them have in all. The more, the less likely it is chance. */
  digits: number;
  texts: number;
}

export function findSameFigures(one: Line, other: Line): SameFigures {
  const [own, others] = [profileOf(one).prints, profileOf(other).prints];
  const same = [...own].filter(([print]) => others.has(print)).map(([, { value }]) => value);
  const numbers = same.filter((value) => value !== null);
  const countInPeriodsOf = (prints: Profile['prints'], { entries }: Line): number => {
    const periods = new Set(entries.map(({ fact }) => fact.period));
    return [...prints.values()].filter(({ period }) => periods.has(period)).length;
  };
  return {
    share: same.length / Math.min(countInPeriodsOf(own, other), countInPeriodsOf(others, one)),
    digits: countDigits(numbers.map(String)),
    texts: same.length - numbers.length,
  };
}

export interface LevelGap {
  /** How far apart the levels are, but for a change of scale. 0 if either line has no figures. */
  gap: number;
  /** Whether it was measured in periods that both cover. */
  overlaps: boolean;
}

/** For each period that both lines cover, how far the level of one lies above the other's. */
export function listSteps(one: Line, other: Line): number[] {
  const others = profileOf(other).levels;
  return [...profileOf(one).levels].flatMap(([period, levels]) =>
    others.has(period) ? median(levels) - median(others.get(period)!) : [],
  );
}

export function levelGap(one: Line, other: Line): LevelGap {
  const steps = listSteps(one, other);
  const overall = (line: Line): number => median([...profileOf(line).levels.values()].flat());
  const difference = steps.length > 0 ? median(steps) : overall(one) - overall(other);
  return { gap: Math.abs(difference - scaleShift(difference)) || 0, overlaps: steps.length > 0 };
}

/** The level of a line's figure in each line that crosses it. */
function shapeOf(line: Line): Map<string, number> {
  const filled = line.entries.filter(({ fact }) => fact.value);
  return new Map(filled.map((entry) => [crossingKey(line, entry), levelOf(scaledValue(entry.fact)!)]));
}

/** Whether two columns are large and small in the same rows, as a column is from month to month. */
export function haveSameShape(one: Line, other: Line, hasRival: boolean): boolean {
  const least = !hasRival && one.entries[0]?.column === one ? SHAPE.figuresIfLikely : SHAPE.figures;
  if (Math.min(one.entries.length, other.entries.length) < least) return false;
  const [own, others] = [shapeOf(one), shapeOf(other)];
  const shared = [...own].filter(([key]) => others.has(key));
  const middle = median(shared.map(([, level]) => level));
  const spread = median(shared.map(([, level]) => Math.abs(level - middle)));
  const drift = median(shared.map(([key, level]) => Math.abs(level - others.get(key)!)));
  return shared.length >= least && drift <= SHAPE.drift && spread > SHAPE.spread * drift;
}
