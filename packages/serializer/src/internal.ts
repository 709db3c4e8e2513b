// What eparse's own packages share. It promises nothing, and may change in any release.
// eslint-disable-next-line no-restricted-syntax -- the index names them
export * from './index';
export { matchColumns } from './combine/match-columns';
export { DelimitedLines, type DelimitedStyle, delimitedSyntax } from './formats/delimited';
export { escapeHtml } from './formats/html-table';
export { markdownLine, markdownText } from './formats/markdown';
export { fileNameOf, fullPathOf, pythonType } from './records/cell-records';
export { RecordReader } from './records/record-reader';
export { forTerminal, printable } from './terminal/printable';
export { displayWidth } from './terminal/width';
export { wrapWithin } from './terminal/wrap';
export { createWriter } from './writer/create-writer';
export type { Encoder, OpenEncoder, Warn } from './writer/encoder';
export { RecordRow, type Row } from './writer/rows';
export { TEXT_FORMATS } from './writer/writer';
