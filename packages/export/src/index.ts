export type { FileWriter, OutputResult } from './files/output-writer';
export { openOutput, writeTables } from './open-output';
export { formatOfPath, OUTPUT_FORMATS, type OutputFormat, type OutputOptions } from './options';
export { isOwnWorkbook } from './xlsx/own-workbook';
