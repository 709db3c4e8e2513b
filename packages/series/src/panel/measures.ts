import { median } from '@eparse/core/internal';
import { commonest, entryOf, groupBy } from '../collections';
import { levelOf, levelsApart, scaleShift } from '../figures';
import type { Notice, SeriesFact } from './family';

/** A single figure that is a thousand times too large is a slip that was corrected, not a scale. */
const MIN_COMPARED_PERIODS = 2;
/** How far figures may move from one edition to the next: in the same periods, and otherwise. */
const REVISION = levelsApart(1.15);
const DRIFT = levelsApart(3);
const MAX_STEADY_FACTOR = 500;

/** One series in one edition. */
type Vintage = SeriesFact[];
type Measure = Pick<SeriesFact, 'unit' | 'scale'>;

const keyOf = ([fact]: Vintage): string => `${fact!.scale} ${fact!.unit ?? ''}`;
const spell = ({ unit, scale }: Measure): string =>
  [scale !== 1 && `${scale} ×`, unit === null ? 'none' : JSON.stringify(unit)].filter(Boolean).join(' ');

/** How many powers of ten the stored values rise from one edition to the next. NaN if that cannot be told. */
function findShift(before: Vintage, now: Vintage): number {
  const former = new Map(before.map(({ period, value }) => [period, value]));
  const steps = now.flatMap(({ period, value }) =>
    value && former.get(period) ? levelOf(value / former.get(period)!) : [],
  );
  const step = median(steps);
  if (steps.length >= MIN_COMPARED_PERIODS && Math.abs(step - scaleShift(step)) <= REVISION) return scaleShift(step);
  const [last, first] = [before.findLast(({ value }) => value)?.value, now.find(({ value }) => value)?.value];
  return Math.abs(steps.length > 0 ? step : levelOf((first ?? NaN) / (last ?? NaN))) <= DRIFT ? 0 : NaN;
}

/** Whether all have one unit and scale, and no value is near a thousand times another. Most series are so. */
function isSteady(facts: readonly SeriesFact[]): boolean {
  const first = facts[0]!;
  let [least, most] = [Infinity, 0];
  for (const { unit, scale, value } of facts) {
    if (unit !== first.unit || scale !== first.scale) return false;
    if (!value) continue;
    least = Math.min(least, Math.abs(value));
    most = Math.max(most, Math.abs(value));
  }
  return most / least < MAX_STEADY_FACTOR;
}

/** Editions whose stored values continue each other, and how far they lie above those of the run before. */
interface Run {
  vintages: Vintage[];
  shift: number;
}

function findRuns(vintages: readonly Vintage[]): Run[] {
  const runs: Run[] = [];
  vintages.forEach((vintage, index) => {
    const shift = index === 0 ? NaN : findShift(vintages[index - 1]!, vintage);
    if (shift === 0) runs.at(-1)!.vintages.push(vintage);
    else runs.push({ vintages: [vintage], shift });
  });
  return runs;
}

/**
 * Lets a series' editions correct each other's unit and scale, so that its line makes no jump. It takes one series at
 * a time, and sums up what it did.
 */
export class MeasureReconciler {
  private readonly remarks = new Map<string, { code: Notice['code']; series: Set<string> }>();

  /** `facts` are in the order of their editions. */
  reconcile(facts: readonly SeriesFact[]): void {
    if (isSteady(facts)) return;
    const vintages = [...groupBy(facts, ({ edition }) => edition).values()];
    const runs = findRuns(vintages);
    for (const run of runs) this.outvote(run.vintages);
    runs.forEach((run, index) => {
      const before = runs[index - 1];
      if (before && run.shift)
        this.inferScale(...(run.shift < 0 ? ([run, before] as const) : ([before, run] as const)), Math.abs(run.shift));
    });
    const stated = vintages.map(([fact]) => fact!).filter(({ unit }) => unit !== null);
    stated.forEach((fact, index) => {
      const former = stated[index - 1]?.unit;
      if (former && former !== fact.unit)
        this.remark(
          'unit-changed',
          fact,
          `the unit changes from ${JSON.stringify(former)} to ${JSON.stringify(fact.unit)}`,
        );
    });
  }

  notices(): Notice[] {
    return Array.from(this.remarks, ([text, { code, series }]) => {
      const others = series.size > 1 ? ` and ${series.size - 1} more` : '';
      return { code, message: `${text}, for ${JSON.stringify([...series][0])}${others}.` };
    });
  }

  /** Values that run on cannot have changed their scale, and a unit that returns has not changed either. */
  private outvote(vintages: readonly Vintage[]): void {
    if (vintages.every((vintage) => keyOf(vintage) === keyOf(vintages[0]!))) return;
    // An edition more easily loses a scale than gains one, so those that state one come first, and win a tie.
    const stating = vintages.filter(([fact]) => fact!.unit !== null || fact!.scale !== 1);
    const keys = stating.toSorted(([one], [other]) => Number(one!.scale === 1) - Number(other!.scale === 1)).map(keyOf);
    const usualKey = commonest(keys);
    const [first, last] = [
      vintages.findIndex((vintage) => keyOf(vintage) === usualKey),
      vintages.findLastIndex((vintage) => keyOf(vintage) === usualKey),
    ];
    const usual = vintages[first]![0]!;
    vintages.forEach((vintage, index) => {
      const { unit, scale } = vintage[0]!;
      if (scale !== usual.scale || unit === null || (index > first && index < last)) this.correct(vintage, usual);
    });
  }

  /** Of two runs that state the same scale, the one with the smaller values has left its own unsaid. */
  private inferScale(smaller: Run, larger: Run, shift: number): void {
    const { unit, scale } = larger.vintages[0]![0]!;
    for (const vintage of smaller.vintages)
      if (vintage[0]!.scale === 1 && (vintage[0]!.unit ?? unit) === unit)
        this.correct(vintage, { unit, scale: scale * 10 ** shift });
  }

  private correct(vintage: Vintage, { unit, scale }: Measure): void {
    const first = vintage[0]!;
    if (first.scale !== scale || (first.unit !== null && first.unit !== unit))
      this.remark(
        'scale',
        first,
        `the unit reads as ${spell(first)}, but the other editions' figures show it to be ${spell({ unit, scale })}`,
      );
    for (const fact of vintage) Object.assign(fact, { unit, scale });
  }

  private remark(code: Notice['code'], { edition, series }: SeriesFact, text: string): void {
    entryOf(this.remarks, `in ${edition}, ${text}`, () => ({ code, series: new Set<string>() })).series.add(series);
  }
}
