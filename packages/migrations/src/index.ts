export type { MigrateOptions } from './options';
