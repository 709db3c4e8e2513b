import type { OutputFormat } from '@eparse/export';
import { choice, toggle } from '../grammar/option';

const FORMATS = ['text', 'json', 'jsonl', 'csv', 'tsv', 'markdown', 'html', 'xlsx', 'parquet'] satisfies OutputFormat[];

export const FORMAT_OPTIONS = {
  format: choice('FORMAT', FORMATS, "How results are written, instead of what -o's extension says"),
  append: toggle('Add rows under an existing CSV, TSV, JSON Lines or xlsx file'),
  noFormulaGuard: toggle("In CSV and TSV, put no ' before text that a spreadsheet would run as a formula"),
};

export const FIELD_OPTIONS = {
  withFields: toggle("With --combine or --into: add each table's fields, such as its month, as columns"),
};

export const TABLE_OUTPUT_OPTIONS = {
  combine: toggle('Stack all tables into one, matching columns by name'),
  objects: toggle('In JSON, make each row an object keyed by column name'),
};
