export { type RenderOptions, renderReport, type ReportInput } from './page/render-report';
export { type ReportOptions, type ReportResult, writeReport } from './write-report';
