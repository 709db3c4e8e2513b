// What eparse's own packages share. It promises nothing, and may change in any release.
// eslint-disable-next-line no-restricted-syntax -- the index names them
export * from './index';
export { readSettledStamp, SourceChecker } from './crawl/source-checker';
export { listReasons } from './read/reasons';
export type { Overview, TableOutline } from './read/task';
