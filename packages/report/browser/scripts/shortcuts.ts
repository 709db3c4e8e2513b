import { formatArea, parseArea } from '@eparse/workbook';
import { changeTable, redo, removeTable, undo } from './corrections';
import { element, fill, input, onClick, part } from './dom';
import { nextDoubt, previousDoubt } from './doubts';
import { nextShape } from './panel/form-view';
import { toggleTotal } from './panel/line-controls';
import { closeTable } from './panel/table-panel';
import { currentRoute, sheetAt } from './route';
import { showRules } from './rules-dialog';
import { addSelection, clearSelection, focusSheet } from './sheet';

interface Shortcut {
  /** As `KeyboardEvent.key` spells it. */
  key: string;
  label: string;
  does: string;
  /** Left out for a key that is handled elsewhere. */
  action?: () => void;
}

function stepCount(count: 'headerRows' | 'headerColumns', by: number): void {
  const route = currentRoute();
  const table = sheetAt(route)?.tables[route.table ?? -1];
  if (table && table[count] + by >= 0) changeTable({ [count]: table[count] + by });
}

type EdgeMove = [far: 'bottom' | 'right', near: 'top' | 'left', by: number];

const EDGE_MOVES: Record<string, EdgeMove> = {
  ArrowUp: ['bottom', 'top', -1],
  ArrowDown: ['bottom', 'top', 1],
  ArrowLeft: ['right', 'left', -1],
  ArrowRight: ['right', 'left', 1],
};

function moveEdge([far, near, by]: EdgeMove, isNearEdge: boolean): void {
  const route = currentRoute();
  const area = parseArea(sheetAt(route)!.plans[route.table!]!.range)!;
  area[isNearEdge ? near : far] += by;
  if (area[near] >= 0 && area[near] <= area[far]) changeTable({ range: formatArea(area) });
}

const inSheet = (move: () => void) => (): void => {
  move();
  focusSheet();
};

const showKeys = (): void => (part('keys') as HTMLDialogElement).showModal();

function focusInput(id: string): void {
  input(id).focus();
  input(id).select();
}

const SHORTCUTS: Shortcut[] = [
  { key: 'n', label: 'N', does: 'Next doubtful table', action: inSheet(nextDoubt) },
  { key: 'p', label: 'P', does: 'Previous doubtful table', action: inSheet(previousDoubt) },
  { key: '', label: 'Arrows', does: 'Move in the sheet' },
  { key: '', label: 'Shift + arrows', does: 'Select cells' },
  { key: '', label: 'Enter', does: 'Give the open table the selected cells, or open the cell’s table' },
  { key: 'a', label: 'A', does: 'Add the selected cells as a table', action: addSelection },
  { key: 'e', label: 'E', does: 'Type the table’s range', action: () => focusInput('range') },
  { key: '', label: 'Alt + arrows', does: 'Move the bottom or right edge; with Shift, the top or left one' },
  { key: 'h', label: 'H', does: 'One header row more', action: () => stepCount('headerRows', 1) },
  { key: 'H', label: 'Shift + H', does: 'One header row fewer', action: () => stepCount('headerRows', -1) },
  { key: 'l', label: 'L', does: 'One label column more', action: () => stepCount('headerColumns', 1) },
  { key: 'L', label: 'Shift + L', does: 'One label column fewer', action: () => stepCount('headerColumns', -1) },
  { key: 't', label: 'T', does: 'Make this row a total, or data again', action: toggleTotal },
  { key: 'Delete', label: 'Delete', does: 'Remove the table', action: removeTable },
  { key: 'v', label: 'V', does: 'Clean form: as found, data only, tidy, facts', action: nextShape },
  { key: '', label: 'Ctrl + Z', does: 'Undo; with Shift, redo' },
  { key: 'r', label: 'R', does: 'Rules for all corrections', action: () => void showRules() },
  { key: '/', label: '/', does: 'Search', action: () => focusInput('search') },
  {
    key: 'Escape',
    label: 'Escape',
    does: 'Drop the selection, or close the table',
    action: () => clearSelection() || closeTable(),
  },
  { key: '?', label: '?', does: 'This list', action: showKeys },
];

function leaveField(field: EventTarget): void {
  if (field instanceof HTMLInputElement) field.value = field.defaultValue;
  focusSheet();
}

function findAction({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
  if (document.querySelector('dialog[open]') || target === part('search')) return undefined;
  // Some keyboards type `/` and `?` with AltGr, which reads as Ctrl and Alt together.
  const isCommand = (ctrlKey && !altKey) || metaKey;
  const isField = target instanceof HTMLInputElement && !['radio', 'checkbox'].includes(target.type);
  // Letters choose in a list. Ctrl+Z takes back the typing in a field while there is some, and then the last correction.
  const isTyping = isCommand
    ? isField && target.value !== target.defaultValue
    : isField || target instanceof HTMLSelectElement;
  if (isTyping) return key === 'Escape' ? () => leaveField(target!) : undefined;
  if (isCommand) return { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()];
  if (altKey && !ctrlKey) {
    const move = currentRoute().table === undefined ? undefined : EDGE_MOVES[key];
    return move && (() => moveEdge(move, shiftKey));
  }
  // Caps Lock must not turn one key into another. A Mac's delete key is Backspace.
  const typed =
    key.length === 1 ? (shiftKey ? key.toUpperCase() : key.toLowerCase()) : key.replace('Backspace', 'Delete');
  return SHORTCUTS.find((shortcut) => shortcut.key === typed)?.action;
}

export function startShortcuts(): void {
  fill(
    part('key-list'),
    SHORTCUTS.flatMap(({ label, does }) => [element('dt', {}, element('kbd', {}, label)), element('dd', {}, does)]),
  );
  onClick('show-keys', showKeys);
  addEventListener('keydown', (event) => {
    const action = findAction(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
