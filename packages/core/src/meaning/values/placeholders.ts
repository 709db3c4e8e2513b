// Which cells stand in the place of a value: `..` among numbers does, and `-` among names does not.
import { CellKind, cellFrom, type Grid, holdsText, lineFrom } from '@eparse/workbook/internal';
import { getPoolCache } from '../../cell-text/pool-cache';
import type { TableData, TextsByRow } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import { findTextUse, TextUse } from './text-uses';

const SIZES = 'SML';
/** A column with so many more words than figures is one of words, and is read no further. */
const MAX_WORD_LEAD = 200;

interface RowText {
  row: number;
  text: string;
}

interface Survey {
  figures: number;
  words: number;
  marks: RowText[];
  letters: RowText[];
}

function countText(survey: Survey, grid: Grid, cell: number, row: number, isNoValue: boolean): void {
  const pool = getPoolCache(grid);
  const use = findTextUse(grid, pool, cell);
  if (use === TextUse.Spaces) return;
  if (isNoValue || use === TextUse.Placeholder || use === TextUse.Footnote)
    survey.marks.push({ row, text: pool.trimmedText(grid, cell) });
  else if (use === TextUse.Letter) survey.letters.push({ row, text: pool.trimmedText(grid, cell) });
  else survey.words++;
}

function surveyColumns({ grid, area, headerRows, columns, rows: { roles } }: TableData): Survey[] {
  const surveys: Survey[] = [];
  while (surveys.length < columns.length) surveys.push({ figures: 0, words: 0, marks: [], letters: [] });
  let left = area.left;
  while (left < area.right && columns[left - area.left]!.role === 'label') left++;
  const { kinds } = grid;
  const endLine = lineFrom(grid, area.bottom + 1);
  for (let line = lineFrom(grid, area.top + headerRows); line < endLine; line++) {
    const row = grid.rows[line]! - area.top;
    // A blank row may hold filler, or a typed rule.
    const isBlank = roles[row] === RowRoleCode.Blank;
    if (roles[row]! > RowRoleCode.Total && !isBlank) continue;
    const end = cellFrom(grid, line, area.right + 1);
    for (let cell = cellFrom(grid, line, left); cell < end; cell++) {
      const survey = surveys[grid.columns[cell]! - area.left]!;
      const kind = kinds[cell]!;
      if (!holdsText(kind)) survey.figures++;
      else if (survey.words > survey.figures + MAX_WORD_LEAD) survey.words++;
      else countText(survey, grid, cell, row, isBlank || kind === CellKind.Error);
    }
  }
  return surveys;
}

const holdsFigures = ({ figures, words }: Survey): boolean => figures > 0 && figures >= words;

/** A letter is a placeholder if a note explains it, or if it stands among the figures of several columns. */
function findWithholdingLetters(surveys: Survey[], notes: string[]): Set<string> {
  const columnCounts = new Map<string, number>();
  for (const survey of surveys.filter(holdsFigures))
    for (const letter of new Set(survey.letters.map(({ text }) => text)))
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
  const hasLetters = surveys.some(({ letters }) => letters.length > 0);
  const withholding = hasLetters ? findWithholdingLetters(surveys, table.notes) : undefined;
  return surveys.map((survey, column) => {
    const placeholders: TextsByRow = {};
    if (survey.marks.length + survey.letters.length === 0 || table.columns[column]!.role === 'label') return placeholders;
    const letters = survey.letters.filter(({ text }) => withholding?.has(text));
    // Such a column is one of figures where its neighbours are: a year with nothing published yet.
    const hasOnlyMarks = survey.figures + survey.words === 0 && letters.length === survey.letters.length;
    if (holdsFigures(survey) || (hasFigures && hasOnlyMarks))
      for (const { row, text } of survey.marks.concat(letters)) placeholders[row] = text;
    return placeholders;
  });
}
