export { type DigestOptions, tableDigest } from './digest';
export { type CellRecord, cellRecords, fileNameOf, fullPathOf, pythonType } from './records/cell-records';
export { RecordReader } from './records/record-reader';
export { type Combined, type CombineOptions, combineTables } from './combine/combine-tables';
export { type CsvOptions, tableToCsv } from './formats/delimited';
export { escapeHtml, type HtmlOptions, tableToHtml } from './formats/html-table';
export { tableToMarkdown } from './formats/markdown';
export { forTerminal, printable } from './terminal/printable';
export { displayWidth } from './terminal/width';
export { wrapWithin } from './terminal/wrap';
export { openWriter, type TextStream } from './writer/open-writer';
export {
  type Records,
  TEXT_FORMATS,
  type TextFormat,
  type WriteOptions,
  type Writer,
  type WriteResult,
} from './writer/writer';

// What a format in another package is built from.
export { matchColumns } from './combine/match-columns';
export { DelimitedLines, type DelimitedStyle } from './formats/delimited';
export { markdownLine, markdownText } from './formats/markdown';
export { createWriter } from './writer/create-writer';
export type { Encoder, OpenEncoder, Warn } from './writer/encoder';
export { RecordRow, type Row } from './writer/rows';
