export { type DigestOptions, tableDigest } from './digest';
export { type CellRecord, cellRecords } from './records/cell-records';
export { type Combined, type CombineOptions, combineTables } from './combine/combine-tables';
export { type CsvOptions, tableToCsv } from './formats/delimited';
export { type HtmlOptions, tableToHtml } from './formats/html-table';
export { tableToMarkdown } from './formats/markdown';
export { openWriter, type TextStream } from './writer/open-writer';
export type { Records, TextFormat, WriteOptions, Writer, WriteResult } from './writer/writer';
