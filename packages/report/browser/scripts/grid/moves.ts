import type { Position } from '@eparse/workbook';
import type { PlacedCell, Placement } from './place-cells';

const PAGE = 15;

type Step = [down: number, across: number, times: number];

const STEPS: Record<string, Step> = {
  ArrowUp: [-1, 0, 1],
  ArrowDown: [1, 0, 1],
  ArrowLeft: [0, -1, 1],
  ArrowRight: [0, 1, 1],
  PageUp: [-1, 0, PAGE],
  PageDown: [1, 0, PAGE],
  Home: [0, -1, Infinity],
  End: [0, 1, Infinity],
};

/**
 * Passes `times` cells, and any gaps, or stops at the last cell before the edge.
 * While cells are being selected, a text that only runs on counts once for each column.
 */
function walk(placement: Placement, from: Position, [down, across, times]: Step, isSelecting: boolean): Position {
  const cellAt = ({ row, column }: Position): PlacedCell | undefined => placement[row]![column];
  let [reached, passed] = [from, 0];
  for (let next = from; passed < times;) {
    next = { row: next.row + down, column: next.column + across };
    if (!(next.column in (placement[next.row] ?? []))) break;
    const cell = cellAt(next);
    if (!cell || (cell === cellAt(reached) && (cell.isMerged || !isSelecting))) continue;
    reached = next;
    passed++;
  }
  return reached;
}

/** As Ctrl and an arrow in a spreadsheet: to the last filled cell of this run, or else to the next filled cell. */
function endOfRun(placement: Placement, from: Position, down: number, across: number): Position {
  const isFilled = ({ row, column }: Position): boolean => placement[row]![column]!.content !== undefined;
  const after = (position: Position): Position => walk(placement, position, [down, across, 1], false);
  const isInRun = isFilled(from) && isFilled(after(from));
  for (let reached = after(from); ; reached = after(reached)) {
    const next = after(reached);
    if (next === reached || (isInRun ? !isFilled(next) : isFilled(reached))) return reached;
  }
}

/** Where a key leads, by the ARIA grid pattern. Undefined for a key that moves nothing. */
export function move(placement: Placement, from: Position, event: KeyboardEvent): Position | undefined {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.metaKey) return undefined;
  const [down, across, times] = step;
  if (event.ctrlKey && event.key.startsWith('Arrow')) return endOfRun(placement, from, down, across);
  const reached = walk(placement, from, step, event.shiftKey);
  return event.ctrlKey && times === Infinity ? walk(placement, reached, [across, 0, Infinity], false) : reached;
}
