import { PYTHON_COLUMNS } from './python-source';

/** The versions of Python eparse's one table, `excelparse`. */
export const PYTHON_VERSIONS: Partial<Record<string, { hasTimestamps: boolean }>> = {
  '0.1': { hasTimestamps: false },
  '0.2': { hasTimestamps: true },
};

/** Python eparse recorded no version, so it is known by the table's columns. Undefined if they are not its own. */
export function findPythonVersion(columns: readonly string[]): string | undefined {
  if (!PYTHON_COLUMNS.every((column) => columns.includes(column))) return undefined;
  return columns.includes('timestamp') ? '0.2' : '0.1';
}

/** The columns that a user has added to the table. Its records move without them. */
export const findAddedColumns = (columns: readonly string[]): string[] =>
  columns.filter((column) => column !== 'timestamp' && !PYTHON_COLUMNS.some((known) => known === column));
