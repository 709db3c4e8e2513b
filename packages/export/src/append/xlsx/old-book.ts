import { readFile } from 'node:fs/promises';
import { EparseError } from '@eparse/core';
import type JSZip from 'jszip';
import type { StagedFile } from '../../files/staged-file';
import { writing } from '../../files/write-error';
import { refusal } from '../existing-file';
import { obstaclesIn } from './obstacles';
import { type OldSheet, readOldSheets } from './old-sheets';
import { WorkbookParts } from './workbook-parts';

export interface OldBook {
  zip: JSZip;
  parts: WorkbookParts;
  sheets: (OldSheet & { path: string })[];
}

/** Opens the workbook at the target, or refuses it. */
export async function openOldBook(file: StagedFile): Promise<OldBook> {
  const bytes = await writing(file.path, () => readFile(file.target.path));
  const { default: Zip } = await import('jszip');
  const zip = await Zip.loadAsync(bytes).catch((cause) => {
    throw refusal(file, 'it is not an xlsx workbook, or is damaged or has a password. Write a new file.', cause);
  });
  // This checks the sizes of the parts, so it comes before any is inflated here.
  const sheets = await readOldSheets(bytes).catch((cause: unknown) => {
    throw cause instanceof EparseError ? refusal(file, cause.reason, cause) : cause;
  });

  const parts = await WorkbookParts.read(zip);
  const names = Object.values(zip.files).flatMap(({ name, dir }) => (dir ? [] : [name]));
  const obstacles = obstaclesIn(names, parts?.xml.types ?? '');
  if (obstacles.length > 0) {
    const what = new Intl.ListFormat('en').format(obstacles);
    throw refusal(file, `it holds ${what}, which rewriting it could lose or break. It is untouched: write a new file.`);
  }
  const paths = parts?.sheetPaths() ?? [];
  if (!parts || paths.length !== sheets.length || !paths.every((path) => zip.file(path)))
    throw refusal(file, 'it is not laid out as a plain xlsx workbook. Save it as one, or write a new file.');
  return { zip, parts, sheets: sheets.map((sheet, index) => ({ ...sheet, path: paths[index]! })) };
}
