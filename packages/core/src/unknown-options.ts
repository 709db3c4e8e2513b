import type { Warning } from '@eparse/workbook';
import { closestName } from './closest-name';
import type { ReadOptions } from './options';

/** A record, so that the compiler refuses a new option that is not listed here. */
const OPTION_NAMES = Object.keys({
  sheets: 0,
  skipHidden: 0,
  password: 0,
  formatted: 0,
  annotations: 0,
  encoding: 0,
  encodingHint: 0,
  delimiter: 0,
  decimal: 0,
  thousands: 0,
  dateOrder: 0,
  keepText: 0,
  maxUnzippedBytes: 0,
  maxCells: 0,
  maxTableArea: 0,
  maxMergedArea: 0,
  maxNesting: 0,
  maxDownloadBytes: 0,
  dense: 0,
  nacount: 0,
  excludeNested: 0,
  columns: 0,
  rowLimit: 0,
  missingValues: 0,
  trueValues: 0,
  falseValues: 0,
  convertText: 0,
  detector: 0,
  range: 0,
  headerRows: 0,
  headerColumns: 0,
  transpose: 0,
  table: 0,
  dataOnly: 0,
  tidy: 0,
  keepTotals: 0,
  rules: 0,
  facts: 0,
  fileName: 0,
  downloadTimeoutSeconds: 0,
} satisfies Record<keyof ReadOptions, 0>);

/** A warning for each option that does not exist, since a misspelled one would otherwise do nothing in silence. */
export function findUnknownOptions(options: object): Warning[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !OPTION_NAMES.includes(name))
    .map(([name]) => {
      const closest = closestName(name, OPTION_NAMES);
      const next = closest ? `Did you mean ${closest}?` : 'Leave it out.';
      return {
        code: 'unknown-option',
        message: `there is no option ${JSON.stringify(name)}, so it was ignored. ${next}`,
      };
    });
}
