import type { FailureModel, FileModel, Gap } from '../../src/report/model';
import { splitPath } from './words';

const blocksOf = <Model>(className: string): Model[] =>
  Array.from(document.querySelectorAll(`script.${className}`), (block) => JSON.parse(block.textContent) as Model);

export const files = blocksOf<FileModel>('file-data');
export const failures = blocksOf<FailureModel>('failure-data');

function commonFolder([first = '', ...others]: string[]): string {
  let [folder] = splitPath(first);
  for (const path of others) while (!path.startsWith(folder)) folder = folder.replace(/[^\\/]*.$/s, '');
  return folder;
}

const root = commonFolder([...files, ...failures].map(({ path }) => path));

/** A path without the folder that all files share. */
export const shortPath = (path: string): string => path.slice(root.length);

export const tableCount = ({ sheets }: FileModel): number => sheets.reduce((sum, { tables }) => sum + tables.length, 0);

export const isGap = (item: object | undefined): item is Gap => item !== undefined && 'skipped' in item;
