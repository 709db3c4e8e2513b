import type { Area } from '@eparse/workbook';
import type { Form } from './find-form';
import type { Pair } from './pairs';

/** The areas that reach from some labels under each other to their values. */
export function listPairColumns({ lines }: Form): Area[] {
  const areas: Area[] = [];
  let open: Area[] = [];
  for (const { row, pairs } of lines) {
    const standsIn = (area: Area, { label, value }: Pair): boolean =>
      label.left === area.left && (value ? value.left === area.right : label.right < area.right);
    const isInTheWay = (area: Area, pair: Pair): boolean =>
      !standsIn(area, pair) && pair.label.left <= area.right && (pair.value ?? pair.label).right >= area.left;
    // A heading ends all areas.
    open = open.filter((area) => pairs.length > 0 && !pairs.some((pair) => isInTheWay(area, pair)));
    for (const pair of pairs) {
      const area = open.find((other) => standsIn(other, pair));
      if (area) area.bottom = row.top;
      else if (pair.value) {
        open.push({ top: row.top, left: pair.label.left, bottom: row.top, right: pair.value.left });
        areas.push(open.at(-1)!);
      }
    }
  }
  return areas;
}
