import { applyRule, type Format, type ReadOptions, type Rule, Table, type TableData, type Warning } from '@eparse/core';
import type { Sheet } from '@eparse/workbook';
import type { SheetTables } from '../../src/model/file-model';
import { unpackSheet } from '../../src/model/packed-sheet';
import type { Coverage, PackedSheet } from '../../src/model/types';

export interface RuleResult {
  tables: Table[];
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

  get hasGaps(): boolean {
    return this.coverage.missingRows.length + this.coverage.missingColumns.length > 0;
  }

  /** The tables that were found, if the page parsed the file itself. */
  get parsedTables(): TableData[] | undefined {
    return 'sheet' in this.source ? this.source.tables : undefined;
  }

  /** What a rule gives on these cells. */
  apply(rule: Rule, options: ReadOptions, format: Format): RuleResult {
    const sheet = this.hasGaps ? this.withGapsHidden(options.skipHidden ?? rule.options?.skipHidden) : this.sheet;
    const { tables, warnings } = applyRule(
      sheet,
      rule,
      this.hasGaps ? { ...options, skipHidden: true } : options,
      format,
    );
    return { tables: tables.map((data) => new Table(data)), warnings };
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
