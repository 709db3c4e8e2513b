import {
  type EparseError,
  type Extraction,
  indexInRule,
  type ReadOptions,
  type Rule,
  ruleForSheet,
  Table,
} from '@eparse/core/internal';
import { cleanForm } from './clean-form';
import { chooseFrame } from './frame';
import { packSheet } from './packed-sheet';
import { tableModel } from './table-model';
import type { FailureModel, FileModel, PageSettings, SheetModel } from './types';

export type SheetTables = Extraction['sheets'][number];

const NO_NAME = '(no name)';

/** The password must never reach the page. Rules reach it sheet by sheet, and a function cannot. */
export function pageSettings(read: ReadOptions = {}, commandWords: readonly string[] = []): PageSettings {
  const isWindows = globalThis.process?.platform === 'win32';
  const detector = typeof read.detector === 'function' ? undefined : read.detector;
  const shape = { dataOnly: undefined, tidy: undefined, keepTotals: undefined };
  return {
    read: { ...read, ...shape, detector, password: undefined, rules: undefined },
    commandWords: [...commandWords],
    shell: isWindows ? 'powershell' : 'sh',
  };
}

interface FileContext {
  settings: PageSettings;
  /** The rules that fit the file. */
  rules?: readonly Rule[];
  /** Whether the model carries the cells, as it must when it is written into a page. */
  withCells: boolean;
}

/** What a rule says of a sheet, without what matched it to that sheet. */
function findRule(rules: readonly Rule[], sheetName: string): Rule | undefined {
  const rule = ruleForSheet(rules, sheetName);
  return rule && { ...rule, files: undefined, sheet: undefined, skip: undefined, origin: undefined };
}

function sheetModel(
  { sheet, tables: found }: SheetTables,
  { settings, rules = [], withCells }: FileContext,
): SheetModel {
  const { name, hidden, grid } = sheet;
  const rule = findRule(rules, name);
  const frame = chooseFrame(
    grid.bounds,
    found.map((data) => ({ ...data.found, captions: data.captions })),
  );
  const cells = withCells ? packSheet(sheet, frame, settings.read.skipHidden ?? rule?.options?.skipHidden) : undefined;
  const tables = found.map((data) => {
    const table = new Table(data);
    const model = tableModel(table, frame, settings, { entry: rule?.tables?.[indexInRule(data)] });
    if (!cells || cells.isComplete) return model;
    return {
      ...model,
      shapes: {
        dataOnly: cleanForm(table, 'dataOnly'),
        tidy: cleanForm(table, 'tidy'),
        facts: cleanForm(table, 'facts'),
      },
    };
  });
  return { name, hidden, bounds: grid.bounds, rule, tables, cells };
}

export function fileModel({ file, format, bytes, warnings, sheets }: Extraction, context: FileContext): FileModel {
  return {
    path: file ?? NO_NAME,
    format,
    bytes,
    warnings: warnings.map(({ message }) => message),
    sheets: sheets.map((sheet) => sheetModel(sheet, context)),
  };
}

export const failureModel = ({ file, reason }: Pick<EparseError, 'file' | 'reason'>): FailureModel => ({
  path: file ?? NO_NAME,
  cause: reason,
});
