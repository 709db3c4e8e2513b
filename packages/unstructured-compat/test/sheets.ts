import { xlsxOf } from '@eparse/testing';
import { partition } from '../src';

export const STOCK = [
  ['Stock'],
  [],
  ['Part', 'Bin', 'Count'],
  ['Bolt', 'A1', 40],
  ['Nut', 'B2', 125],
  ['Pin', 'C3', 7],
];

/** The elements of a workbook whose one sheet, Data, holds these rows. */
export async function elementsIn(rows, options = {}, decorate = undefined) {
  const file = await xlsxOf({ Data: rows }, (workbook) => decorate?.(workbook.worksheets[0]));
  return partition({ file, metadataFilename: 'book.xlsx', ...options });
}

export const tablesOf = (elements) => elements.filter(({ type }) => type === 'Table');
export const locatorOf = ({ metadata }) => metadata.data_source.record_locator;
