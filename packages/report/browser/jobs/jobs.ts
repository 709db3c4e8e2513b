// The work that takes long on a large sheet. Each job takes and gives plain data, so that a worker can do it.
import {
  applyRule,
  type Format,
  type ReadOptions,
  type Rule,
  type Sheet,
  Table,
  type TableData,
} from '@eparse/core/internal';
import { cleanForm } from '../../src/model/clean-form';
import type { Shape } from '../../src/model/types';
import { type Progress, writeCsv, writeZip } from '../downloads/write';

export { type Progress, writeRecords } from '../downloads/write';

export const JOBS = {
  read({ sheet, rule, options, format }: { sheet: Sheet; rule: Rule; options: ReadOptions; format: Format }) {
    const { tables, warnings } = applyRule(sheet, rule, options, format);
    return { tables, warnings };
  },
  form: ({ table, shape }: { table: TableData; shape: Shape }) => cleanForm(new Table(table), shape),
  csv: writeCsv,
  zip: writeZip,
} satisfies Record<string, (input: never, onProgress: Progress) => unknown>;
