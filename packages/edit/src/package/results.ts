// Keeps the saved results of formulas true after an edit.
import { type Area, describeUncalculated, type Result } from '@eparse/workbook/internal';
import { formatRef } from '../areas';
import { escapeText } from '../cells/cell-encoder';
import { readFormula, withFormulaOnly, writeFormula } from '../sheet/cell-formula';
import { blankCell, type Cell, findCell, getStyle, putCells } from '../sheet/row-xml';
import type { Sheet } from '../sheet/sheet';
import { withAttribute } from '../xml/text';
import type { Book } from './book';

/** A result's `t` attribute, and the content of its `<v>`. */
function encode(value: Result['value']): [type: string | undefined, content: string | undefined] {
  if (value === null) return [undefined, undefined];
  if (typeof value === 'number') return [undefined, String(value)];
  if (typeof value === 'string') return ['str', escapeText(value)];
  return typeof value === 'boolean' ? ['b', String(Number(value))] : ['e', value.error];
}

function writeResult(cell: Cell, { value }: Result, prefix: string): void {
  const [type, content] = encode(value);
  // `vm` leads to a picture or another rich value, which was the old result.
  cell.attributes = withAttribute(withAttribute(cell.attributes, 'vm', undefined), 't', type);
  const space = content !== undefined && /^\s|\s$/.test(content) ? ' xml:space="preserve"' : '';
  cell.content = withFormulaOnly(cell) + (content === undefined ? '' : `<${prefix}v${space}>${content}</${prefix}v>`);
}

function writeResults({ data }: Sheet, results: Result[]): void {
  // An array's first cell comes before its others, which take its style where the sheet does not list them.
  const styles = new Map<number, number>();
  for (const result of results.sort((a, b) => a.row - b.row || a.column - b.column)) {
    const row = data.rowToEdit(result.row);
    const listed = findCell(row, result.column);
    if (listed && !styles.has(result.style)) styles.set(result.style, getStyle(listed));
    const cell = listed ?? blankCell(result.column, styles.get(result.style) ?? 0);
    if (!listed) putCells(row, [cell]);
    writeResult(cell, result, data.prefix);
  }
}

function resizeArray(sheet: Sheet, area: Area): void {
  const cell = findCell(sheet.data.rowToEdit(area.top), area.left)!;
  const { attributes, text } = readFormula(cell)!;
  writeFormula(cell, { attributes: withAttribute(attributes, 'ref', formatRef(area)), text });
  sheet.extendDimension(area);
  sheet.forgetArrays();
}

/** Gives each formula that depends on an edit its new result, or none. */
export async function updateResults(book: Book): Promise<void> {
  book.requestCalculation();
  if (!book.sheets.some(({ data }) => data.has(({ hasFormulas }) => hasFormulas))) return;
  const { recalculate } = await import('@eparse/calculate');
  const { archive } = book.parts;
  const sheets = await recalculate(
    archive.bytes.subarray(0, archive.bytes.length),
    await book.parts.toBytes(),
    archive.limits,
  );
  const byName = new Map(book.sheets.map((sheet) => [sheet.name, sheet]));
  for (const { sheet: name, results, spills } of sheets) {
    writeResults(byName.get(name)!, results);
    for (const area of spills) resizeArray(byName.get(name)!, area);
  }
  const blanks = sheets.flatMap(({ sheet, results }) =>
    results.filter(({ cause }) => cause).map((cell) => ({ sheet, cell })),
  );
  if (blanks[0])
    book.warn({
      code: 'uncalculated-formulas',
      message: describeUncalculated(blanks[0].sheet, blanks[0].cell, blanks.length),
    });
}
