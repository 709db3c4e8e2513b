import { wholeNumber } from '../../grammar/option';

export const SIZE_OPTIONS = {
  maxCharacters: wholeNumber(1, 'Split a longer table between rows, and repeat its title and headers'),
  eparseMaxRows: wholeNumber(1, 'The rows that the eparse and table-digest modes lay out'),
  eparseMaxCols: wholeNumber(1, 'The columns that those modes lay out'),
  eparseMaxNames: wholeNumber(1, 'The column names, and the row names, that a digest lists'),
};
