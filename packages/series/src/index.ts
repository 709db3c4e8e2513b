export { buildSeries } from './build-series';
export type { SeriesOptions } from './catalogue';
export type { Change } from './diff/change';
export { type DiffOptions, diffTables } from './diff/diff-tables';
export type { Edition, Family, FamilySummary, Notice, Series, SeriesFact } from './panel/family';
export { renderChart } from './chart/render-chart';
