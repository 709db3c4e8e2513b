import {
  CellKind,
  type CellStyle,
  findCell,
  type Grid,
  shownText,
  styleOf,
  type Value,
  valueOf,
} from '@eparse/workbook/internal';
import { isGap } from '../../../src/model/axis';
import { clipText, clipValue } from '../../../src/model/clip';
import type { Frame } from '../../../src/model/frame';

/** What a filled cell holds. */
export interface Content {
  value: Value;
  /** The value under its number format. */
  shown: string;
  style: CellStyle;
  align?: 'center' | 'right';
}

const RIGHT_ALIGNED: number[] = [CellKind.Number, CellKind.Date, CellKind.Time, CellKind.Duration];

function readContent(grid: Grid, cell: number): Content {
  const style = styleOf(grid, cell);
  const isRight = style.align === 'right' || RIGHT_ALIGNED.includes(grid.kinds[cell]!);
  return {
    value: clipValue(valueOf(grid, cell)),
    shown: clipText(shownText(grid, cell)),
    style,
    align: style.align === 'center' ? 'center' : isRight ? 'right' : undefined,
  };
}

/** By the slots of the frame. A blank and a gap have none. */
export function readContents(grid: Grid, { rows, columns }: Frame): (Content | undefined)[][] {
  return rows.slots.map((row) =>
    columns.slots.map((column) => {
      const cell = isGap(row) || isGap(column) ? -1 : findCell(grid, row, column);
      return cell < 0 ? undefined : readContent(grid, cell);
    }),
  );
}
