// Whether a row with no values heads the rows under it.
import { CellKind } from '@eparse/workbook';
import { areEqualCells } from '../../cell-text/equal-cells';
import { endsInColon, isProse } from '../../cell-text/wording';
import type { Body } from '../body';
import { measureIndent } from '../labels/indent';
import { type Clue, weighClues } from '../weights';
import { opensSection } from '../words/captions';
import { findTotalWord, TotalWord } from '../words/totals';
import { findLabelUnit, isPercentage, isUnit } from '../words/units';
import { numbersNext, opensGroup } from './coded-headings';
import { listTextsOverNumbers, type RoleFinder, type Rows } from './finder';
import { isNamedByTotal, restartsLabels, surveyLoneLabels } from './lone-labels';

const MIN_PROSE_LENGTH = 100;
/** Shorter words in capitals are abbreviations. */
const MIN_CAPITALS_LENGTH = 5;
const MAX_STACKED_SECTIONS = 3;
const MIN_AMOUNT_FACTOR = 10;
/** A column that holds only the headings is filled in fewer rows than this. */
const MAX_HEADING_SHARE = 0.6;

const isCapitals = (text: string): boolean => text !== text.toLowerCase() && text === text.toUpperCase();
/** `T-1` and `T-2` are two of a kind. */
const withoutDigits = (text: string): string => text.replace(/\d+/g, '0');

function isMergedOverValues(rows: Rows, line: number, cell: number): boolean {
  const { body, cells, numberColumns } = rows.table;
  const key = (row: number, column: number): number => row * body.width + column - body.left;
  rows.mergeEnds ??= new Map(cells.merges.map(({ top, left, right }) => [key(top, left), right - body.left]));
  const end = rows.mergeEnds.get(key(body.gridRows[line]!, body.grid.columns[cell]!)) ?? -1;
  return end >= (numberColumns[0] ?? rows.labelColumns);
}

/** A word, or a year that is set off as a heading. */
function isName(body: Body, cell: number): boolean {
  const { bold, align } = body.style(cell);
  if (body.typeOf(cell) === 'period')
    return body.grid.kinds[cell] !== CellKind.Number || (bold && align !== 'general' && align !== 'right');
  return body.isWord(cell) || (body.grid.kinds[cell] === CellKind.Text && isUnit(body.content(cell)));
}

/** One text over the values. Some exports write a merged text into each of its cells. */
export const findBanner: RoleFinder = (rows, line, last) => {
  const { body, numberColumns } = rows.table;
  const first = body.firstCell(line);
  if (numberColumns.length === 0 || body.column(last) < rows.labelColumns || !areEqualCells(body.grid, first, last))
    return undefined;
  const texts = listTextsOverNumbers(rows, line);
  const isOneText =
    texts && isName(body, first) && body.cells(line).every((cell) => areEqualCells(body.grid, cell, first));
  if (!isOneText || (texts.length === 0 && !isMergedOverValues(rows, line, first))) return undefined;
  return { role: 'banner', clues: ['acrossValues'] };
};

/** The next line that has a visible cell, or the body's length. */
function findNextLine(body: Body, line: number): number {
  let next = line + 1;
  while (next < body.length && body.lastCell(next) < 0) next++;
  return next;
}

/** A line's last cell, but for a remark that stands beside nearly all rows. */
function findLastBeforeRemark({ table: { body }, valueEnd }: Rows, line: number): number {
  const last = body.lastCell(line);
  return body.column(last) < valueEnd ? last : (body.cells(line, valueEnd).at(-1) ?? last);
}

/** A long label may be typed over several rows. Its later lines start in lower case. */
function continuesLabel(body: Body, line: number, cell: number): boolean {
  if (line === 0 || body.column(cell) === 0 || body.row(line) > body.row(line - 1) + 1) return false;
  const above = body.cellAt(line - 1, body.column(cell));
  return above >= 0 && /^\p{Ll}/u.test(body.content(cell)) && body.content(above).includes(' ');
}

/** Whether a label stands where this table has its sections. A stack of them is no higher than the one at its top. */
function isPlacedAsSection(rows: Rows, line: number, nextLine: number): boolean {
  const { body, cells, numberColumns } = rows.table;
  let height = 1;
  for (let next = nextLine; body.column(findLastBeforeRemark(rows, next)) < rows.labelColumns; height++)
    if (height === MAX_STACKED_SECTIONS || (next = findNextLine(body, next)) === body.length) return false;
  // Beside rows that have several labels, a lone one is a heading.
  const precedesSeveral = numberColumns.length > 0 && body.cells(nextLine, cells.headerColumns).length > 1;
  if (line === rows.openingEnd || (height === 1 && precedesSeveral)) return true;
  if (rows.openingSections === 0) return false;
  const followsTotal = findTotalWord(body.joinContents(line - 1, rows.labelColumns)) >= TotalWord.InPhrase;
  return height <= rows.openingSections + Number(followsTotal);
}

/** `Change in %`, under amounts and over figures that are far smaller. */
function opensPercentages(
  { table: { body, numberColumns } }: Rows,
  line: number,
  label: string,
  nextLine: number,
): boolean {
  const sizeIn = (other: number): number => Math.abs(body.number(body.cellAt(other, numberColumns[0]!)));
  return (
    line > 0 && isPercentage(findLabelUnit(label) ?? '') && MIN_AMOUNT_FACTOR * sizeIn(nextLine) < sizeIn(line - 1)
  );
}

/** The clues of a line's only label, where neither its style nor its wording sets it over the next one. */
function listPlainClues(rows: Rows, line: number, cell: number, nextLine: number, next: number): Clue[] {
  const { body, cells, profile, lastHeaders } = rows.table;
  const label = body.content(cell);
  const column = body.column(cell);
  const clues: Clue[] = continuesLabel(body, line, cell) ? ['secondLine'] : [];
  if (body.column(next) > column) {
    const filled = profile.words[column]! + profile.periods[column]! + profile.years[column]!;
    clues.push(filled < MAX_HEADING_SHARE * body.sample.length ? 'ownColumn' : 'placedAsSection');
  } else {
    const above = line === 0 ? cells.headerRows - 1 : body.lastCell(line - 1) < 0 ? -Infinity : body.row(line - 1);
    const areColumnNames = lastHeaders.includes(label) && lastHeaders.includes(body.content(next));
    if (areColumnNames || withoutDigits(label) === withoutDigits(body.content(next))) clues.push('likeNextLabel');
    if (body.row(line) > above + 1) clues.push('followsGap');
    if (body.style(cell).bold) clues.push('boldLabel');
    if (label.length >= MIN_CAPITALS_LENGTH && isCapitals(label) && !isCapitals(body.content(next)))
      clues.push('capitals');
    if (isPlacedAsSection(rows, line, nextLine)) clues.push('placedAsSection');
  }
  if (opensPercentages(rows, line, label, nextLine)) clues.push('introduces');
  if (weighClues(clues) > 0) return clues;
  rows.loneLabels ??= surveyLoneLabels(rows);
  if (rows.loneLabels.areSections) clues.push('sectionedTable');
  const isPlacedAlike = rows.loneLabels.followsTotal && body.reaches(nextLine, rows.labelColumns);
  if (isPlacedAlike && !clues.includes('placedAsSection')) clues.push('placedAsSection');
  if (isNamedByTotal(label, rows.loneLabels.labels)) clues.push('namedByTotal');
  const precedesValues = cells.headerColumns === 1 && body.reaches(nextLine, 1);
  if (precedesValues && restartsLabels(label, rows.loneLabels)) clues.push('restartsLabels');
  return clues;
}

/** A label with no values may be a section, or a row whose values are missing. */
export const findSection: RoleFinder = (rows, line) => {
  const { body, cells, numberColumns } = rows.table;
  const cell = findLastBeforeRemark(rows, line);
  if (body.column(cell) >= rows.labelColumns || (cells.headerColumns === 0 && !body.isWord(cell))) return undefined;
  const nextLine = findNextLine(body, line);
  if (nextLine === body.length) return undefined;
  const { align, bold } = body.style(cell);
  const isAlone = cell === body.firstCell(line);
  const isMerged = isAlone && isMergedOverValues(rows, line, cell);
  if (isMerged || align === 'across') {
    const isBanner = numberColumns.length > 0 && (align === 'across' || align === 'center');
    return { role: isBanner ? 'banner' : 'section', clues: ['acrossValues'] };
  }
  const under = body.cellAt(nextLine, body.column(cell));
  const next = under >= 0 ? under : body.firstCell(nextLine);
  const label = body.content(cell);
  const clues: Clue[] = [];
  if (bold && !body.style(next).bold) clues.push('bolderThanNext');
  if (under >= 0 && measureIndent(body.grid, next) > measureIndent(body.grid, cell)) clues.push('indentsNext');
  if (!isAlone) {
    // `4000 | Sales` over rows that have their dates there.
    const isOverDates = under >= 0 && body.typeOf(under) === 'period' && body.grid.kinds[under] !== CellKind.Number;
    if (isOverDates && body.isWord(cell)) clues.push('namesOverDates');
    if (numbersNext(body, line, nextLine)) clues.push('numbersNext');
    if (opensGroup(rows, line)) clues.push('opensGroup');
  }
  // A record that has several labels, such as a country with its code, has only lost its values.
  if (isAlone && (endsInColon(label) || opensSection(label) || (label.length >= MIN_PROSE_LENGTH && isProse(label))))
    clues.push('introduces');
  return {
    role: 'section',
    clues: clues.length > 0 || !isAlone ? clues : listPlainClues(rows, line, cell, nextLine, next),
  };
};
