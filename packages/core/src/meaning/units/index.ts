// A value's unit is its column's, else its row's, else its table's. Values are never scaled.
import { startsNote } from '../../cell-text/wording';
import { count, most } from '../../counting';
import type { TextsByRow } from '../../table/data';
import { toLabel } from '../labels/label';
import type { TableParts } from '../table-parts';
import { isPeriodStep } from '../words/headers';
import { splitScale } from '../words/scales';
import { compile } from '../words/patterns';
import {
  findDeclaredUnit,
  findLoneUnit,
  findNamedUnit,
  findStatedUnit,
  findTitleUnit,
  hasScale,
  isMoney,
  isPercentage,
  isUnit,
  mayNameUnit,
  NAMES_SCALE,
  namesCurrency,
  withScale,
} from '../words/units';
import { findFormatUnits, findHeaderUnits, findUnitOverHeader, spreadOverPeriods } from './column-units';
import { COUNT, createExceptionFinder, SCALE_OF_SHARES } from './exceptions';
import { findRowUnits } from './row-units';
import { findUnitColumns, SAMPLE_CELLS } from './unit-columns';

export interface Units {
  table: string | null;
  columns: Map<number, string>;
  rows: (string | null)[] | undefined;
  /** By column, the units that a column beside it gives to its numbers. */
  cells: Map<number, TextsByRow>;
}

/** The texts that stand with a table. */
export interface CaptionTexts {
  title: string | null;
  /** In reading order. */
  above: string[];
  below: string[];
}

const MAX_UNIT_NOTE_LENGTH = 120;
const BRACKETED = /[(（].*[)）]/;
const SENTENCE_START = /(?<=[.;]\s)/;

function findFirst(texts: string[], find: (text: string) => string | undefined): string | undefined {
  for (const text of texts) {
    const unit = text.length <= 4 * MAX_UNIT_NOTE_LENGTH ? find(toLabel(text).replace(SCALE_OF_SHARES, '')) : undefined;
    if (unit !== undefined) return unit;
  }
  return undefined;
}

/** A long subtitle names its unit early, as in `Employment rates (%) for women who…`, or after its last comma. */
const findOuterUnit = (text: string): string | undefined =>
  findTitleUnit(text.slice(0, MAX_UNIT_NOTE_LENGTH / 2)) ?? findDeclaredUnit(text.slice(text.lastIndexOf(', ') + 2));

const STARTS_WITH_IN = '^\\W*(?:notes?\\W+)?(?=[ie]n .{0,60}$)';
const ALL_FIGURES = '(?:^[\\W\\d]*|[.:] )(?:all )?(?:figures|amounts|values|numbers|data)';
const ALL_ARE_IN = compile(`(?:${STARTS_WITH_IN}|${ALL_FIGURES} (?:are )?(?:[a-z]+ed |shown |given )?(?=in ))(.*)`);

/** `This sheet has one table. All values are in £ million.` */
const findUnitOfAll = (note: string): string | undefined => findStatedUnit(ALL_ARE_IN.exec(note)?.[1] ?? '');

/** The corner may hold the title: `Income statement, $ in millions` or `Generation (GWh)`. */
function findUnitInCorner(text: string): string | undefined {
  const [whole, outside] = [text, text.replace(BRACKETED, '')].map(findStatedUnit);
  return [whole, outside].find((unit) => unit !== undefined && hasScale(unit)) ?? (outside ? undefined : whole);
}

/** A note that is about nothing but the unit comes first. A long one may mention any unit in passing. */
function findTableUnit({ title, above, below }: CaptionTexts, corner: string[]): string | undefined {
  const isShort = (text: string): boolean => text.length <= MAX_UNIT_NOTE_LENGTH || /^\s*[([]/.test(text);
  const notes = above.filter(isShort).reverse();
  return (
    findFirst(notes, findDeclaredUnit) ??
    findFirst(corner, findLoneUnit) ??
    findFirst([...notes, ...(title === null ? [] : [title])], findTitleUnit) ??
    findFirst(
      above.filter((text) => !isShort(text) && !startsNote(text)),
      findOuterUnit,
    ) ??
    findFirst(corner, findUnitInCorner) ??
    findFirst(below.filter(isShort), findDeclaredUnit) ??
    findFirst([...above, ...below], findUnitOfAll)
  );
}

/** `Scale: Millions` may stand on a line of its own. */
function addScale(unit: string | undefined, notes: string[]): string | null {
  const texts = notes.flatMap((note) => note.split(/(?<=:) */));
  const scale = texts.find((_, place) => NAMES_SCALE.test(texts[place - 1] ?? ''));
  return (scale ? withScale(unit ?? '', scale) : unit) || null;
}

/** Whether most labels of a column are classes of a size, such as `0–5` and `Over 20`. */
function holdsClasses({ body, profile }: TableParts, column: number): boolean {
  const labels = body.contents(body.cellsInColumn(body.sample.slice(0, SAMPLE_CELLS), column));
  return profile.periods[column] === 0 && most(labels, (label) => /\d/.test(label.replace(/(?:19|20)\d\d/, '')));
}

/** What the corner says about the values: `(in thousands)`, `€ million`. Not `Revenue (£m)` over `0–5`, which names the labels. */
function listCornerNotes(table: TableParts, header: string[][]): string[] {
  const { cells, profile, numberColumns } = table;
  const isOverPeriods = header.length < 3 && header.some((labels) => /(?:19|20)\d\d/.test(labels[numberColumns[0]!]!));
  const notes: string[] = [];
  for (const labels of header)
    for (const [column, label] of labels.slice(0, cells.headerColumns).entries()) {
      // `KW` heads week numbers, and `PCS` the codes of occupations.
      const headsCodes = profile.figures[column]! > profile.words[column]! || /^[A-Z]+$/.test(label);
      if (headsCodes && isUnit(label) && !hasScale(label) && !isMoney(label) && !isPercentage(label)) continue;
      const namesLabels = /^[^(（]+[(（]/.test(label) && (column > 0 || !isOverPeriods || holdsClasses(table, column));
      if (label !== '') notes.push(namesLabels ? label.replace(BRACKETED, '') : label);
    }
  return notes;
}

/** Gives each column the unit of a sentence that names it, and returns the captions without such sentences. */
function takeColumnNotes(table: TableParts, captions: CaptionTexts, units: Map<number, string>): CaptionTexts {
  const takeSentence = (sentence: string): boolean => {
    const named = sentence.length <= MAX_UNIT_NOTE_LENGTH ? findNamedUnit(sentence) : undefined;
    if (!named) return false;
    const columns = table.numberColumns.filter((column) => table.lastHeaders[column]!.toLowerCase() === named.name);
    for (const column of columns) if (!units.has(column)) units.set(column, named.unit);
    return columns.length > 0;
  };
  const takeFrom = (notes: string[]): string[] => {
    const kept: string[] = [];
    for (const note of notes) {
      const others = mayNameUnit(note)
        ? note.split(SENTENCE_START).filter((sentence) => !takeSentence(sentence.trim()))
        : [note];
      if (others.length > 0) kept.push(others.join(''));
    }
    return kept;
  };
  // A field may describe the column that has its label for a header.
  const described = new Set<string>();
  for (const column of table.numberColumns) {
    const label = `${table.lastHeaders[column]}: `;
    const field = captions.above.find((text) => text.startsWith(label));
    const unit = field && findStatedUnit(field.slice(label.length));
    if (!unit) continue;
    if (!units.has(column)) units.set(column, unit);
    described.add(field).add(field.slice(label.length));
  }
  const above = takeFrom(captions.above.filter((text) => !described.has(text)));
  return { title: captions.title, above, below: takeFrom(captions.below) };
}

const PERSONS = /^(?:person(?:s|nes|en|as)|people|pessoas)$/i;

/** `Persons` under `Thousands` says what is counted, and `USD` beside `EUR` under `$ million` what the column is about. */
function dropUnitsUnderScale(columns: Map<number, string>, stated: string): void {
  const areCurrencies = new Set([...columns.values()].filter(namesCurrency)).size > 1;
  const isDropped = (unit: string): boolean =>
    areCurrencies ? namesCurrency(unit) : PERSONS.test(unit) && !isMoney(stated);
  for (const [column, unit] of columns) if (isDropped(unit)) columns.delete(column);
}

/** Percentages are seldom this large. A chart's title may say `%` over the counts that it is drawn from. */
const MIN_AMOUNT = 1000;

function holdsAmounts({ body }: TableParts, column: number): boolean {
  const cells = body.cellsInColumn(body.sample.slice(0, SAMPLE_CELLS), column);
  return count(cells, (cell) => body.number(cell) > MIN_AMOUNT && body.typeOf(cell) === 'figure') > cells.length / 3;
}

/** `Unemployment rate (%)` is a percentage in a column of thousands too. */
function keepRatesUnscaled(table: TableParts, columns: Map<number, string>, cells: Map<number, TextsByRow>): void {
  const scaled = [...columns].filter(([column, unit]) => hasScale(unit) && !cells.has(column));
  const rows = scaled.length > 0 ? findRowUnits(table, [], undefined, { unit: null, isInHeader: true }) : undefined;
  if (!rows) return;
  const rates: TextsByRow = {};
  rows.forEach((unit, row) => {
    if (unit !== null && isPercentage(unit)) rates[row] = unit;
  });
  for (const [column] of scaled) cells.set(column, rates);
}

export function findUnits(table: TableParts, header: string[][], paths: string[][], captions: CaptionTexts): Units {
  const { numberColumns } = table;
  if (numberColumns.length === 0) return { table: null, columns: new Map(), rows: undefined, cells: new Map() };
  const heading = findUnitOverHeader(table, header);
  const columns = findHeaderUnits(table, heading === undefined ? header : header.slice(1));
  spreadOverPeriods(columns, numberColumns, paths);
  const otherCaptions = takeColumnNotes(table, captions, columns);
  const stated = addScale(heading ?? findTableUnit(otherCaptions, listCornerNotes(table, header)), captions.above);
  if (stated !== null && hasScale(stated)) dropUnitsUnderScale(columns, stated);
  const areStated = numberColumns.every((column) => columns.has(column));
  const headings = [captions.title ?? '', ...captions.above, ...header.map((labels) => labels[0]!)];
  const findColumnException = createExceptionFinder(stated, headings);
  for (const column of findColumnException ? numberColumns : []) {
    // A period under a header says nothing of the unit.
    const header = paths[column]!.findLast((step) => !isPeriodStep(step)) ?? '';
    const unit = columns.has(column) ? undefined : findColumnException?.(header);
    if (unit !== undefined) columns.set(column, unit);
  }
  for (const [column, unit] of findFormatUnits(table)) {
    // `$` in a format says less than `in thousands` in the title.
    if (!columns.has(column) && (unit === '%' || stated === null || !hasScale(stated))) columns.set(column, unit);
  }

  const distinct = new Set(numberColumns.map((column) => columns.get(column)));
  const common = distinct.size === 1 ? [...distinct][0] : undefined;
  // `(x 1,000)` in the title and `Dollars` over every column are one unit.
  const isScaleOfAll = common && stated && splitScale(stated).rest === '' && isMoney(common);
  const scaledUnit = isScaleOfAll ? withScale(common, stated) : undefined;
  if (scaledUnit) for (const column of numberColumns) columns.set(column, scaledUnit);
  const tableUnit = scaledUnit ?? common ?? stated;
  const open = common === undefined ? numberColumns.filter((column) => !columns.has(column)) : numberColumns;
  const { ofRows, ofColumns: cells } = findUnitColumns(table, open, hasScale(tableUnit ?? ''));
  const findException = createExceptionFinder(areStated ? tableUnit : stated, headings);
  const rows = findRowUnits(table, open, ofRows, { unit: tableUnit, isInHeader: areStated, findException });
  if (common === undefined) keepRatesUnscaled(table, columns, cells);
  if (!rows && common === undefined && isPercentage(stated ?? ''))
    for (const column of open) if (holdsAmounts(table, column)) columns.set(column, COUNT);
  // A unit over all columns gives way to that of a row: `Margin (%)` under `€ million`.
  const rowsDiffer = rows?.some((unit) => unit !== null && unit !== tableUnit) === true;
  if (common !== undefined && !rowsDiffer) return { table: tableUnit, columns, rows: undefined, cells };
  return { table: tableUnit, columns: common === undefined ? columns : new Map<number, string>(), rows, cells };
}
