// The numbers that stand with their labels outside a table: `Principal | 60,000`.
import { toLabel } from '../meaning/labels/label';
import { namesCodes } from '../meaning/words/headers';
import { findLabelUnit } from '../meaning/words/units';
import type { Caption, TableData } from '../table/data';
import { cleanLabel } from './labels';
import { FRACTION, type Measure, NO_MEASURE, parseUnit } from './measure';
import { NO_PARTS, type PeriodParts } from './periods/period';
import { readPeriodText, SEVERAL } from './periods/period-text';
import { findGrain } from './periods/words';

export interface FieldNumber {
  label: string;
  value: number;
  measure: Measure;
  /** What its label says. */
  parts: PeriodParts;
  caption: Caption;
}

export function listFieldNumbers({ fields, captions }: TableData): FieldNumber[] {
  const left = [...captions];
  return Object.entries(fields).flatMap(([name, value]) => {
    if (typeof value !== 'number') return [];
    const at = left.findIndex(
      ({ text }, index) =>
        text === String(value) && name.startsWith(toLabel(left[index - 1]?.text ?? '').replace(/ ?[:：]$/, '')),
    );
    // `Year | 2024` says when, and `Invoice no. | 1042` which.
    if (at < 0 || findGrain(name) || namesCodes(name)) return [];
    const caption = left.splice(at, 1)[0]!;
    const unit = findLabelUnit(name) ?? caption.unit;
    const measure = caption.unit === '%' ? FRACTION : unit === undefined ? NO_MEASURE : parseUnit(unit);
    const found = readPeriodText(name);
    const dated = found === SEVERAL || found?.parts.year === undefined ? undefined : found;
    return { label: cleanLabel(dated?.rest ?? name), value, measure, parts: dated?.parts ?? NO_PARTS, caption };
  });
}
