// The report has a package of its own. It is loaded only when one of these is called.
import type * as report from '@eparse/report';

export type {
  /** @deprecated Import it from `@eparse/report`. */
  ReportInput,
  /** @deprecated Import it from `@eparse/report`. */
  ReportOptions,
  /** @deprecated Import it from `@eparse/report`. */
  ReportResult,
} from '@eparse/report';

/** @deprecated Import it from `@eparse/report`. */
export const renderReport: typeof report.renderReport = async function* (files, options) {
  yield* (await import('@eparse/report')).renderReport(files, options);
};

/** @deprecated Import it from `@eparse/report`. */
export const writeReport: typeof report.writeReport = async (path, files, options) =>
  (await import('@eparse/report')).writeReport(path, files, options);
