import type { Table, Warning } from '@eparse/core';

export const TEXT_FORMATS = ['text', 'json', 'jsonl', 'csv', 'tsv', 'markdown', 'html'] as const;
export type TextFormat = (typeof TEXT_FORMATS)[number];

export interface WriteOptions {
  /** Write each table as its cell records. */
  serialize?: boolean;
  /** Write each table as its facts: a record for each number, with its labels, period, unit and scale. */
  facts?: boolean;
  /** Stack all tables into one, matching columns by name. */
  combine?: boolean;
  /** With `combine`: add a column for each of the tables' `fields`. */
  withFields?: boolean;
  /** In JSON and JSON Lines, make each of `rows` an object keyed by column name. */
  objects?: boolean;
  /** In CSV and TSV, put `'` before text that a spreadsheet would run as a formula. True by default. */
  formulaGuard?: boolean;
  /** In `text`, shorten neither long tables nor long cells. */
  whole?: boolean;
  /** In `text`, the columns that a line may take. By default the terminal's; no limit for anything else. */
  width?: number;
}

export interface WriteResult {
  warnings: Warning[];
}

export type Records = Iterable<object> | AsyncIterable<object>;

/**
 * Writes tables or records in one format. Await each call: it resolves once the destination has taken the data.
 * End with `finish`, or after any failure with `abort`.
 */
export interface Writer {
  writeTable(table: Table): Promise<void>;
  /**
   * Writes plain objects that share their fields: cell records, groups, `table.summary()`. Repeated calls continue
   * one list. `fields` gives the header where there may be no record; by default it is the first record's keys.
   */
  writeRecords(records: Records, fields?: readonly string[]): Promise<void>;
  /** Completes the output. Rejects with `several-tables` if the format holds one table and was given more. */
  finish(): Promise<WriteResult>;
  /** Gives up, leaving files as they were. Never rejects, and does nothing after `finish`. */
  abort(): Promise<void>;
}
