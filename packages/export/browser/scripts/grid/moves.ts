import type { PlacedCell, Placement } from './place-cells';

export interface Position {
  row: number;
  column: number;
}

const PAGE = 15;

const STEPS: Record<string, [down: number, across: number, times: number]> = {
  ArrowUp: [-1, 0, 1],
  ArrowDown: [1, 0, 1],
  ArrowLeft: [0, -1, 1],
  ArrowRight: [0, 1, 1],
  PageUp: [-1, 0, PAGE],
  PageDown: [1, 0, PAGE],
  Home: [0, -1, Infinity],
  End: [0, 1, Infinity],
};

/** Passes `times` cells, and any gaps, or stops at the last cell before the edge. */
function walk(placement: Placement, from: Position, down: number, across: number, times: number): Position {
  const cellAt = ({ row, column }: Position): PlacedCell | undefined => placement[row]![column];
  let [reached, passed] = [from, 0];
  for (let next = from; passed < times;) {
    next = { row: next.row + down, column: next.column + across };
    if (!(next.column in (placement[next.row] ?? []))) break;
    if (!cellAt(next) || cellAt(next) === cellAt(reached)) continue;
    reached = next;
    passed++;
  }
  return reached;
}

/** Where a key leads, by the ARIA grid pattern. Undefined for a key that moves nothing. */
export function move(placement: Placement, from: Position, event: KeyboardEvent): Position | undefined {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.metaKey) return undefined;
  const [down, across, times] = step;
  const reached = walk(placement, from, down, across, times);
  return event.ctrlKey && times === Infinity ? walk(placement, reached, across, 0, Infinity) : reached;
}
