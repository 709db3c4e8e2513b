// The files on the page.
import { EditableSheet } from '../corrections/editable-sheet';
import type { SheetTables } from '../../src/model/file-model';
import type { FailureModel, FileModel, PageSettings } from '../../src/model/types';
import { commonFolder } from '../rules/rules-folder';
import { splitPath } from './words';

/** What can be done with a file that was dropped on the page. A report's files have neither. */
export interface FileActions {
  close?: () => void;
  /** Asks for reading options, and reads the file again with them. */
  readAgain?: () => void;
}

export interface OpenFile extends Omit<FileModel, 'sheets'>, FileActions {
  sheets: EditableSheet[];
}

export type Failure = FailureModel & FileActions;

export const files: OpenFile[] = [];
export const failures: Failure[] = [];

/** `parsed` is for a file that the page parsed itself. */
export const openFile = (file: FileModel, settings: PageSettings, parsed?: SheetTables[]): OpenFile => ({
  ...file,
  sheets: file.sheets.map((sheet, index) => new EditableSheet(file, sheet, settings, parsed?.[index])),
});

export const isText = ({ format }: Pick<FileModel, 'format'>): boolean => format === 'csv' || format === 'html';

export const allSheets = (): EditableSheet[] => files.flatMap(({ sheets }) => sheets);

let shared = { count: 0, folder: '' };

/** A path without the folder that all files share. */
export function shortPath(path: string): string {
  const count = files.length + failures.length;
  if (shared.count !== count)
    shared = { count, folder: commonFolder([...files, ...failures].map((file) => splitPath(file.path)[0])) };
  return path.slice(shared.folder.length);
}
