// What eparse's own packages share. It promises nothing, and may change in any release.
// eslint-disable-next-line no-restricted-syntax -- the index names them
export * from './index';
export { chooseSheets } from './choose-sheets';
export { optionName } from './errors';
export { type Result, type SheetResults, withResults } from './formula/results';
export { describeUncalculated, lacksResults } from './formula/uncalculated';
export { findSum } from './formula/sums';
export { areaSize, columnLetters, contains, enclose, LAST_INDEX, overlaps } from './grid/area';
export { grown } from './grid/arrays';
export { GridBuilder } from './grid/builder';
export { cellFrom, holdsText, lineFrom, styleOf, textOf, withContents } from './grid/grid';
export { DAY, toValue } from './grid/value';
export { checkLimit, DEFAULT_LIMITS, resolveLimits } from './limits';
export { type NumberRole, numberRoleById as numberRole } from './number-format';
export { loadNumberFormatter, shownText } from './number-format/shown-text';
export { readFormulas } from './read-workbook';
export { inferValues } from './text/infer-values';
export { findMarkedEncoding, findXmlEncoding } from './text/marked-encoding';
export { checkTextOptions } from './text/options';
export { isPlaceholderText } from './text/placeholders';
export type { Formula, FormulaSettings } from './workbook';
export { isZip, ZipArchive } from './zip/archive';
export type { ZipBytes, ZipEntry } from './zip/directory';
export { decodeEntryNames } from './zip/entry-names';
