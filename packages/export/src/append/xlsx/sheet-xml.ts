import { type Area, formatAddress, formatArea, parseArea } from '@eparse/workbook';
import type { GrownSheet } from './grown-sheet';
import { attributeOf, contentOf, elementsNamed, MAIN_NAMESPACE, startOf, withAttribute } from './markup';

const [ROWS, CELLS] = [elementsNamed('row'), elementsNamed('c')];
const ROWS_END = '</sheetData>';
const CHUNK_LENGTH = 1 << 16;

export type Refuse = (reason: string) => Error;

function cellsOf(row: string): Map<number, string> {
  let column = -1;
  return new Map(
    (contentOf(row).match(CELLS) ?? []).map((cell) => {
      column = parseArea(attributeOf(cell, 'r') ?? '')?.left ?? column + 1;
      return [column, cell];
    }),
  );
}

/** A row can be there before it has values: formatted, or with formulas that await them. Both stay. */
function mergeRows(old: string, added: string, number: number, refuse: Refuse): string {
  const cells = cellsOf(old);
  for (const [column, cell] of cellsOf(added)) {
    const blank = cells.get(column) ?? '<c/>';
    if (/<f[\s/>]/.test(blank))
      throw refuse(`the formula in ${formatAddress(number - 1, column)} is in the way. Move it, or write a new file.`);
    const style = attributeOf(cell, 's') ?? attributeOf(blank, 's');
    cells.set(column, style === undefined ? cell : withAttribute(cell, 's', style));
  }
  const inOrder = [...cells].sort(([a], [b]) => a - b);
  const addressed = inOrder.map(([column, cell]) => withAttribute(cell, 'r', formatAddress(number - 1, column)));
  return `${startOf(old).replace(/\sspans=(["']).*?\1/, '')}>${addressed.join('')}</row>`;
}

/** Changes the range of each element of a name. */
export const resized = (xml: string, name: string, resize: (area: Area) => Partial<Area>): string =>
  xml.replace(elementsNamed(name), (element) => {
    const area = parseArea(attributeOf(element, 'ref') ?? '');
    return area ? withAttribute(element, 'ref', formatArea({ ...area, ...resize(area) })) : element;
  });

/** Cuts XML into pieces that end with a row, and the rest. */
async function* wholeRows(xml: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = '';
  for await (const piece of xml) {
    const at = piece.lastIndexOf('</row>');
    const end = at < 0 ? 0 : at + '</row>'.length;
    if (end > 0) yield rest + piece.slice(0, end);
    rest = (end > 0 ? '' : rest) + piece.slice(end);
  }
  yield rest;
}

/** An old sheet's XML with the new rows in their places. */
export async function* withNewRows(
  old: AsyncIterable<string>,
  sheet: GrownSheet,
  refuse: Refuse,
): AsyncGenerator<string> {
  const added = sheet.newRows();
  let [next, nextNumber] = ['', 0];
  function takeNext(): string {
    const taken = next;
    next = (added.next().value as string | undefined) ?? '';
    nextNumber = next === '' ? Infinity : parseInt(next.slice('<row r="'.length));
    return taken;
  }
  takeNext();

  let number = 0;
  function withRowsBefore(row: string): string {
    number = Number(attributeOf(row, 'r') ?? number + 1);
    let before = '';
    while (nextNumber < number) before += takeNext();
    while (nextNumber === number) row = mergeRows(row, takeNext(), number, refuse);
    return before + row;
  }

  const bottom = sheet.lastRow - 1;
  let hasEnded = false;
  for await (const piece of wholeRows(old)) {
    const [rows = '', tail] = piece.replace('<sheetData/>', `<sheetData>${ROWS_END}`).split(ROWS_END);
    yield resized(rows, 'dimension', (area) => ({
      bottom: Math.max(area.bottom, bottom),
      right: Math.max(area.right, sheet.columns.length - 1),
    })).replace(ROWS, withRowsBefore);
    if (tail === undefined) continue;
    while (next !== '') {
      let chunk = '';
      while (next !== '' && chunk.length < CHUNK_LENGTH) chunk += takeNext();
      yield chunk;
    }
    yield ROWS_END + resized(tail, 'autoFilter', ({ top }) => (top === sheet.headerRow - 1 ? { bottom } : {}));
    hasEnded = true;
  }
  if (!hasEnded)
    throw refuse('its XML is spelled in a rare way. Save it from a spreadsheet program, or write a new file.');
}

export const emptySheet = (widths: number[]): string =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="${MAIN_NAMESPACE}">` +
  '<sheetViews><sheetView workbookViewId="0">' +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>' +
  widths
    .map((width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`)
    .join('') +
  '</cols><sheetData/></worksheet>';
