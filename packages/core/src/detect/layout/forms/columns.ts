import type { PairColumn } from '../../../describe-table';
import type { Form } from './find-form';
import type { Pair } from './pairs';

/** The areas that reach from some labels under each other to their values. */
export function listPairColumns({ lines }: Form): PairColumn[] {
  const areas: PairColumn[] = [];
  let open: PairColumn[] = [];
  for (const { row, pairs } of lines) {
    const standsIn = (area: PairColumn, { label, value }: Pair): boolean =>
      label.left === area.left && (value ? value.left === area.value : label.right < area.right);
    const isInTheWay = (area: PairColumn, pair: Pair): boolean =>
      !standsIn(area, pair) && pair.label.left <= area.right && (pair.value ?? pair.label).right >= area.left;
    // A heading ends all areas.
    open = open.filter((area) => pairs.length > 0 && !pairs.some((pair) => isInTheWay(area, pair)));
    for (const pair of pairs) {
      const area = open.find((other) => standsIn(other, pair));
      if (area) Object.assign(area, { bottom: row.top, right: Math.max(area.right, pair.right) });
      else if (pair.value) {
        open.push({ top: row.top, left: pair.label.left, bottom: row.top, right: pair.right, value: pair.value.left });
        areas.push(open.at(-1)!);
      }
    }
  }
  return areas;
}
