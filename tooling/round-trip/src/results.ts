// How the results of formulas may differ after an edit. All others must stay as they are.
import { type Area, type Formula, type Sheet, type Workbook } from '@eparse/workbook/internal';
import { nameValue } from './contents';
import { type Dependents, findCells } from './dependents';

/** Excel keeps 15 digits, and the order of a sum's terms may change the last. */
const MAX_RELATIVE_ERROR = 1e-14;

function* listAddresses({ top, left, bottom, right }: Area): Generator<[row: number, column: number]> {
  for (let row = top; row <= bottom; row++) for (let column = left; column <= right; column++) yield [row, column];
}

/** Tells by its name whether a fact is a result that depends on the insertion. A dynamic array may have grown in `edited`. */
export function findDependentResults(
  dependents: Dependents,
  placeRow = (_sheet: string, row: number): number => row,
  edited?: Workbook,
): (fact: string) => boolean {
  const owners = new Map<string, [Sheet, Formula]>();
  for (const [place, sheet] of dependents.workbook.sheets.entries()) {
    for (const formula of sheet.formulas ?? []) {
      const area = findCells(formula);
      const placed = { ...area, top: placeRow(sheet.name, area.top), bottom: placeRow(sheet.name, area.bottom) };
      const formulas = formula.spills ? edited?.sheets[place]?.formulas : undefined;
      const grown = formulas?.find(({ row, column }) => row === placed.top && column === placed.left)?.array;
      for (const cell of [placed, grown ?? placed].flatMap((cells) => [...listAddresses(cells)]))
        owners.set(nameValue(sheet.name, ...cell), [sheet, formula]);
    }
  }
  return (fact) => owners.has(fact) && dependents.has(...owners.get(fact)!);
}

/** The facts that are absent since they cannot be calculated. `workbook` has been through `calculate`. */
export const listUncalculable = ({ sheets }: Workbook): Set<string> =>
  new Set(
    sheets.flatMap(({ name, uncalculated = [] }) =>
      uncalculated.map(({ row, column }) => nameValue(name, row, column)),
    ),
  );

export const isSameNumber = (a: string | undefined, b: string | undefined): boolean =>
  Math.abs(Number(a) - Number(b)) <= MAX_RELATIVE_ERROR * Math.abs(Number(a));
