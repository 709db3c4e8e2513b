import { type Area, contains, overlaps, type Position } from '@eparse/workbook/internal';
import { isSingleCell, sameArea, subtract, WHOLE_SHEET } from '../areas';
import { Move } from '../changes/move';
import { quote, refusal } from '../errors';
import { applyChange } from '../follow/apply-change';
import { noteEditedColumns } from '../follow/calculated-columns';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { findDeclaredTables } from '../tables/declared-table';
import { type Block, describePlace, findBlocks, findMergeBlocks, refuseToSplit } from './checks';
import { checkDependents } from './dependents';
import { relocateCells } from './relocate';

const ACTION = 'move cells';

/** Cells may move in and out of a table's data. Its header and total row move only with all of it. */
function checkDeclaredTables(book: Book, sheet: Sheet, move: Move, blocks: Block[]): void {
  const tables = findDeclaredTables(book, sheet);
  const arriving = tables.filter(({ area }) => contains(move.source, area)).map(({ area }) => move.mapBlock(area)!);
  for (const { area, body, name } of tables) {
    if (!move.splits(area) && !(overlaps(area, move.target) && !contains(move.source, area))) continue;
    if (contains(move.target, area) && !overlaps(move.source, area)) continue;
    const intruder = blocks.find(
      (block) =>
        contains(move.source, block.area) && !isSingleCell(block.area) && overlaps(move.mapBlock(block.area)!, area),
    );
    if (intruder)
      throw refusal(
        `cannot ${ACTION}: the table ${quote(name)} cannot hold ${intruder.describe()}. Choose another target.`,
      );
    const edges = [
      { ...area, bottom: body.top - 1 },
      { ...area, top: body.bottom + 1 },
    ].filter(({ top, bottom }) => top <= bottom);
    const touchesEdge = edges.some((edge) => overlaps(edge, move.source) || overlaps(edge, move.target));
    if (touchesEdge || arriving.some((other) => overlaps(other, area)))
      throw refusal(
        `cannot ${ACTION}: that would break up the table ${quote(name)} in ${describePlace(sheet, area)}. Move all of it, or only its data.`,
      );
  }
}

/** Cuts a range and pastes it over the cells from `to` on. */
export function moveCells(book: Book, sheet: Sheet, source: Area, to: Position): void {
  const move = new Move(sheet.key, source, { rows: to.row - source.top, columns: to.column - source.left });
  if (sameArea(source, move.target)) return;
  if (!contains(WHOLE_SHEET, move.target))
    throw refusal(
      `cannot ${ACTION}: that would push ${describePlace(sheet, source)} off the sheet. Choose a target with room.`,
    );

  const blocks = [...findBlocks(book, sheet), ...findMergeBlocks(sheet, source, move.target)];
  refuseToSplit(blocks, ACTION, (area) => move.splits(area));
  checkDeclaredTables(book, sheet, move, blocks);
  checkDependents(book, sheet, move, ACTION);

  for (const table of findDeclaredTables(book, sheet))
    if (move.splits(table.area)) for (const area of [source, move.target]) noteEditedColumns(table, area);
  for (const area of subtract(move.target, source)) if (!sheet.data.isBlank(area)) book.log.erase(sheet.key, area);
  applyChange(book, sheet, move, () => relocateCells(sheet.data, [source, move.target], move));
  sheet.extendDimension(move.target);
}
