// What eparse's own packages share. It promises nothing, and may change in any release.
// eslint-disable-next-line no-restricted-syntax -- the index names them
export * from './index';
export { Catalogue, type Shelf } from './catalogue';
export { type ChartFamily, toChartFamily } from './chart/model';
export { CHANGE_FIELDS } from './diff/change';
export { scaledValue } from './figures';
export { largestFirst, SERIES_FACT_FIELDS, summarizeFamily } from './panel/family';
