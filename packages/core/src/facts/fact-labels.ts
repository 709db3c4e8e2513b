// The labels of a table's facts: its paths, without what has a field of its own.
import { toRoleKey } from '../meaning/labels/label';
import { findLabelUnit, hasScale, SETS_UNIT_APART } from '../meaning/words/units';
import type { TableData } from '../table/data';
import { labelAt, type LabelTree } from './label-tree';
import { type NoteDigits, removeMarks, removeNoteDigits, removeUnit } from './labels';
import { findGrain } from './periods/words';
import type { Side, TablePeriods } from './periods/table-periods';

const MAX_KNOWN_LABELS = 10_000;
const TIME_OF_DAY = /^\d{4}-\d\d-\d\d[T ](\d\d:.*)/;
const NUMERIC_DATE = /^\d\d?[-/.]\d\d?[-/.]\d{4}$/;
const TIMESTAMP = /^[\d./-]{8,10}[ T]\d\d?:\d\d:\d\d/;
/** A corner that names so many header rows heads a description of each series: its unit, source, first and last date. */
const MIN_DESCRIBING_ROWS = 5;

/** Every unit that some number of the table has. */
function listUnits({ unit, columns, rows }: TableData): Set<string | null> {
  const units = new Set(rows.units).add(unit);
  for (const column of columns) {
    units.add(column.unit);
    for (const row in column.units) units.add(column.units[row]!);
  }
  units.delete(null);
  return units;
}

export class FactLabels {
  private readonly units: Set<string | null>;
  private readonly aliases = new Map<string, string>();
  private readonly cleaned = { rows: new Map<string, string>(), columns: new Map<string, string>() };
  private readonly describesSeries: boolean;

  constructor(
    table: TableData,
    private readonly trees: Record<Side, LabelTree>,
    private readonly periods: TablePeriods,
    private readonly noteDigits: NoteDigits,
  ) {
    this.units = listUnits(table);
    this.describesSeries = table.columns.some(
      ({ role, path }) => role === 'label' && path.length >= MIN_DESCRIBING_ROWS,
    );
    for (const label in table.aliases) this.aliases.set(toRoleKey(removeMarks(label)), table.aliases[label]!);
  }

  /** The steps of a row's or column's label, outermost first. */
  steps(side: Side, line: number): string[] {
    const tree = this.trees[side];
    const last = tree.lines[line]!;
    const isDated = this.periods.statedBy(side, line) !== 0;
    const steps: string[] = [];
    for (let step = last; step >= 0; step = tree.parents[step]!) {
      if (side === 'columns' && !isDated && this.isOfEdition(tree, step)) continue;
      let text = labelAt(tree, step);
      const rest = isDated ? this.periods.restOf(side, line, step) : undefined;
      if (rest !== undefined) text = rest || (text.includes(':') && TIME_OF_DAY.exec(text)?.[1]) || '';
      // `Year` over `2024` only names the period.
      if (text === '' || text === '-' || (isDated && step !== last && findGrain(text))) continue;
      const label = this.clean(side, text);
      if (label !== '' && label !== steps[steps.length - 1]) steps.push(label);
    }
    return steps.reverse();
  }

  /** A text that names no row or column, such as a field's label, under its alias if it has one. */
  alias(label: string): string {
    return (this.aliases.size > 0 ? this.aliases.get(toRoleKey(label)) : undefined) ?? label;
  }

  /** The time of its release, the dates that bound a series, and the count of figures after them, change with each edition. */
  private isOfEdition(tree: LabelTree, step: number): boolean {
    const { periods } = this;
    if (tree.parents[step]! >= 0 && TIMESTAMP.test(labelAt(tree, step))) return true;
    if (!this.describesSeries) return false;
    return (
      periods.isPeriod('columns', step) ||
      NUMERIC_DATE.test(labelAt(tree, step)) ||
      (periods.isPeriod('columns', tree.parents[step]!) && +labelAt(tree, step) > 0)
    );
  }

  private clean(side: Side, text: string): string {
    if (this.units.size === 0) return this.alias(removeNoteDigits(removeMarks(text), this.noteDigits));
    const known = this.cleaned[side];
    let label = known.get(text);
    if (label !== undefined) return label;
    if (known.size === MAX_KNOWN_LABELS) known.clear();
    known.set(text, (label = this.alias(removeNoteDigits(this.withoutUnit(side, text), this.noteDigits))));
    return label;
  }

  /** Without marks too. A row's label keeps a word that is no number's unit: `Loans in USD` in a table of euros. */
  private withoutUnit(side: Side, text: string): string {
    const unmarked = removeMarks(text);
    if (this.units.has(text) || this.units.has(unmarked)) return '';
    if (side === 'rows' && !SETS_UNIT_APART.test(text)) return unmarked;
    const unit = findLabelUnit(text) ?? findLabelUnit(unmarked);
    const isInForce = unit !== undefined && (side === 'columns' || this.units.has(unit) || hasScale(unit));
    return isInForce ? removeMarks(removeUnit(unmarked, unit)) : unmarked;
  }
}
