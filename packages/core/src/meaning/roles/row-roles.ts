// The roles that show in a row's own cells: blank, the header again, a section, a banner. Totals are found after these.
// Finders only collect evidence. Whether it is enough is decided here.
import { CellKind, forEachCell } from '@eparse/workbook';
import { isYear } from '../../cell-text/cell-type';
import { withRows } from '../../table/areas';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { weighClues } from '../weights';
import { findTotalWord, TotalWord } from '../words/totals';
import type { RoleEvidence, RoleFinder, Rows } from './finder';
import { findNewHeader, findRepeatedHeader } from './headers';
import { findPageHeadings } from './page-headings';
import { findBanner, findSection } from './sections';

export interface RowStructure {
  /** For each row, its `RowRoleCode`. */
  codes: Uint8Array;
  /** The sections that stand over the values, not beside them, and govern all rows down to the next one. */
  banners: number[];
}

type Role = RoleEvidence['role'] | 'data';

const MAX_COMPARED_HEADER_ROWS = 6;
/** A line that people type to rule a table. */
const RULE = /^[-_=─═—]{4,}$/;

const findRule: RoleFinder = ({ table: { body } }, line, last) => {
  const isRuled = (cell: number): boolean => body.grid.kinds[cell] === CellKind.Text && RULE.test(body.content(cell));
  return isRuled(last) && body.cells(line).every(isRuled) ? { role: 'blank', clues: ['typedRule'] } : undefined;
};

const FINDERS = [findRule, findRepeatedHeader, findNewHeader, findBanner, findSection];
const CODES = {
  blank: RowRoleCode.Blank,
  header: RowRoleCode.Header,
  section: RowRoleCode.Section,
  banner: RowRoleCode.Section,
};

function decideRole(rows: Rows, line: number): Role {
  const last = rows.table.body.lastCell(line);
  if (last < 0) return 'blank';
  let role: Role = 'data';
  let best = 0;
  for (const find of FINDERS) {
    const evidence = find(rows, line, last);
    const weight = evidence ? weighClues(evidence.clues) : 0;
    if (weight > best) role = evidence!.role;
    best = Math.max(best, weight);
  }
  return role;
}

function readRows(table: TableParts): Rows {
  const { cells, body, profile, numberColumns } = table;
  const count = Math.min(cells.headerRows, MAX_COMPARED_HEADER_ROWS);
  const top = cells.area.top + cells.headerRows - count;
  const header: number[][] = [];
  while (header.length < count) header.push(new Array<number>(body.width).fill(-1));
  forEachCell(cells.grid, withRows(cells.area, top, top + count - 1), (cell, row) => {
    if (body.isVisible(cell)) header[row - top]![body.column(cell)] = cell;
  });
  const labelColumns = cells.headerColumns || (body.width > 2 ? 1 : 0);
  const endsInRemarks = numberColumns.at(-1) === body.width - 2 && profile.words.at(-1) === body.sample.length;
  return {
    table,
    labelColumns,
    valueEnd: body.width - Number(endsInRemarks),
    header,
    openingSections: 0,
    openingEnd: 0,
    mergeEnds: undefined,
    loneLabels: undefined,
  };
}

/** Whether a line has a number that can be neither a label nor the header again, as nearly all have. */
function hasFigure({ table: { body }, labelColumns, header }: Rows, line: number): boolean {
  const { columns, kinds, values } = body.grid;
  for (let cell = body.firsts[line]!, end = body.ends[line]!; cell < end; cell++) {
    const column = columns[cell]! - body.left;
    if (kinds[cell] !== CellKind.Number || column < labelColumns || isYear(values[cell]!)) continue;
    let row = 0;
    while (row < header.length && (header[row]![column]! < 0 || values[header[row]![column]!] !== values[cell])) row++;
    if (row === header.length) return true;
  }
  return false;
}

function noteOpening(rows: Rows, line: number, role: Role): void {
  if (role === 'section' || role === 'banner') rows.openingSections++;
  else if (line > 0 || findTotalWord(rows.table.body.joinContents(0, rows.labelColumns)) < TotalWord.All) return;
  rows.openingEnd++;
}

export function findRowStructure(table: TableParts): RowStructure {
  const { cells, body } = table;
  const codes = new Uint8Array(cells.area.bottom - cells.area.top + 1);
  codes.fill(RowRoleCode.Blank).fill(RowRoleCode.Header, 0, cells.headerRows);
  const banners: number[] = [];
  const rows = readRows(table);
  for (let line = 0; line < body.length; line++) {
    const role = hasFigure(rows, line) ? 'data' : decideRole(rows, line);
    codes[body.row(line)] = role === 'data' ? RowRoleCode.Data : CODES[role];
    if (role === 'banner') banners.push(body.row(line));
    if (line === rows.openingEnd) noteOpening(rows, line, role);
  }
  if (codes.includes(RowRoleCode.Header, cells.headerRows))
    for (const row of findPageHeadings(table, codes)) codes[row] = RowRoleCode.Blank;
  return { codes, banners };
}
