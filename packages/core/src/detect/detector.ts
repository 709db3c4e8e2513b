import type { Sheet } from '@eparse/workbook';
import type { CornerOptions, ReadOptions } from '../options';
import type { Question } from './doubts';
import type { LocatedTable } from '../describe-table';

/** Where a table is. Its names, paths and types are worked out from this, in the same way for every detector. */
export type FoundTable = Pick<
  LocatedTable,
  'area' | 'headerRows' | 'headerColumns' | 'name' | 'corner' | 'confidence' | 'pairColumns'
> & { question?: Question };

export type Detector = (sheet: Sheet, options: CornerOptions & Pick<ReadOptions, 'headerRows'>) => FoundTable[];
