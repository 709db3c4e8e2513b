import type { CommandSettings } from '../../grammar/command';
import { texts, toggle } from '../../grammar/option';
import { LIMIT_OPTIONS } from '../../options/reading';

export const EDIT_OPTIONS = {
  insertRows: texts('ROWS', "Insert blank rows, which become these: 'Sales!5:6'"),
  deleteRows: texts('ROWS', 'Delete these rows'),
  insertColumns: texts('COLUMNS', "Insert blank columns, which become these: 'Sales!C:D'"),
  deleteColumns: texts('COLUMNS', 'Delete these columns'),
  move: texts('RANGE=CELL', "Cut a range and paste it at a cell: 'Sales!A1:C4=E1'"),
  set: texts('RANGE=VALUE', "Set cells to a value, 'Sales!B2=12', or to a formula, 'Sales!B2==SUM(A:A)'"),
  merge: texts('RANGE', 'Merge these cells'),
  unmerge: texts('RANGE', 'Undo the merges in this range'),
  defineName: texts('NAME=RANGE', "Name a range or a formula: 'Rate=Sales!B2'"),
  removeName: texts('NAME', 'Remove a defined name'),
};

const { maxUnzippedBytes, maxCells, maxNesting, maxDownloadBytes } = LIMIT_OPTIONS;
export const EDIT_LIMIT_OPTIONS = { maxUnzippedBytes, maxCells, maxNesting, maxDownloadBytes };

export const groups = {
  'Edits, which apply in the order given': EDIT_OPTIONS,
  Saving: { inPlace: toggle('Replace the workbook itself, instead of writing to -o') },
  Limits: EDIT_LIMIT_OPTIONS,
};

export type EditSettings = CommandSettings<typeof groups>;
