import { commonest, takeName } from '../collections';
import { comparePeriods } from '../editions/order';
import { scaledValue } from '../figures';
import { cornerOf } from '../labels/captions';
import { type Line, nameOf, type Track } from '../lines/line';
import type { Series, SeriesFact } from './family';
import type { MeasureReconciler } from './measures';

/** A series while its facts are gathered. */
export interface Draft {
  family: string;
  /** Its owner and its variant, where it has them. */
  prefix: readonly string[];
  row: Track;
  column: Track;
  /** In the order of their editions. */
  vintages: SeriesFact[];
}

/** The first that has a label of its own: the oldest edition may be the one that has lost its header. */
const namingLine = ({ sightings }: Track): Line =>
  (sightings.find(({ line }) => line.repeat === null) ?? sightings[0]!).line;

/** A name that is taken gains whatever tells the series from the older one, or else a number. */
export function nameSeries({ family, prefix, row, column }: Draft, taken: Map<string, number>): string {
  const lines = [namingLine(row), namingLine(column)];
  const name = [...prefix, ...lines.map(nameOf)].filter(Boolean).join(' / ') || family;
  if (!taken.has(name) || lines.some(({ repeat }) => repeat !== null)) return takeName(taken, [name]);
  const additions = [...lines.flatMap(({ code, unit }) => [unit, code]), cornerOf(lines[0]!.block.table)];
  const longer = additions.filter((text) => text && !name.includes(text)).map((text) => `${name} (${text})`);
  return takeName(taken, [name, ...longer]);
}

export function toSeries(name: string, { vintages }: Draft, measures: MeasureReconciler): Series {
  // An edition that takes a row for a total is outvoted by the others.
  const { role: first } = vintages[0]!;
  const role = vintages.every((fact) => fact.role === first) ? first : commonest(vintages.map((fact) => fact.role))!;
  for (const fact of vintages) {
    fact.series = name;
    fact.role = role;
  }
  measures.reconcile(vintages);
  for (const fact of vintages) fact.scaled_value = scaledValue(fact);
  vintages.sort((one, other) => comparePeriods(one.period ?? '', other.period ?? ''));
  return { name, vintages, facts: vintages.filter(({ period }, index) => vintages[index + 1]?.period !== period) };
}
