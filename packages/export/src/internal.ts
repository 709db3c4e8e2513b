// What eparse's own packages share. It promises nothing, and may change in any release.
// eslint-disable-next-line no-restricted-syntax -- the index names them
export * from './index';
export { formatOfPath, OUTPUT_FORMATS } from './options';
export { isOwnWorkbook } from './xlsx/own-workbook';
