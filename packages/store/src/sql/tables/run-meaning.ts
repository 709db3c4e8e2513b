import { type CellRole, type Column, type ColumnRole, type RowRole } from '@eparse/core';
import type { CellRecord } from '@eparse/serializer';

/** The roles and units among the records of one row or column. */
class Evidence {
  readonly roles = new Set<CellRole>();
  /** The units of its numbers, null among them if one has none. */
  readonly units = new Set<string | null>();

  add({ role, unit = null, number }: CellRecord): void {
    if (!role) return;
    this.roles.add(role);
    if (unit !== null || (number !== null && role !== 'header' && role !== 'label')) this.units.add(unit);
  }

  get onlyUnit(): string | null {
    return this.units.size === 1 ? [...this.units][0]! : null;
  }
}

function columnRole({ roles }: Evidence): ColumnRole {
  if (roles.has('cross-total')) return 'total';
  if (roles.has('data') || roles.has('detail') || roles.has('total')) return 'data';
  return roles.has('label') ? 'label' : 'blank';
}

/** A row of labels alone is taken for data, since a section's records look the same as those of a row without values. */
function rowRole({ roles }: Evidence): RowRole {
  if (roles.has('header')) return 'header';
  if (roles.has('total')) return 'total';
  if (roles.has('detail')) return 'detail';
  return roles.size === 1 && roles.has('blank') ? 'blank' : 'data';
}

/** Works the roles and units of a table's rows and columns back from those of its records. */
export class RunMeaning {
  private readonly columns = new Map<number, Evidence>();
  private readonly rows: Evidence[] = [];

  /** `row` counts the rows that the run has. Records without a role are ignored. */
  add(row: number, record: CellRecord): void {
    if (!record.role) return;
    if (!this.columns.has(record.column)) this.columns.set(record.column, new Evidence());
    this.columns.get(record.column)!.add(record);
    (this.rows[row] ??= new Evidence()).add(record);
  }

  ofColumn(position: number): Partial<Pick<Column, 'role' | 'unit'>> {
    const evidence = this.columns.get(position);
    return evidence ? { role: columnRole(evidence), unit: evidence.onlyUnit } : {};
  }

  ofRows(): { role: RowRole; unit: string | null }[] {
    const hasOwnUnit = new Set([...this.columns.values()].map(({ onlyUnit }) => onlyUnit));
    return Array.from(this.rows, (row: Evidence = new Evidence()) => ({
      role: rowRole(row),
      unit: row.onlyUnit ?? [...row.units].find((unit) => !hasOwnUnit.has(unit)) ?? null,
    }));
  }
}
