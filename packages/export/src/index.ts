export type { FileWriter, OutputResult } from './files/output-writer';
export { openOutput, writeTables } from './open-output';
export { formatOfPath, OUTPUT_FORMATS, type OutputFormat, type OutputOptions } from './options';
export { renderReport, type ReportInput, type ReportOptions, type ReportResult, writeReport } from './report-aliases';
export { isOwnWorkbook } from './xlsx/own-workbook';
