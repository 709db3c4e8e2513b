import type { WorkbookOptions } from '@eparse/workbook';
import type { Rule } from './rules/rule';
import type { CornerOptions, DetectorName, ShapeOptions, TableOptions } from './table-options';

export type { CornerOptions, DetectorName, RefineOptions, ShapeOptions } from './table-options';

export interface ReadOptions extends WorkbookOptions, TableOptions, ShapeOptions {
  /** Corrections, as an `eparse.yaml` holds them. The other options win over them. */
  rules?: readonly Rule[];
  /** Loads the code of `table.facts()`. Only needed outside Node. */
  facts?: boolean;
  /** What to call the source in tables and errors. By default its path or URL. */
  fileName?: string;
  /** How long a server may stay silent during a download. 60 by default. */
  downloadTimeoutSeconds?: number;
}

export const impliesCorners = ({ dense, nacount, excludeNested }: CornerOptions): boolean =>
  Boolean(dense || excludeNested) || nacount !== undefined;

/** The detector that the options name or imply. The tables of a function are read as those of `layout` are. */
export function chooseDetector(options: TableOptions): DetectorName {
  if (typeof options.detector === 'function') return 'layout';
  return options.detector ?? (impliesCorners(options) ? 'corners' : 'layout');
}
