import { CellKind, type Table } from '@eparse/core/internal';
import { RecordRow, type Row } from '../writer/rows';
import type { WriteOptions } from '../writer/writer';
import type { Syntax } from './syntax';

export interface CsvOptions extends Pick<WriteOptions, 'formulaGuard'> {
  /** `,` by default. */
  delimiter?: string;
}

export interface DelimitedStyle extends CsvOptions {
  lineEnd?: string;
  /** The decimal mark of numbers. */
  decimal?: string;
}

/** Spreadsheets skip leading space, and some take the full-width signs too. */
const FORMULA_START = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** Cell records hold numbers and durations as text, and a lone dash often stands for nothing. None can run. */
const HARMLESS = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|-+|-\d+ days?, [\d:.]+)$/i;

/** The last case is for a spreadsheet that splits on another delimiter: it must not find a formula after one. */
const NEEDS_QUOTES = /^\uFEFF|["\r\n]|[,;\t]\s*[=+\-@]/;

const guarded = (text: string): string => (FORMULA_START.test(text) && !HARMLESS.test(text) ? `'${text}` : text);

/** Spells rows as lines of CSV or TSV. */
export class DelimitedLines {
  private readonly delimiter: string;
  private readonly lineEnd: string;
  private readonly decimal: string;
  private readonly formulaGuard: boolean;
  /** One test that most text passes. */
  private readonly needsCare: RegExp;

  constructor({ delimiter = ',', lineEnd = '\n', decimal = '.', formulaGuard = true }: DelimitedStyle) {
    this.delimiter = delimiter;
    this.lineEnd = lineEnd;
    this.decimal = decimal;
    this.formulaGuard = formulaGuard;
    this.needsCare = new RegExp(`^[\\s=+\\-@＝＋－＠]|[",;\\t\\r\\n${delimiter.replace(/[\\\]-]/g, '\\$&')}]`);
  }

  field(text: string): string {
    if (!this.needsCare.test(text)) return text;
    const safe = this.formulaGuard ? guarded(text) : text;
    return NEEDS_QUOTES.test(safe) || safe.includes(this.delimiter) ? `"${safe.replaceAll('"', '""')}"` : safe;
  }

  header(names: readonly string[]): string {
    return this.ended(names.map((name) => this.field(name)).join(this.delimiter));
  }

  row(row: Row): string {
    const { kinds, numbers } = row;
    let line = '';
    for (let column = 0; column < kinds.length; column++) {
      if (column > 0) line += this.delimiter;
      const kind = kinds[column];
      if (kind === CellKind.Number && this.decimal === '.') line += numbers[column];
      else if (kind === CellKind.Number) line += String(numbers[column]).replace('.', this.decimal);
      else if (kind === CellKind.Text || kind === CellKind.Error) line += this.field(row.text(column));
      else if (kind !== CellKind.Blank) line += row.value(column);
    }
    return this.ended(line);
  }

  /** Most readers drop an empty line, so a lone blank is quoted. */
  private ended(line: string): string {
    return (line || '""') + this.lineEnd;
  }
}

function* tableLines(table: Table, lines: DelimitedLines): Generator<string> {
  yield lines.header(table.columns.map(({ name }) => name));
  const reader = table.reader();
  for (let row = table.headerRows; row < table.height; row++) yield lines.row(reader.read(row));
}

export function delimitedSyntax(format: 'csv' | 'tsv', { formulaGuard }: WriteOptions): Syntax {
  const lines = new DelimitedLines({ formulaGuard, delimiter: format === 'tsv' ? '\t' : ',' });
  return {
    oneTableFormat: format.toUpperCase(),
    table: (table) => tableLines(table, lines),
    records(fields) {
      const row = new RecordRow(fields);
      return { head: lines.header(fields), record: (record) => lines.row(row.read(record)), foot: () => '' };
    },
    end: () => '',
  };
}

/**
 * A line of column names, then a line for each row.
 *
 * @example
 * await writeFile('sales.csv', tableToCsv(tables[0]));
 */
export const tableToCsv = (table: Table, options: CsvOptions = {}): string =>
  [...tableLines(table, new DelimitedLines(options))].join('');
