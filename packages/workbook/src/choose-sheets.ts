import { EparseError } from './errors';
import type { SheetInfo } from './workbook';

const loosely = (name: string): string => name.trim().normalize().toLowerCase();

/** Whether a sheet may turn out to be wanted, once all names are known. */
export const mayChoose = (name: string, index: number, wanted: readonly (string | number)[] | undefined): boolean =>
  wanted?.some((sheet) => (typeof sheet === 'number' ? sheet === index : loosely(sheet) === loosely(name))) ?? true;

function findSheet(list: readonly SheetInfo[], wanted: string | number): number {
  if (typeof wanted === 'number') return list[wanted] ? wanted : -1;
  const exact = list.findIndex(({ name }) => name === wanted);
  if (exact >= 0) return exact;
  const near = list.flatMap(({ name }, index) => (loosely(name) === loosely(wanted) ? [index] : []));
  return near.length === 1 ? near[0]! : -1;
}

/** The indexes of the wanted sheets, in the workbook's order. */
export function chooseSheets(list: readonly SheetInfo[], wanted: readonly (string | number)[] | undefined): number[] {
  if (!wanted) return [...list.keys()];
  const indexes = wanted.map((sheet) => {
    const index = findSheet(list, sheet);
    if (index >= 0) return index;
    const names = list.map(({ name }) => JSON.stringify(name)).join(', ');
    const description = typeof sheet === 'number' ? `at index ${sheet}` : `named ${JSON.stringify(sheet)}`;
    throw new EparseError('no-such-sheet', `there is no sheet ${description}. Choose from: ${names}.`);
  });
  return [...new Set(indexes)].sort((a, b) => a - b);
}
