// What eparse's other packages share with the editor to write new workbooks. It is no part of the public
// API, and may change in any release.
export { MAX_COLUMNS, MAX_ROWS } from '../areas';
export { fitText, toExcelValue } from '../cells/excel-value';
export { SheetNames, toSheetName } from '../package/sheet-names';
export { escapeCharacter } from '../xml/text';
