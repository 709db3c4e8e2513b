// A sheet as JSON and back, so that the page can run core on it.
import {
  type Area,
  type CellKind,
  type CellStyle,
  forEachCell,
  type Grid,
  GridBuilder,
  holdsText,
  type Sheet,
  type Span,
  textOf,
} from '@eparse/workbook/internal';
import { isInSpans } from './axis';
import { clipText } from './clip';
import type { Frame } from './frame';
import type { PackedGrid, PackedSheet } from './types';

/** The page holds a sheet of up to this many filled cells whole. Of a larger one, it holds what it draws. */
const MAX_WHOLE_SHEET_CELLS = 20_000;
const ITEMS_PER_CELL = 4;

function styleDifference(style: CellStyle, plain: CellStyle): Partial<CellStyle> {
  return Object.fromEntries(Object.entries(style).filter(([name, value]) => value !== plain[name as keyof CellStyle]));
}

/** The parts of an area that lie outside these rows. */
function withoutRows(area: Area, rows: Span[]): Area[] {
  const parts: Area[] = [];
  let { top } = area;
  for (const { first, last } of rows.toSorted((a, b) => a.first - b.first)) {
    if (first > top) parts.push({ ...area, top, bottom: Math.min(first - 1, area.bottom) });
    top = Math.max(top, last + 1);
  }
  return [...parts, { ...area, top }];
}

function packGrid(grid: Grid, leftOutRows: Span[], leftOutColumns: Span[]): PackedGrid & { hasClippedText: boolean } {
  const plain = grid.styles[0]!;
  const packed = { lines: [] as PackedGrid['lines'], styles: [plain] as PackedGrid['styles'], hasClippedText: false };
  const styleNumbers = new Map([[0, 0]]);

  function packCell(cell: number, row: number, column: number): void {
    if (isInSpans(leftOutColumns, column)) return;
    const [kind, style] = [grid.kinds[cell]!, grid.styleNumbers[cell]!];
    if (!styleNumbers.has(style))
      styleNumbers.set(style, packed.styles.push(styleDifference(grid.styles[style]!, plain)) - 1);
    const value = holdsText(kind) ? textOf(grid, cell) : grid.values[cell]!;
    const clipped = typeof value === 'string' ? clipText(value) : value;
    packed.hasClippedText ||= clipped !== value;
    if (packed.lines.at(-1)?.[0] !== row) packed.lines.push([row]);
    packed.lines.at(-1)!.push(column, kind, clipped, styleNumbers.get(style)!);
  }

  for (const area of grid.bounds ? withoutRows(grid.bounds, leftOutRows) : []) forEachCell(grid, area, packCell);
  return packed;
}

/** With `skipHidden`, the cells of hidden rows and columns stay out of the page. */
export function packSheet(sheet: Sheet, frame: Frame, skipHidden = false): PackedSheet {
  const isWhole = sheet.grid.kinds.length <= MAX_WHOLE_SHEET_CELLS;
  const [missingRows, missingColumns] = isWhole ? [[], []] : [frame.rows.gaps, frame.columns.gaps];
  const { hasClippedText, ...grid } = packGrid(
    sheet.grid,
    skipHidden ? [...missingRows, ...sheet.hiddenRows] : missingRows,
    skipHidden ? [...missingColumns, ...sheet.hiddenColumns] : missingColumns,
  );
  const isHeld = (row: number, column: number): boolean =>
    isWhole || (frame.rows.findSlot(row) !== undefined && frame.columns.findSlot(column) !== undefined);
  return {
    ...sheet,
    grid,
    merges: sheet.merges.filter(({ top, left }) => isHeld(top, left)),
    sums: sheet.sums?.filter(({ row, column }) => isHeld(row, column)),
    annotations: undefined,
    missingRows,
    missingColumns,
    isComplete: missingRows.length + missingColumns.length === 0 && !hasClippedText,
  };
}

export function unpackSheet(packed: PackedSheet): Sheet {
  const { lines, styles } = packed.grid;
  const builder = new GridBuilder({ styles: styles.map((style) => ({ ...styles[0], ...style }) as CellStyle) });
  for (const line of lines) {
    for (let at = 1; at < line.length; at += ITEMS_PER_CELL) {
      const [column, kind, value, style] = line.slice(at, at + ITEMS_PER_CELL) as [
        number,
        CellKind,
        number | string,
        number,
      ];
      builder.add(line[0] as number, column, kind, typeof value === 'string' ? builder.poolText(value) : value, style);
    }
  }
  return { ...packed, grid: builder.finish() };
}
