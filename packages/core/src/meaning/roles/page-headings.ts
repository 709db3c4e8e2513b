// A report that was laid out for print repeats its heading, above the header, on each page.
import { findCell } from '@eparse/workbook';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import type { TableParts } from '../table-parts';
import { withoutContinued } from '../words/captions';

const MAX_HEADING_LINES = 6;
/** Other blocks may stand between the first page's heading and its header. */
const SEARCHED_ROWS = 30;

const readFirstText = (body: Body, line: number): string => withoutContinued(body.content(body.firstCell(line)));

function standsAboveTable(body: Body, line: number): boolean {
  const column = body.grid.columns[body.firstCell(line)]!;
  const text = readFirstText(body, line);
  for (let row = Math.max(0, body.top - SEARCHED_ROWS); row < body.top; row++) {
    const cell = findCell(body.grid, row, column);
    if (cell >= 0 && body.content(cell) === text) return true;
  }
  return false;
}

/** The table's rows that repeat its heading. A line that differs from page to page is a section. */
export function findPageHeadings({ body }: TableParts, codes: Uint8Array): number[] {
  const isHeader = (line: number): boolean => codes[body.row(line)] === RowRoleCode.Header;
  const pages: number[] = [];
  for (let line = 1; line < body.length; line++) if (isHeader(line) && !isHeader(line - 1)) pages.push(line);
  const rows: number[] = [];
  for (let distance = 1; distance <= Math.min(MAX_HEADING_LINES, pages[0] ?? 0); distance++) {
    const lines = pages.map((page) => page - distance);
    if (lines.some((line) => body.cells(line).some((cell) => body.typeOf(cell) === 'figure'))) break;
    const isRepeated = (line: number): boolean =>
      body.firstCell(line) >= 0 && readFirstText(body, line) === readFirstText(body, lines[0]!);
    if (lines.every(isRepeated) && standsAboveTable(body, lines[0]!))
      for (const line of lines) rows.push(body.row(line));
  }
  return rows;
}
