// What eparse's own packages share. It promises nothing, and may change in any release.
// eslint-disable-next-line no-restricted-syntax -- the index names them
export * from './index';
export { keepsTablesWhole } from './filter/conditions';
export { tokenize, toStems } from './sql/search/text/tokens';
