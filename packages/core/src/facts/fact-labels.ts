// The labels of a table's facts: its paths, without what has a field of its own.
import { toRoleKey } from '../meaning/labels/label';
import { findLabelUnit, hasScale } from '../meaning/words/units';
import type { TableData } from '../table/data';
import type { LabelTree } from './label-tree';
import { removeMarks, removeUnit } from './labels';
import { findGrain } from './periods/words';
import type { Side, TablePeriods } from './periods/table-periods';

const MAX_KNOWN_LABELS = 10_000;
/** A row takes a unit from its label only after a bracket, a comma or `in`, or as a sign. */
const SETS_UNIT_APART = /[([（,%$£€]| [ie][nm] | в |illion|housand/;
const TIME_OF_DAY = /^\d{4}-\d\d-\d\d[T ](\d\d:.*)/;

/** Every unit that some number of the table has. */
function listUnits({ unit, columns, rows }: TableData): Set<string | null> {
  const units = new Set([unit, ...rows.units]);
  for (const column of columns) for (const each of [column.unit, ...Object.values(column.units)]) units.add(each);
  units.delete(null);
  return units;
}

export class FactLabels {
  private readonly units: Set<string | null>;
  private readonly aliases: Map<string, string>;
  private readonly cleaned = { rows: new Map<string, string>(), columns: new Map<string, string>() };

  constructor(
    table: TableData,
    private readonly trees: Record<Side, LabelTree>,
    private readonly periods: TablePeriods,
    private readonly removeDigits: (text: string) => string,
  ) {
    this.units = listUnits(table);
    this.aliases = new Map(
      Object.entries(table.aliases ?? {}).map(([label, alias]) => [toRoleKey(removeMarks(label)), alias]),
    );
  }

  /** The steps of a row's or column's label, outermost first. */
  steps(side: Side, line: number): string[] {
    const tree = this.trees[side];
    const steps: string[] = [];
    for (let step = tree.lines[line]!; step >= 0; step = tree.parents[step]!) {
      const rest = this.periods.restOf(side, line, step);
      const text = rest === undefined ? tree.text(step) : rest || (TIME_OF_DAY.exec(tree.text(step))?.[1] ?? '');
      // `Year` over `2024` only names the period.
      if (step !== tree.lines[line] && this.periods.states(side, line) && findGrain(text)) continue;
      const label = this.clean(side, text);
      if (label !== '' && label !== steps[0]) steps.unshift(label);
    }
    return steps;
  }

  /** A text that names no row or column, such as a field's label, under its alias if it has one. */
  alias(label: string): string {
    return (this.aliases.size > 0 ? this.aliases.get(toRoleKey(label)) : undefined) ?? label;
  }

  private clean(side: Side, text: string): string {
    if (this.units.size === 0 && side === 'rows') return this.alias(this.removeDigits(removeMarks(text)));
    const known = this.cleaned[side];
    if (known.size === MAX_KNOWN_LABELS) known.clear();
    if (!known.has(text)) known.set(text, this.alias(this.removeDigits(removeMarks(this.withoutUnit(side, text)))));
    return known.get(text)!;
  }

  /** A row's label keeps a word that is no number's unit: `Loans in USD` in a table of euros. */
  private withoutUnit(side: Side, text: string): string {
    const unmarked = removeMarks(text);
    if (this.units.has(text) || this.units.has(unmarked)) return '';
    if (side === 'rows' && !SETS_UNIT_APART.test(text)) return text;
    const unit = findLabelUnit(text) ?? findLabelUnit(unmarked);
    const isInForce = unit !== undefined && (side === 'columns' || this.units.has(unit) || hasScale(unit));
    return isInForce ? removeUnit(unmarked, unit) : text;
  }
}
