export type { Engine, MigrationHooks, ViewChange } from './engine';
export { migrate } from './migrate';
export { openStore } from './open-store';
export { CURRENT_VERSION, type Migration, type MigrationName, MIGRATIONS } from './versions';
