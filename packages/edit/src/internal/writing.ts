// What eparse's other packages share with the editor to write files and new workbooks. It is no part of the public
// API, and may change in any release.
export { MAX_COLUMNS, MAX_ROWS } from '../areas';
export { CellEncoder, type EncodedValue } from '../cells/cell-encoder';
export { StagedFile } from '../files/staged-file';
export { findTarget, Inputs, type Target } from '../files/target';
export { getErrorCode, writeError, writing } from '../files/write-error';
export { SheetNames, toSheetName } from '../package/sheet-names';
export { emptyStyleSheet, StyleSheet } from '../package/styles';
export { parseXml } from '../xml/element';
export { escapeXml, XML_DECLARATION } from '../xml/text';
export { ZipWriter } from '../zip/zip-writer';
