// The unit of a row comes from a column of units, its label, its numbers' format, its section or its banner, in that order.
import { CellKind } from '@eparse/workbook';
import type { TextsByRow } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import { measureIndent } from '../labels/indent';
import { labelAt, toLabel } from '../labels/label';
import type { TableParts } from '../table-parts';
import { namesMoney } from '../words/headers';
import { findLabelUnit, findStatedUnit, hasScale, isUnit, namesCurrency, SETS_UNIT_APART } from '../words/units';
import type { FindException } from './exceptions';
import { listStyleFormats, type ShownFormat } from './format-unit';

/** In a longer table, a source of units is looked for in every row only if the sample has it. */
const MAX_FULLY_READ_LINES = 2000;

/** Also the marks of footnotes, and the measures of money: `Bonds (g)`, `Broad money (M3)`. */
const DOUBTFUL_UNIT = /^(?:[ghlmsvw]|[MМ]\d)$/;

function findRowLabelUnit(label: string): string | undefined {
  if (!SETS_UNIT_APART.test(label)) return undefined;
  const mentioned = findLabelUnit(label) ?? '';
  const unit =
    findStatedUnit(label) ??
    (hasScale(mentioned)
      ? mentioned
      : /(?<=^|\bas (?:a )?|^var\.? )(?:%|per ?cent(?:age)?\b)|(?<=\D )(?:%$|(?:%|per ?cent(?:age)?)(?= change))/i.exec(
          label,
        )?.[0]);
  // In `Cash (1000)`, the number is that of an account.
  return /^10+$/.test(unit ?? '') && label.includes(`(${unit})`) ? undefined : unit;
}

interface TableUnit {
  unit: string | null;
  /** Whether the headers state it. */
  isInHeader: boolean;
  findException?: FindException;
}

interface Sources {
  /** The columns of numbers that have no unit of their own. */
  open: Uint8Array;
  unitColumn: TextsByRow | undefined;
  usesLabels: boolean;
  tableUnit: TableUnit;
}

class RowUnitReader {
  /** For each label column, the unit in its last label, which holds until the next one. */
  private readonly carried: (string | undefined)[];
  private readonly formats: (ShownFormat | undefined)[];
  private readonly sections: { depth: number; unit: string | undefined }[] = [];
  private parent: { depth: number; unit: string } | undefined;
  private banner: string | undefined;

  constructor(
    private readonly table: TableParts,
    private readonly sources: Sources,
  ) {
    const { grid, headerColumns } = table.cells;
    this.carried = new Array<undefined>(headerColumns);
    this.formats = listStyleFormats(grid.styles);
  }

  enterBanner(text: string, isSecondLine: boolean): void {
    this.banner =
      findLabelUnit(text) ?? (isUnit(text, true) ? text : undefined) ?? (isSecondLine ? this.banner : undefined);
    this.sections.length = 0;
    this.parent = undefined;
  }

  /** A unit alone among the values is a banner, whatever the role of its row. It may be repeated, or typed over two cells. */
  enterLoneUnit(line: number): void {
    const { body, numberColumns } = this.table;
    const last = body.lastCell(line);
    if (last < 0 || !body.isWord(last) || !numberColumns.includes(body.column(last))) return;
    const cells = body.cells(line).filter((cell) => body.column(cell) >= numberColumns[0]!);
    const texts = new Set(body.contents(cells));
    const text =
      (texts.size === 1 || cells.length === 2) && body.isWord(cells[0]!) ? toLabel([...texts].join(' ')) : '';
    if (isUnit(text)) this.enterBanner(text, false);
  }

  enterSection(line: number): void {
    const { body } = this.table;
    const cell = body.lastCell(line);
    const depth = 100 * body.column(cell) + measureIndent(body.grid, cell);
    // `of which:` goes on from the row above it.
    if (this.parent && measureIndent(body.grid, cell) <= this.parent.depth && !/^\p{Ll}/u.test(body.content(cell)))
      this.parent = undefined;
    while (this.sections.length > 0 && this.sections.at(-1)!.depth >= depth) this.sections.pop();
    const label = body.isWord(cell) && this.sources.usesLabels ? toLabel(body.content(cell)).replace(/:$/, '') : '';
    const unit = this.unlessOutweighed(findLabelUnit(label), label) ?? this.sources.tableUnit.findException?.(label);
    this.sections.push({ depth, unit: unit ?? this.sections.at(-1)?.unit });
  }

  read(line: number): string | undefined {
    const stated =
      this.sources.unitColumn?.[this.table.body.row(line)] ??
      (this.sources.usesLabels ? this.readLabels(line) : undefined);
    const ofParent = stated !== undefined || this.parent ? this.followParent(line, stated) : undefined;
    if (stated !== undefined) return stated;
    const inherited = ofParent ?? this.sections.at(-1)?.unit ?? this.banner;
    const shown = this.readFormats(line);
    if (shown === undefined || shown === '%') return shown ?? inherited;
    // `$` in a format says less than `$ million` in a heading.
    const { unit, isInHeader } = this.sources.tableUnit;
    return isInHeader || hasScale(inherited ?? unit ?? '') ? inherited : shown;
  }

  /** The rows that are indented under `Reoffending (%)` are percentages too. */
  private followParent(line: number, stated: string | undefined): string | undefined {
    const { body, cells } = this.table;
    const label = body.cellAt(line, cells.headerColumns - 1);
    const depth = label < 0 ? 0 : measureIndent(body.grid, label);
    if (!this.parent || depth <= this.parent.depth)
      this.parent = stated === undefined ? undefined : { depth, unit: stated };
    return this.parent?.unit;
  }

  private readLabels(line: number): string | undefined {
    const { body, cells } = this.table;
    let count = 0;
    for (let cell = body.firsts[line]!; cell < body.ends[line]! && body.column(cell) < cells.headerColumns; cell++) {
      if (!body.isVisible(cell)) continue;
      count = body.column(cell) + 1;
      for (let column = count; column < cells.headerColumns; column++) this.carried[column] = undefined;
      this.carried[count - 1] = body.isWord(cell) ? this.readLabel(labelAt(body, cell)) : undefined;
    }
    for (let column = count - 1; column >= 0; column--)
      if (this.carried[column] !== undefined) return this.carried[column];
    return undefined;
  }

  private readLabel(label: string): string | undefined {
    return this.unlessOutweighed(findRowLabelUnit(label), label) ?? this.sources.tableUnit.findException?.(label);
  }

  /** Under `$ million`, a row named `Euro` holds the debt in that currency, and in millions of dollars. */
  private unlessOutweighed(unit: string | undefined, label: string): string | undefined {
    const outer = unit && (this.sections.at(-1)?.unit ?? this.banner ?? this.sources.tableUnit.unit);
    if (!outer) return unit;
    const isSubject = unit === label || (label.endsWith(` in ${unit}`) && !outer.includes(unit));
    return DOUBTFUL_UNIT.test(unit) || (isSubject && hasScale(outer) && namesCurrency(unit)) ? undefined : unit;
  }

  /** The unit that the formats of all the row's numbers show, in the columns that have none of their own. */
  private readFormats(line: number): string | undefined {
    if (this.formats.length === 0) return undefined;
    const { body } = this.table;
    const { columns, kinds, styleNumbers } = body.grid;
    let agreed: string | undefined;
    for (let cell = body.firsts[line]!, end = body.ends[line]!; cell < end; cell++) {
      if (kinds[cell] !== CellKind.Number || !this.sources.open[columns[cell]! - body.left]) continue;
      const unit = this.formats[styleNumbers[cell]!]?.unit ?? null;
      if (unit === null || (agreed ?? unit) !== unit) return undefined;
      agreed = unit;
    }
    return agreed;
  }
}

/** For each row, its unit, or undefined if no row has one. It holds in the `open` columns, which have none of their own. */
export function findRowUnits(
  table: TableParts,
  openColumns: number[],
  unitColumn: TextsByRow | undefined,
  tableUnit: TableUnit,
): (string | null)[] | undefined {
  const { body, cells } = table;
  const open = new Uint8Array(body.width);
  for (const column of openColumns) open[column] = 1;
  // In a list of goods, the `(kg)` of a label is the unit of the quantity and not of the price.
  const isMixed = openColumns.length > 1 && openColumns.some((column) => namesMoney(table.lastHeaders[column]!));
  const sources = { open, unitColumn, usesLabels: !isMixed, tableUnit };

  if (body.length > MAX_FULLY_READ_LINES && !cells.banners && !cells.rowRoleCodes?.includes(RowRoleCode.Section)) {
    const trial = new RowUnitReader(table, sources);
    if (body.sample.every((line) => trial.read(line) === undefined)) return undefined;
  }
  const reader = new RowUnitReader(table, sources);
  const banners = new Map(cells.banners?.map(({ row, text }) => [row, text]));
  for (const [row, text] of banners) if (row < cells.headerRows) reader.enterBanner(text, false);
  let units: (string | null)[] | undefined;
  for (let line = 0, hasData = false; line < body.length; line++) {
    const row = body.row(line);
    const code = cells.rowRoleCodes?.[row] ?? RowRoleCode.Data;
    if (code === RowRoleCode.Section) {
      if (banners.has(row)) reader.enterBanner(banners.get(row)!, banners.has(row - 1));
      else reader.enterSection(line);
    }
    hasData ||= code === RowRoleCode.Data;
    if (code === RowRoleCode.Data || (hasData && code === RowRoleCode.Header)) reader.enterLoneUnit(line);
    const unit = code <= RowRoleCode.Total ? reader.read(line) : undefined;
    if (unit !== undefined)
      (units ??= new Array<string | null>(cells.area.bottom - cells.area.top + 1).fill(null))[row] = unit;
  }
  return units;
}
