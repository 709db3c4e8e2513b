// The lines on or in a table that could be read another way, such that some of its numbers would get other labels.
import { type Area, areaSize } from '@eparse/workbook/internal';
import { isRemark } from '../../cell-text/wording';
import type { AreaFinder } from '../../table/area-finder';
import { withColumns, withRows } from '../../table/areas';
import type { Question } from '../doubts';
import type { Cell } from './cells/cell';
import { ColumnTypes, pickDataRows } from './cells/column-types';
import { areNames, contrast } from './cells/contrast';
import { Region } from './cells/region';
import { cellAt, hasFigures, type Row } from './cells/row';
import type { ScoredBlock } from './confidence/choose-ranges';
import { DOUBT_LEVELS, MAX_GAP_BEFORE_TOTALS, MAX_SCANNED_ROWS } from './thresholds';

interface Subject extends ScoredBlock {
  headerRows: number;
  header: Row[];
  types: ColumnTypes;
  tablesIn: AreaFinder;
}

type Ask = (table: Subject) => Question | undefined;

const askOfRow = (area: Area, row: Row, mayBe: string, ...readings: Question['readings']): Question => ({
  lines: 'rows',
  cells: withRows(area, row.top, row.top),
  mayBe,
  readings,
});

/** A row of names over figures, under the header or further down. */
const askHeaderInBody: Ask = ({ region, area, header, headerRows }) => {
  let hadFigures = false;
  for (let index = header.length; index < Math.min(region.length - 1, MAX_SCANNED_ROWS); index++) {
    hadFigures ||= region.holdsFigure(index);
    if (region.holdsFigure(index) || region.hasSingleCell(index) || !region.holdsFigure(index + 1)) continue;
    const row = region.row(index);
    const names = contrast(row, new ColumnTypes([region.row(index + 1)])).unlike.filter(({ left }) => left > row.left);
    if (names.length < 2 || !areNames(names, header)) continue;
    if (!hadFigures) return askOfRow(area, row, 'a header, not data', { area, headerRows: row.top - area.top + 1 });
    const upper = { area: withRows(area, area.top, region.top(index - 1)), headerRows };
    return askOfRow(area, row, 'the header of another table', upper, { area: withRows(area, row.top, area.bottom) });
  }
  return undefined;
};

const askFiguresInHeader: Ask = ({ area, header }) => {
  const row = header.find(hasFigures);
  return row && askOfRow(area, row, 'data, not a header', { area, headerRows: row.top - area.top });
};

/** Labels after a blank column, with figures on both sides. */
const askTableBeside: Ask = ({ area, types: { columns, types } }) => {
  const startsTable = (column: number, place: number): boolean =>
    place > 1 &&
    column > columns[place - 1]! + 1 &&
    types[place - 1] === 'figure' &&
    types[place] !== 'figure' &&
    types.includes('figure', place);
  const place = columns.findIndex(startsTable);
  if (place < 0) return undefined;
  const cells = withColumns(area, columns[place]!, area.right);
  const readings = [{ area: withColumns(area, area.left, columns[place - 1]!) }, { area: cells }];
  return { lines: 'columns', cells, mayBe: 'another table, with labels of its own', readings };
};

/** A name right above a column of figures, which was taken for a caption. */
const askHeaderAbove: Ask = ({ region, area, headerRows, types, tablesIn }) => {
  const above = Region.of(region.sheet, withRows(area, Math.max(0, area.top - 2), area.top - 1));
  const [row] = above.rows(above.length - 1, above.length);
  const isName = ({ left, right, text }: Cell): boolean =>
    left > area.left && types.at(left, right) === 'figure' && !isRemark(text);
  if (!row?.cells.some(isName) || tablesIn(withRows(area, row.top, row.top)).length > 0) return undefined;
  const reading = { area: withRows(area, row.top, area.bottom), headerRows: headerRows + area.top - row.top };
  return askOfRow(area, row, 'a header, not a caption', reading);
};

/** Figures with no header may have that of the table above, or one that looks like data. */
const askMissingHeader: Ask = ({ region, area, headerRows, tablesIn }) => {
  if (headerRows > 0) return undefined;
  const above = tablesIn(withRows(area, Math.max(0, area.top - MAX_GAP_BEFORE_TOTALS), area.top - 1));
  const [upper] = above.sort((a, b) => b.bottom - a.bottom);
  if (!upper || upper.left > area.left || upper.right < area.right)
    return askOfRow(area, region.row(0), 'a header, not data', { area, headerRows: 1 });
  const readings = [{ area: withRows(upper, upper.top, area.bottom) }];
  return { lines: 'rows', cells: area, mayBe: 'more of the table above', readings };
};

const askCaptionInHeader: Ask = ({ area, header: [first, second], headerRows }) => {
  if (!first || !second || first.cells.length > 2) return undefined;
  const reading = { area: withRows(area, second.top, area.bottom), headerRows: headerRows + area.top - second.top };
  return askOfRow(area, first, 'a caption, not a header', reading);
};

/** The last columns have figures and no name. */
const askNamelessColumns: Ask = ({ area, header, types }) => {
  const lastNamed = types.columns.findLast((column) => header.some((row) => cellAt(row, column)));
  const first = types.valueColumns.find((column) => column > (lastNamed ?? area.right));
  if (lastNamed === undefined || first === undefined) return undefined;
  const readings = [{ area: withColumns(area, area.left, lastNamed) }];
  return { lines: 'columns', cells: withColumns(area, first, area.right), mayBe: 'unrelated to the table', readings };
};

/** The model's second choice has one edge moved, over some figures. */
const askEdge: Ask = ({ region, area, runnerUp: other }) => {
  if (!other) return undefined;
  const [inner, outer] = areaSize(other) < areaSize(area) ? [other, area] : [area, other];
  const lines = inner.top > outer.top || inner.bottom < outer.bottom ? 'rows' : 'columns';
  const cells = {
    top: inner.bottom < outer.bottom ? inner.bottom + 1 : outer.top,
    left: lines === 'columns' && inner.right < outer.right ? inner.right + 1 : outer.left,
    bottom: inner.bottom === outer.bottom && lines === 'rows' ? inner.top - 1 : outer.bottom,
    right: inner.right === outer.right && lines === 'columns' ? inner.left - 1 : outer.right,
  };
  if (!Region.of(region.sheet, cells).rows().some(hasFigures)) return undefined;
  const mayBe = outer === area ? 'unrelated to the table' : 'a part of the table';
  return { lines, cells, mayBe, readings: [{ area: other }] };
};

/** Each is asked of a table whose confidence is under its level. The plainest signs come first. */
const ASKS: [Ask, number][] = [
  [askHeaderInBody, DOUBT_LEVELS.plainSign],
  [askFiguresInHeader, DOUBT_LEVELS.plainSign],
  [askTableBeside, DOUBT_LEVELS.plainSign],
  [askHeaderAbove, DOUBT_LEVELS.plainSign],
  [askMissingHeader, DOUBT_LEVELS.weakSign],
  [askNamelessColumns, DOUBT_LEVELS.weakSign],
  [askCaptionInHeader, DOUBT_LEVELS.weakSign],
  [askEdge, DOUBT_LEVELS.weakSign],
];

/** What is least certain about a table of figures, if the model does not trust its range. */
export function findQuestion(block: ScoredBlock, headerRows: number, tablesIn: AreaFinder): Question | undefined {
  const { region, area, confidence } = block;
  if (confidence >= DOUBT_LEVELS.plainSign) return undefined;
  const rows = region.rows();
  const header = rows.filter(({ top }) => top < area.top + headerRows);
  const body = pickDataRows(rows.slice(header.length));
  if (!body.some(hasFigures)) return undefined;
  const subject = { ...block, headerRows, header, types: new ColumnTypes(body), tablesIn };
  for (const [ask, level] of ASKS) {
    const question = confidence < level ? ask(subject) : undefined;
    if (question) return question;
  }
  return undefined;
}
