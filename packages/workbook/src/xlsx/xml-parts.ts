import { expectTexts } from '../grid/text-pool';
import type { Formula } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import { SheetFormulas } from './formulas';
import { loadShortcut } from './load-shortcut';
import type { PartReaders } from './part-readers';
import { SheetPart } from './sheet-part';
import { StringsPart } from './strings-part';
import { StylesPart } from './styles-part';
import { readTablePart } from './table-part';
import { WorkbookPart } from './workbook-part';

/** XlsxWriter and Apache POI save 0 as every formula's result, and ask the next program to calculate. A true 0 looks the same. */
const ZERO_WARNING =
  'the file asks for its formulas to be calculated, so those that are read as 0 may never have been. Open it in a spreadsheet program, recalculate and save it.';
const STALE_WARNING =
  'the workbook was edited after its formulas were last calculated, so their results may be out of date. Open it in a spreadsheet program, recalculate and save it.';

interface ListedFormulas {
  formulas: Formula[];
  asksForCalculation: boolean;
}

/**
 * Every result of 0 comes as doubtful. It is true where nothing asks for a calculation, and a placeholder where no other
 * result is saved, or where XlsxWriter was given only some.
 */
function judgeZeros(sheets: ListedFormulas[], { mayBeFromXlsxWriter }: WorkbookPart): void {
  const hasOtherResults = sheets.some(({ formulas }) => formulas.some(({ result }) => result === 'saved'));
  const whenAsked = hasOtherResults && !mayBeFromXlsxWriter ? 'doubtful' : 'missing';
  for (const { formulas, asksForCalculation } of sheets)
    for (const formula of formulas)
      if (formula.result === 'doubtful') formula.result = asksForCalculation ? whenAsked : 'saved';
}

/** The parts of an xlsx. */
export function xmlParts(archive: ZipArchive, book: WorkbookBuilder): PartReaders {
  const main = new WorkbookPart();
  const results: ListedFormulas[] = [];
  return {
    extension: 'xml',
    bytesPerCell: 28,
    async workbook(entry) {
      await scanPart(archive, entry, main);
      return main.root === 'workbook' ? main : undefined;
    },
    async styles(entry) {
      const part = new StylesPart();
      await scanPart(archive, entry, part);
      return part.cellFormats(book.styles);
    },
    strings(entry) {
      expectTexts(book.texts, entry.size / '<si><t>a</t></si>'.length, entry.size);
      return scanPart(archive, entry, new StringsPart(book));
    },
    async sheet(entry, context) {
      const fx = book.options.annotations ? await import('@borgar/fx/xlsx') : undefined;
      const formulas = new SheetFormulas(context.sheet, fx);
      const part = new SheetPart(context, formulas, await loadShortcut(entry.size));
      await scanPart(archive, entry, part);
      const asksForCalculation = main.asksForCalculation || part.asksForCalculation;
      if (context.sheet.formulas) results.push({ formulas: context.sheet.formulas, asksForCalculation });
      if (formulas.hasAny && main.hasStaleResults) book.warn('stale-results', STALE_WARNING);
      else if (formulas.hasZeroResult && asksForCalculation) book.warn('placeholder-results', ZERO_WARNING);
      return { mayHaveTables: part.hasTables };
    },
    table: (entry, tables) => readTablePart(archive, entry, tables, book.readsFormulas),
    async comments(entry, annotations) {
      const { CommentsPart } = await import('./rare-parts');
      await scanPart(archive, entry, new CommentsPart(annotations));
    },
    finish() {
      if (!book.readsFormulas) return;
      judgeZeros(results, main);
      book.formulaSettings = { names: main.names, date1904: main.date1904, roundsAsShown: main.roundsAsShown };
    },
  };
}
