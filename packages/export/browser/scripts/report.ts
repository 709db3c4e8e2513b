import type { FailureModel, FileModel, Gap } from '../../src/report/model';

const blocksOf = <Model>(className: string): Model[] =>
  Array.from(document.querySelectorAll(`script.${className}`), (block) => JSON.parse(block.textContent) as Model);

export const files = blocksOf<FileModel>('file-data');
export const failures = blocksOf<FailureModel>('failure-data');

export const tableCount = ({ sheets }: FileModel): number => sheets.reduce((sum, { tables }) => sum + tables.length, 0);

export const isGap = (item: object | undefined): item is Gap => item !== undefined && 'skipped' in item;
