// Columns that hold units or currencies, and the columns of numbers that each belongs to.
import type { TextsByRow } from '../../table/data';
import type { Body } from '../body';
import { labelAt } from '../labels/label';
import type { TableParts } from '../table-parts';
import { isDitto, namesMoney, namesUnits } from '../words/headers';
import { findLabelUnit, isMoney, isUnit, MAX_UNIT_LENGTH, NAMES_SCALE, tellMiles, withScale } from '../words/units';
import { readFormat } from './format-unit';

/** So many cells tell whether a column holds units. */
export const SAMPLE_CELLS = 12;
/** A column named `Unit` may also hold wards or flats, so this share of its texts must be units. */
const MIN_SHARE_IF_NAMED = 0.25;
const MIN_SHARE_IF_UNNAMED = 0.7;

interface UnitColumn {
  column: number;
  isCurrency: boolean;
}

export interface UnitColumns {
  /** The units of a column that holds for all numbers of its row. */
  ofRows?: TextsByRow;
  /** By column of numbers, the units of the column that belongs to it. */
  ofColumns: Map<number, TextsByRow>;
}

const findScaleColumn = (headers: string[]): number => headers.findIndex((header) => NAMES_SCALE.test(header));

/** Without its brackets. A text file's `1000 USD` has become a number with a format. */
function readUnitText(body: Body, cell: number): string {
  const text = labelAt(body, cell);
  const currency = text === '1000' ? readFormat(body.style(cell).numberFormat)?.unit : undefined;
  return currency ? `${text} ${currency}` : text.replace(/^\(([^()]{2,})\)$/, '$1');
}

function listUnitColumns({ body, profile, cells, numberColumns, lastHeaders }: TableParts): UnitColumn[] {
  const scales = lastHeaders.some(namesUnits) ? findScaleColumn(lastHeaders) : -1;
  return lastHeaders.flatMap((header, column) => {
    const holdsLabels = column === 0 && body.width > 2 && cells.headerColumns < 2;
    const isNamed = namesUnits(header);
    const hasWords = profile.words[column]! > (isNamed ? 0 : profile.figures[column]!);
    if (holdsLabels || !hasWords || column === scales) return [];
    const isBesideNumbers = numberColumns.includes(column - 1) || numberColumns.includes(column + 1);
    if (!isNamed && (column === 0 || (column > cells.headerColumns + 1 && !isBesideNumbers))) return [];
    const texts = body
      .cellsInColumn(body.sample.slice(0, SAMPLE_CELLS), column)
      .map((cell) => readUnitText(body, cell))
      .filter((text) => !isDitto(text, ''));
    // Beside `Anzahl`, the number 1000 is a scale. Other numbers are quantities.
    if (profile.words[column]! <= profile.figures[column]! && !texts.every((text) => isUnit(text, true))) return [];
    // Letters alone are more often sizes or flags than litres and metres.
    const takesLetters = isNamed || texts.some((text) => isUnit(text));
    const units = texts.filter((text) => isUnit(text, takesLetters || text.length > 1));
    const isUnits =
      (isNamed && scales >= 0) || units.length > texts.length * (isNamed ? MIN_SHARE_IF_NAMED : MIN_SHARE_IF_UNNAMED);
    return isUnits ? { column, isCurrency: units.length > 0 && units.every(isMoney) } : [];
  });
}

function readUnits({ body, lastHeaders, cells: { merges, area } }: TableParts, column: number): TextsByRow {
  const units: TextsByRow = {};
  const scales = findScaleColumn(lastHeaders);
  for (let line = 0, above = ''; line < body.length; line++) {
    let text = readUnitText(body, body.cellAt(line, column));
    if (text !== '' && text !== above) above = text = isDitto(text, above) ? above : text;
    const unit = text.length > MAX_UNIT_LENGTH ? findLabelUnit(text) : /^[-–—./]*$/.test(text) ? undefined : text;
    const scale = scales < 0 ? '' : labelAt(body, body.cellAt(line, scales));
    if (unit) units[body.row(line)] = withScale(tellMiles(unit, lastHeaders[column]!), scale);
  }
  for (const { top, left, bottom } of merges) {
    const unit = left - area.left === column ? units[top - area.top] : undefined;
    for (let row = top; unit !== undefined && row <= Math.min(bottom, area.bottom); row++) units[row - area.top] = unit;
  }
  return units;
}

/** A `$` that is set in a cell of its own, to line up the figures. */
const holdsSigns = ({ body }: TableParts, column: number): boolean =>
  body.contents(body.cellsInColumn(body.sample, column)).some((text) => /^\p{Sc}$/u.test(text));

/** `open` are the columns of numbers that have no unit of their own. A bare sign says less than a heading's scale. */
export function findUnitColumns(table: TableParts, open: number[], isScaled: boolean): UnitColumns {
  const found = listUnitColumns(table).filter(
    ({ column }) => !isScaled || namesUnits(table.lastHeaders[column]!) || !holdsSigns(table, column),
  );
  const ofColumns = new Map<number, TextsByRow>();
  const [first, last] = [found[0], found.at(-1)];
  if (!first || !last) return { ofColumns };
  const money = open.filter((column) => namesMoney(table.lastHeaders[column]!));
  const isAmongNumbers = open[0]! < first.column && first.column < open.at(-1)!;
  const areAlike = open.length === 1 || money.length === 0 || (first.isCurrency && money.length === open.length);
  if (found.length === 1 && areAlike && !isAmongNumbers) return { ofRows: readUnits(table, first.column), ofColumns };

  const step = table.numberColumns.includes(first.column - 1) || !open.includes(last.column + 1) ? -1 : 1;
  for (const { column, isCurrency } of found) {
    const beside = open.includes(column + step) ? [column + step] : [];
    // In a list of goods, `kg` is the unit of the quantity and not of the price.
    const quantity = [...beside, ...open].find(
      (each) => !money.includes(each) || (found.length > 1 && each === beside[0]),
    );
    const isOnlyCurrency = isCurrency && found.filter((each) => each.isCurrency).length === 1;
    const ofMoney = isOnlyCurrency ? [...money, ...(step < 0 || money.length === 0 ? beside : [])] : beside;
    const units = readUnits(table, column);
    // The quantity may come again, for another period.
    const { lastHeaders } = table;
    const quantities =
      found.length > 1 ? [quantity!] : open.filter((each) => lastHeaders[each] === lastHeaders[quantity!]);
    for (const owner of isCurrency ? ofMoney : quantity === undefined ? beside : quantities)
      if (!ofColumns.has(owner) || owner === beside[0]) ofColumns.set(owner, units);
  }
  return { ofColumns };
}
