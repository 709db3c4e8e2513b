import type { Format, ReadOptions, Rule, TableData, Warning } from '@eparse/core/internal';
import { parseArea, type Sheet } from '@eparse/workbook';
import type { SheetTables } from '../../src/model/file-model';
import { unpackSheet } from '../../src/model/packed-sheet';
import type { Coverage, PackedSheet } from '../../src/model/types';
import { runJob } from '../jobs/run-job';

export interface RuleResult {
  tables: TableData[];
  warnings: Warning[];
}

const WHOLE: Coverage = { missingRows: [], missingColumns: [], isComplete: true };

/** The cells that the page has of a sheet: all of them if it parsed the file itself, else those that were packed. */
export class HeldSheet {
  readonly coverage: Coverage;
  #sheet: Sheet | undefined;

  constructor(private readonly source: PackedSheet | SheetTables) {
    this.coverage = 'sheet' in source ? WHOLE : source;
  }

  /** Unpacked on first use, so that a report of thousands of sheets opens quickly. */
  get sheet(): Sheet {
    return (this.#sheet ??= 'sheet' in this.source ? this.source.sheet : unpackSheet(this.source));
  }

  get cellCount(): number {
    return this.sheet.grid.kinds.length;
  }

  get hasGaps(): boolean {
    return this.coverage.missingRows.length + this.coverage.missingColumns.length > 0;
  }

  /** The tables that were found, if the page parsed the file itself. */
  get parsedTables(): TableData[] | undefined {
    return 'sheet' in this.source ? this.source.tables : undefined;
  }

  holdsAllOf({ range }: { range: string }): boolean {
    const { top, left, bottom, right } = parseArea(range)!;
    const { missingRows, missingColumns } = this.coverage;
    return (
      !missingRows.some(({ first, last }) => first <= bottom && last >= top) &&
      !missingColumns.some(({ first, last }) => first <= right && last >= left)
    );
  }

  /** What a rule gives on these cells. */
  apply(rule: Rule, given: ReadOptions, format: Format): Promise<RuleResult> {
    const sheet = this.hasGaps ? this.withGapsHidden(given.skipHidden ?? rule.options?.skipHidden) : this.sheet;
    const options = this.hasGaps ? { ...given, skipHidden: true } : given;
    const label = `Finding the tables of ${sheet.name}`;
    return runJob('read', { sheet, rule, options, format }, { label, cells: this.cellCount });
  }

  /** Missing rows must not pass for blank ones. As hidden rows, core closes them up and keeps the addresses. */
  private withGapsHidden(skipHidden = false): Sheet {
    const { sheet, coverage } = this;
    return {
      ...sheet,
      hiddenRows: [...coverage.missingRows, ...(skipHidden ? sheet.hiddenRows : [])],
      hiddenColumns: [...coverage.missingColumns, ...(skipHidden ? sheet.hiddenColumns : [])],
    };
  }
}
