// The open table's doubts, each with the two ways to settle it.
import type { Doubt } from '@eparse/core';
import type { EditableSheet } from '../../corrections/editable-sheet';
import { accept, OTHER_ROLES, otherReadings, readOtherwise } from '../../corrections/edits';
import { rangesOverlap } from '../../corrections/table-plan';
import { correct } from '../corrections';
import { button, element, fill, part, span } from '../dom';
import { describeDoubt } from '../doubts';
import { focusSheet, pointOut } from '../sheet';
import { counted } from '../words';

/** What the button for a doubt's other reading says. Undefined if there is none. */
function describeOtherReading(doubt: Doubt): string | undefined {
  const [readings, role] = [otherReadings(doubt), OTHER_ROLES[doubt.code]];
  if (readings.length === 0) return role && doubt.range && `Read the row as ${role}`;
  if (readings.length > 1) return `Read as ${readings.map(({ range }) => range).join(' and ')}`;
  const { range, headerRows, headerColumns } = readings[0]!;
  const counts = [
    headerRows !== undefined && counted(headerRows, 'header row'),
    headerColumns !== undefined && counted(headerColumns, 'label column'),
  ].filter(Boolean);
  return `Read as ${range}${counts.length > 0 ? ` with ${counts.join(' and ')}` : ''}`;
}

function doubtLine(doubt: Doubt): HTMLElement {
  const { code, range } = doubt;
  // The button goes with its doubt, so the keys carry on from the sheet.
  const settle = (edit: typeof accept) => (): void => {
    focusSheet();
    correct((sheet, index) => edit(sheet, index, doubt));
  };
  const label = describeOtherReading(doubt);
  const other = label === undefined ? undefined : button(label, settle(readOtherwise));
  for (const event of ['pointerenter', 'focus'])
    other?.addEventListener(event, () => pointOut(otherReadings(doubt)[0]?.range));
  for (const event of ['pointerleave', 'blur']) other?.addEventListener(event, () => pointOut(undefined));
  return element(
    'li',
    { className: 'doubt', title: code },
    span('reason', describeDoubt(doubt)),
    range !== undefined && button(`Show ${range}`, () => pointOut(range, { scroll: true })),
    other,
    button('This is right', settle(accept)),
  );
}

export function showDoubts({ plans, tables }: EditableSheet, index: number): void {
  const plan = plans[index]!;
  const overlaps = plans.flatMap((other, place) =>
    other !== plan && (plan.change ?? other.change) && rangesOverlap(plan, other)
      ? [element('li', { className: 'doubt' }, `It overlaps table ${place + 1}, so some cells are read twice.`)]
      : [],
  );
  fill(part('table-doubts'), [...tables[index]!.doubts.map(doubtLine), ...overlaps]);
}
