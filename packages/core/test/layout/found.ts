import { forEachCell, parseArea } from '@eparse/workbook';
import { tablesOf } from '../draw';

/** Each table of a sheet as its range and its number of header rows: `A2:C5/1`. */
export const found = (sheet, options = {}) =>
  tablesOf(sheet, options).map(({ range, headerRows }) => `${range}/${headerRows}`);

/** Gives the cells of a range formatting that a picture cannot show. */
export function formatted(sheet, range, traits) {
  const { styles, styleNumbers } = sheet.grid;
  forEachCell(sheet.grid, parseArea(range), (cell) => {
    styleNumbers[cell] = styles.push({ ...styles[styleNumbers[cell]], ...traits }) - 1;
  });
  return sheet;
}
