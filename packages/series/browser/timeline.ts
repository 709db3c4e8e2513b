import type { ChartFamily, ChartPoint, ChartSeries } from '../src/chart/model';

const DAYS_IN_A_YEAR = 365.25;
const DAY = 86_400_000;

/** Each kind of period, with the time at which one begins, in years. A year's total and a month share no axis. */
const GRAINS: [name: string, spelling: RegExp, start: (year: number, part: number, day: number) => number][] = [
  ['Years', /^(\d{4})(?:\/\d{4})?$/, (year) => year],
  ['Half-years', /^(\d{4})-H(\d)$/, (year, half) => year + (half - 1) / 2],
  ['Quarters', /^(\d{4})-Q(\d)$/, (year, quarter) => year + (quarter - 1) / 4],
  ['Months', /^(\d{4})-(\d\d)$/, (year, month) => year + (month - 1) / 12],
  ['Weeks', /^(\d{4})-W(\d\d)$/, (year, week) => year + (week - 1) / 53],
  [
    'Days',
    /^(\d{4})-(\d\d)-(\d\d)$/,
    (year, month, day) => 1970 + Date.UTC(year, month - 1, day) / DAY / DAYS_IN_A_YEAR,
  ],
];
/** Figures without a period are drawn by their editions. */
const EDITIONS = 'Editions';

interface Moment {
  grain: string;
  label: string;
  time: number;
}

function momentOf(family: ChartFamily, [periodIndex, edition]: ChartPoint): Moment {
  const period = family.periods[periodIndex];
  if (!period) return { grain: EDITIONS, label: family.editions[edition]!.name, time: edition };
  for (const [grain, spelling, start] of GRAINS) {
    const [year, part = 1, day = 1] = spelling.exec(period)?.slice(1).map(Number) ?? [];
    if (year !== undefined) return { grain, label: period, time: start(year, part, day) };
  }
  return { grain: 'Other periods', label: period, time: parseInt(period) + periodIndex / family.periods.length };
}

/** The chosen series, laid along one axis. */
export interface Timeline {
  /** The kinds of period that the series have, the commonest first. */
  grains: string[];
  grain: string;
  times: number[];
  labels: string[];
  /** For each series and each of `times`, every edition's figure, oldest first. */
  points: Map<ChartSeries, ChartPoint[][]>;
}

export function toTimeline(family: ChartFamily, series: readonly ChartSeries[], wantedGrain?: string): Timeline {
  const placed = series.flatMap((one) => one.points.map((point) => ({ one, point, ...momentOf(family, point) })));
  const counts = new Map<string, number>();
  for (const { grain } of placed) counts.set(grain, (counts.get(grain) ?? 0) + 1);
  const grains = [...counts.keys()].sort((one, other) => counts.get(other)! - counts.get(one)!);
  const grain = grains.find((name) => name === wantedGrain) ?? grains[0] ?? '';

  const shown = placed.filter((point) => point.grain === grain).sort((one, other) => one.time - other.time);
  const timeOfLabel = new Map(shown.map(({ label, time }) => [label, time]));
  const indexes = new Map([...timeOfLabel.keys()].map((label, index) => [label, index]));
  const points = new Map(series.map((one) => [one, Array.from(indexes, (): ChartPoint[] => [])]));
  for (const { one, point, label } of shown) points.get(one)![indexes.get(label)!]!.push(point);
  return { grains, grain, times: [...timeOfLabel.values()], labels: [...timeOfLabel.keys()], points };
}
