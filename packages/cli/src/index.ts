export type { Database } from './endpoints/database';
export { type Program, runCli } from './run';
