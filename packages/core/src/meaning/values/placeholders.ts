// Which cells stand in the place of a value: `..` among numbers does, and `-` among names does not.
import { cellFrom, CellKind, holdsText, lineFrom } from '@eparse/workbook/internal';
import { getGridTypes, type GridTypes } from '../../cell-text/grid-types';
import { TextUse } from '../../cell-text/text-uses';
import { columnTypes } from '../../table/column-types';
import type { TableData, TextsByRow } from '../../table/data';
import { RowRoleCode } from '../../table/roles';

const SIZES = 'SML';

interface RowCell {
  row: number;
  cell: number;
}

interface Survey {
  figures: number;
  words: number;
  marks: RowCell[];
  letters: RowCell[];
}

function countText(survey: Survey, row: number, cell: number, use: TextUse, isNoValue: boolean): void {
  if (use === TextUse.Spaces) return;
  const isMark = isNoValue || use === TextUse.Placeholder || use === TextUse.Footnote;
  if (isMark || use === TextUse.Letter) (isMark ? survey.marks : survey.letters).push({ row, cell });
  else survey.words++;
}

/** Counts the cells of a line from the column `left` on. */
function surveyLine(
  { grid, area, rows }: TableData,
  types: GridTypes,
  line: number,
  left: number,
  surveys: Survey[],
): void {
  const row = grid.rows[line]! - area.top;
  // A blank row may hold filler, or a typed rule.
  const isBlank = rows.roles[row] === RowRoleCode.Blank;
  if (rows.roles[row]! > RowRoleCode.Total && !isBlank) return;
  for (let cell = cellFrom(grid, line, left), end = cellFrom(grid, line, area.right + 1); cell < end; cell++) {
    const survey = surveys[grid.columns[cell]! - area.left]!;
    const kind = grid.kinds[cell]!;
    if (!holdsText(kind)) survey.figures++;
    else countText(survey, row, cell, kind === CellKind.Error ? TextUse.Placeholder : types.use(grid, cell), isBlank);
  }
}

function surveyColumns(table: TableData): Survey[] {
  const { grid, area, headerRows, columns } = table;
  const surveys: Survey[] = [];
  while (surveys.length < columns.length) surveys.push({ figures: 0, words: 0, marks: [], letters: [] });
  let left = area.left;
  while (left < area.right && columns[left - area.left]!.role === 'label') left++;
  const types = getGridTypes(grid);
  const endLine = lineFrom(grid, area.bottom + 1);
  for (let line = lineFrom(grid, area.top + headerRows); line < endLine; line++)
    surveyLine(table, types, line, left, surveys);
  return surveys;
}

const holdsFigures = ({ figures, words }: Survey): boolean => figures > 0 && figures >= words;

/** A letter is a placeholder if a note explains it, or if it stands among the figures of several columns. */
function findWithholdingLetters(surveys: Survey[], notes: string[], readText: (place: RowCell) => string): Set<string> {
  const columnCounts = new Map<string, number>();
  for (const survey of surveys.filter(holdsFigures))
    for (const letter of new Set(survey.letters.map(readText)))
      columnCounts.set(letter, (columnCounts.get(letter) ?? 0) + 1);
  const areSizes = [...SIZES].filter((size) => columnCounts.has(size)).length > 1;
  const isExplained = (letter: string): boolean =>
    notes.some((note) => new RegExp(`^${letter}\\s*[-–=:\\s]|[\\s;,.(]${letter}\\s*[=:]`, 'u').test(note.trim()));
  return new Set(
    [...columnCounts].flatMap(([letter, count]) => (!areSizes && (count > 1 || isExplained(letter)) ? letter : [])),
  );
}

/** The placeholders of each column. */
export function findPlaceholders(table: TableData): TextsByRow[] {
  const surveys = surveyColumns(table);
  const hasFigures = surveys.some(holdsFigures);
  const { pool } = getGridTypes(table.grid);
  const readText = ({ cell }: RowCell): string => pool.trimmedText(table.grid, cell);
  const hasLetters = surveys.some(({ letters }) => letters.length > 0);
  const withholding = hasLetters ? findWithholdingLetters(surveys, table.notes, readText) : undefined;
  return surveys.map((survey, column) => {
    const placeholders: TextsByRow = {};
    if (survey.marks.length + survey.letters.length === 0 || table.columns[column]!.role === 'label')
      return placeholders;
    const letters = survey.letters.filter((letter) => withholding?.has(readText(letter)));
    // Such a column is one of figures where its neighbours are: a year with nothing published yet.
    const hasOnlyMarks = survey.figures + survey.words === 0 && letters.length === survey.letters.length;
    if (holdsFigures(survey) || (hasFigures && hasOnlyMarks))
      for (const mark of survey.marks.concat(letters)) placeholders[mark.row] = readText(mark);
    return placeholders;
  });
}

/** Gives the columns of a table their placeholders and their types, in place, from the cells that it has now. */
export function settleValues(table: TableData): TableData {
  const placeholders = findPlaceholders(table);
  const types = columnTypes(table, placeholders);
  table.columns.forEach((column, index) => {
    column.placeholders = placeholders[index]!;
    column.type = types[index]!;
  });
  return table;
}
