export type { CellValue } from './cells/cell-value';
export { type AddRowsOptions, type EditOptions, editWorkbook, type WorkbookEditor } from './editor';
export type { RowValues } from './tables/arrange-rows';
export type { TableReference } from './tables/choose-table';
