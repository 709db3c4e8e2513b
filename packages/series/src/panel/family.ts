import { type Fact, FACT_FIELDS } from '@eparse/core/internal';

/** A fact, with its place in the panel. */
export interface SeriesFact extends Fact {
  family: string;
  series: string;
  edition: string;
  /** `value * scale`, which stays one line when an edition changes from thousands to millions. */
  scaled_value: number | null;
}

export const SERIES_FACT_FIELDS: readonly (keyof SeriesFact)[] = [
  ...FACT_FIELDS,
  'family',
  'series',
  'edition',
  'scaled_value',
];

/** One line of a chart: the facts of a family that have the same labels, in any edition and period. */
export interface Series {
  /** Its labels in the first edition that has it. */
  name: string;
  /** Every edition's figures, by period and then from the oldest edition to the latest. */
  vintages: SeriesFact[];
  /** For each period, the latest edition's figure. */
  facts: SeriesFact[];
}

export interface Edition {
  /** The date that it states, or else its file's name. */
  name: string;
  file: string;
}

/** Something about a family that its reader should know. */
export interface Notice {
  code:
    | 'begins'
    | 'ends'
    | 'renamed'
    | 'might-be-one'
    | 'same-labels'
    | 'replaced'
    | 'no-period'
    | 'scale'
    | 'unit-changed';
  message: string;
  /** With `might-be-one`: the rule that would join the two. */
  aliases?: Record<string, string>;
}

/** One table through the editions of a report. */
export interface Family {
  /** Its title in the first edition that has it, without the period. */
  name: string;
  /** Oldest first. */
  editions: Edition[];
  /** Sorted. */
  periods: string[];
  series: Series[];
  /** The files that hold exactly what one of the editions does. Their facts are left out. */
  copies: string[];
  /** The files that are editions of the same report, but do not have this table. */
  lacking: string[];
  notices: Notice[];
}

/** A family without its facts: a line of `eparse series`. */
export interface FamilySummary extends Pick<Family, 'name' | 'copies' | 'lacking'> {
  editions: number;
  periods: number;
  first_period: string | null;
  last_period: string | null;
  series: number;
  files: string[];
}

export const summarizeFamily = ({ name, editions, periods, series, copies, lacking }: Family): FamilySummary => ({
  name,
  editions: editions.length,
  periods: periods.length,
  first_period: periods[0] ?? null,
  last_period: periods.at(-1) ?? null,
  series: series.length,
  copies,
  lacking,
  files: [...new Set(editions.map(({ file }) => file))],
});

/** By editions, and then by series. */
export const largestFirst = (one: FamilySummary, other: FamilySummary): number =>
  other.editions - one.editions || other.series - one.series;
