import type { CellRecord } from '@eparse/serializer';

/** A row of the `excelparse` view. */
export interface StoredRecord extends CellRecord {
  id: number;
  /** UTC, as Python prints it: `2024-03-01 09:30:00.250000`. Null for rows of a database older than 0.2. */
  timestamp: string | null;
}
