// What `@eparse/export` builds its `append` option on. It is no part of the public API, and may change in any release.
export type { Book } from '../package/book';
export { finishEdits } from '../package/finish';
export { openBook } from '../package/open-book';
export { addColumns } from '../tables/add-columns';
export { addRows } from '../tables/add-rows';
export { addTableSheet } from '../tables/add-table-sheet';
export { appendRows } from '../tables/append-rows';
export { findTables } from '../tables/find-tables';
export { TableTarget } from '../tables/table-target';
export { hasTypedTotal } from '../tables/totals';
