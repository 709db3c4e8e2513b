import { parseDefinedName } from '../defined-name';
import type { DefinedName, NamedFormula, SheetInfo } from '../workbook';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';
import { decodeEscapes } from './rich-text';

export interface ListedSheet extends SheetInfo {
  relationshipId: string | undefined;
}

/** The version of Excel's calculation that XlsxWriter always states. */
const XLSXWRITER_CALCULATION_ID = 124519;

/** Reads workbook.xml: the sheets, the calendar and the defined names. */
export class WorkbookPart implements XmlHandler {
  root: string | undefined;
  date1904 = false;
  asksForCalculation = false;
  /** Cells were changed, and the formulas were not calculated again. */
  hasStaleResults = false;
  mayBeFromXlsxWriter = false;
  roundsAsShown = false;
  readonly names: NamedFormula[] = [];
  readonly sheets: ListedSheet[] = [];
  readonly definedNames: DefinedName[] = [];
  wantsText = false;
  private name = '';
  private formula = '';
  private localSheet: number | undefined;

  open(tag: Tag): void {
    this.root ??= tag.name;
    switch (tag.name) {
      case 'workbookPr':
        // An extension has an element of the same name, without the attribute.
        this.date1904 ||= tag.flag('date1904');
        break;
      case 'calcPr':
        this.asksForCalculation = tag.flag('fullCalcOnLoad');
        this.hasStaleResults = !tag.flag('calcCompleted', true);
        this.mayBeFromXlsxWriter = tag.number('calcId') === XLSXWRITER_CALCULATION_ID;
        this.roundsAsShown = !tag.flag('fullPrecision', true);
        break;
      case 'sheet':
        this.sheets.push({
          name: decodeEscapes(tag.get('name') ?? `Sheet${this.sheets.length + 1}`),
          hidden: /hidden/i.test(tag.get('state') ?? ''),
          relationshipId: tag.get('id'),
        });
        break;
      case 'definedName':
        this.name = tag.get('name') ?? '';
        this.formula = '';
        this.localSheet = tag.number('localSheetId');
        this.wantsText = true;
    }
  }

  text(text: string): void {
    this.formula += text;
  }

  close(name: string): void {
    if (name !== 'definedName') return;
    this.wantsText = false;
    this.names.push({ name: this.name, sheet: this.sheets[this.localSheet ?? -1]?.name, text: this.formula });
    const definedName = parseDefinedName(this.name, this.formula);
    if (definedName) this.definedNames.push(definedName);
  }
}
