export { buildSeries } from './build-series';
export { Catalogue, type SeriesOptions, type Shelf } from './catalogue';
export { type Change, CHANGE_FIELDS } from './diff/change';
export { type DiffOptions, diffTables } from './diff/diff-tables';
export {
  type Edition,
  type Family,
  type FamilySummary,
  largestFirst,
  type Notice,
  type Series,
  SERIES_FACT_FIELDS,
  type SeriesFact,
  summarizeFamily,
} from './panel/family';
export { type ChartFamily, toChartFamily } from './chart/model';
export { renderChart } from './chart/render-chart';
export { scaledValue } from './figures';
