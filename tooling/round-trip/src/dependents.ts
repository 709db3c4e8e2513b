// Finds the formulas whose results an insertion of rows may change. It shares no code with the editor or the calculator.
import { parseA1Ref, parseStructRef, type Token, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import { type Area, type Formula, overlaps, type Sheet, type Workbook } from '@eparse/workbook/internal';

/** These read places, or cells that the formula does not name. */
const UNTRACEABLE = /^(?:_xlfn\.)?(?:ROW|COLUMN|OFFSET|INDIRECT|CELL|FORMULATEXT|ISFORMULA|ANCHORARRAY|:|#)$/i;

const isSame = (a: string | undefined, b: string | undefined): boolean => a?.toLowerCase() === b?.toLowerCase();

export const findCells = ({ row, column, array }: Formula): Area =>
  array ?? { top: row, left: column, bottom: row, right: column };

export class Dependents {
  private readonly known = new Map<Formula, boolean>();

  /** `workbook` is from `readFormulas`. `places` has the row of each sheet that is pushed down. */
  constructor(
    readonly workbook: Workbook,
    private readonly places: Map<string, number>,
  ) {}

  has(sheet: Sheet, formula: Formula): boolean {
    if (!this.known.has(formula)) {
      // A formula that is met again lies on a cycle, whose inputs cannot be traced.
      this.known.set(formula, true);
      const isOpen = formula.result !== 'saved' || formula.text === '' || this.isCut(sheet, findCells(formula));
      this.known.set(formula, isOpen || this.readsChange(formula.text, sheet, formula, []));
    }
    return this.known.get(formula)!;
  }

  private isCut({ name }: Sheet, { top, bottom }: Area): boolean {
    const place = this.places.get(name)!;
    return top < place && place <= bottom;
  }

  private changes(sheet: Sheet, area: Area): boolean {
    const inputs = (sheet.formulas ?? []).filter((formula) => overlaps(findCells(formula), area));
    return this.isCut(sheet, area) || inputs.some((formula) => this.has(sheet, formula));
  }

  /** `names` are the defined names that have led to `text`. */
  private readsChange(text: string, sheet: Sheet, formula: Formula, names: string[]): boolean {
    return tokenize(text).some((token) => {
      const { type, value } = token;
      if (type === tokenTypes.REF_RANGE || type === tokenTypes.REF_BEAM)
        return this.rangeChanges(
          token,
          sheet,
          names.length > 0 ? { ...formula, origin: { row: 0, column: 0 } } : formula,
        );
      if (type === tokenTypes.REF_STRUCT) return this.tableChanges(parseStructRef(value)?.table, sheet);
      if (type !== tokenTypes.REF_NAMED) return type !== tokenTypes.STRING && UNTRACEABLE.test(value);
      const name = value.slice(value.lastIndexOf('!') + 1);
      const meanings = this.workbook.formulaSettings!.names.filter((each) => isSame(each.name, name));
      if (names.includes(name) || this.tableChanges(name, sheet)) return true;
      return meanings.some(({ text }) => this.readsChange(text, sheet, formula, [...names, name]));
    });
  }

  /** Without a name, it may be any table of the formula's own sheet. */
  private tableChanges(name: string | undefined, own: Sheet): boolean {
    return this.workbook.sheets.some((sheet) =>
      sheet.declaredTables.some(
        (table) => (name ? isSame(table.name, name) : sheet === own) && this.changes(sheet, table.area),
      ),
    );
  }

  private rangeChanges({ value }: Token, own: Sheet, { row, column, origin = { row, column } }: Formula): boolean {
    const reference = parseA1Ref(value);
    if (!reference || !('range' in reference) || reference.workbookName) return false;
    const { range, sheetName } = reference;
    const sheet = sheetName ? this.workbook.sheets.find(({ name }) => isSame(name, sheetName)) : own;
    // A range of sheets cannot be traced.
    if (!sheet) return true;
    const [rows, columns] = [row - origin.row, column - origin.column];
    return this.changes(sheet, {
      top: typeof range.top === 'number' ? range.top + (range.$top ? 0 : rows) : 0,
      left: typeof range.left === 'number' ? range.left + (range.$left ? 0 : columns) : 0,
      bottom: typeof range.bottom === 'number' ? range.bottom + (range.$bottom ? 0 : rows) : Infinity,
      right: typeof range.right === 'number' ? range.right + (range.$right ? 0 : columns) : Infinity,
    });
  }
}
