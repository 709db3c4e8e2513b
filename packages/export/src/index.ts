export type { FileWriter, OutputResult } from './files/output-writer';
export { openOutput, writeTables } from './open-output';
export type { OutputFormat, OutputOptions } from './options';
