import type { Command } from '../../grammar/command';
import { groups } from './options';

export const edit: Command = {
  name: 'edit',
  describe: 'Change an xlsx or xlsm, let every reference follow, and keep the rest',
  operands: 'FILE',
  globals: ['file', 'output'],
  groups,
  examples: [
    ["edit book.xlsx --insert-rows 'Sales!5:6' -o new.xlsx", 'Put two rows above row 5'],
    ["edit book.xlsx --set 'Sales!B2=12' --in-place", 'Change one cell of the workbook itself'],
  ],
  load: () => import('./run'),
};
