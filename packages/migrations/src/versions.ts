/** Each step takes a database from one schema version to the next. The first is Python eparse's own, by its name. */
export const MIGRATIONS = [
  { name: 'migration_000102_000200', from: '0.1', to: '0.2' },
  { name: 'migration_000200_010000', from: '0.2', to: '1.0' },
  { name: 'migration_010000_010100', from: '1.0', to: '1.1' },
  { name: 'migration_010100_010200', from: '1.1', to: '1.2' },
] as const;

export type Migration = (typeof MIGRATIONS)[number];
export type MigrationName = Migration['name'];

export const CURRENT_VERSION = MIGRATIONS.at(-1)!.to;

/** The steps that a database of this version has yet to take. */
export function pendingAt(version: string): Migration[] {
  const next = MIGRATIONS.findIndex(({ from }) => from === version);
  return next < 0 ? [] : MIGRATIONS.slice(next);
}
