// Which cells stand in the place of a value: `..` among numbers does, and `-` among names does not.
import { CellKind, cellFrom, holdsText, isPlaceholderText, lineFrom, textOf } from '@eparse/workbook/internal';
import { isSpaces } from '../../table/blank-text';
import type { CellBlock, Column, TextsByRow } from '../../table/data';
import { RowRoleCode } from '../../table/roles';

/** Statisticians write `F` or `S` for a withheld figure, but a letter can also be a size or a grade. */
const LETTER = /^\p{L}$/u;
/** `3/` or `[3]` alone leaves the value to a footnote. */
const FOOTNOTE = /^(?:\d\d?[/)]|\[\d\d?\])$/;
const SIZES = 'SML';
/** A column with so many more words than figures is one of words, and is read no further. */
const MAX_WORD_LEAD = 200;

interface Survey {
  figures: number;
  words: number;
  marks: TextsByRow;
  letters: [row: number, letter: string][];
}

export interface ValueCells extends CellBlock {
  columns: Pick<Column, 'role'>[];
  /** The index in `ROW_ROLES` for each row. */
  roles: Uint8Array;
  notes: string[];
}

function countText(survey: Survey, row: number, text: string, isNoValue: boolean): void {
  if (isNoValue || isPlaceholderText(text) || FOOTNOTE.test(text)) survey.marks[row] = text;
  else if (LETTER.test(text)) survey.letters.push([row, text]);
  else survey.words++;
}

function surveyColumns({ grid, area, headerRows, columns, roles }: ValueCells): Survey[] {
  const surveys = columns.map((): Survey => ({ figures: 0, words: 0, marks: {}, letters: [] }));
  const left =
    area.left +
    Math.max(
      0,
      columns.findIndex(({ role }) => role !== 'label'),
    );
  const endLine = lineFrom(grid, area.bottom + 1);
  for (let line = lineFrom(grid, area.top + headerRows); line < endLine; line++) {
    const row = grid.rows[line]! - area.top;
    // A blank row may hold filler, or a typed rule.
    const isBlank = roles[row] === RowRoleCode.Blank;
    if (roles[row]! > RowRoleCode.Total && !isBlank) continue;
    const end = grid.starts[line + 1]!;
    for (let cell = cellFrom(grid, line, left); cell < end && grid.columns[cell]! <= area.right; cell++) {
      const survey = surveys[grid.columns[cell]! - area.left]!;
      const kind = grid.kinds[cell]!;
      if (!holdsText(kind)) survey.figures++;
      else if (survey.words > survey.figures + MAX_WORD_LEAD) survey.words++;
      else if (!isSpaces(grid, cell))
        countText(survey, row, textOf(grid, cell).trim(), isBlank || kind === CellKind.Error);
    }
  }
  return surveys;
}

const holdsFigures = ({ figures, words }: Survey): boolean => figures > 0 && figures >= words;

/** A letter is a placeholder if a note explains it, or if it stands among the figures of several columns. */
function findWithholdingLetters(surveys: Survey[], notes: string[]): Set<string> {
  const columnCounts = new Map<string, number>();
  for (const survey of surveys.filter(holdsFigures))
    for (const letter of new Set(survey.letters.map(([, letter]) => letter)))
      columnCounts.set(letter, (columnCounts.get(letter) ?? 0) + 1);
  const areSizes = [...SIZES].filter((size) => columnCounts.has(size)).length > 1;
  const isExplained = (letter: string): boolean =>
    notes.some((note) => new RegExp(`^${letter}\\s*[-–=:\\s]|[\\s;,.(]${letter}\\s*[=:]`, 'u').test(note.trim()));
  return new Set(
    [...columnCounts].flatMap(([letter, count]) => (!areSizes && (count > 1 || isExplained(letter)) ? letter : [])),
  );
}

/** The placeholders of each column. */
export function findPlaceholders(table: ValueCells): TextsByRow[] {
  const surveys = surveyColumns(table);
  const hasFigures = surveys.some(holdsFigures);
  const withholding = findWithholdingLetters(surveys, table.notes);
  return surveys.map((survey, column) => {
    const letters = survey.letters.filter(([, letter]) => withholding.has(letter));
    // Such a column is one of figures where its neighbours are: a year with nothing published yet.
    const hasOnlyMarks = survey.figures + survey.words === 0 && letters.length === survey.letters.length;
    if (table.columns[column]!.role === 'label' || !(holdsFigures(survey) || (hasFigures && hasOnlyMarks))) return {};
    for (const [row, letter] of letters) survey.marks[row] = letter;
    return survey.marks;
  });
}
