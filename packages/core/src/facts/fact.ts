import type { CellRole } from '../table/roles';

/** One number with all that it means. */
export interface Fact {
  /** The row's path, joined by ` / `, without period, unit and footnote marks. */
  row_label: string;
  column_label: string;
  /** `2024`, `2024-H1`, `2024-Q1`, `2024-03`, `2024-W09`, `2024-03-31` or `2023/2024`. */
  period: string | null;
  /** The period's first and last day. Null for a span or a fiscal year whose months the sheet does not state. */
  period_start: string | null;
  period_end: string | null;
  /** As it is stored, or null for a placeholder. */
  value: number | null;
  /** The mark on the number, the placeholder, or the status of the period. */
  flag: string | null;
  /** `value * scale` is in this unit. For `%`, that product is a fraction. */
  unit: string | null;
  scale: number;
  /** A `field` stands with its label outside the table. */
  role: CellRole | 'field';
  title: string | null;
  /** The table's name. */
  table: string;
  file: string | null;
  sheet: string;
  cell: string;
  /** Whether its sheet, row or column is hidden. */
  hidden: boolean;
}

/** The fields of a fact, in order. */
export const FACT_FIELDS = [
  ...(['row_label', 'column_label', 'period', 'period_start', 'period_end', 'value', 'flag', 'unit', 'scale'] as const),
  ...(['role', 'title', 'table', 'file', 'sheet', 'cell', 'hidden'] as const),
] satisfies (keyof Fact)[];
