// Labels that contain one another: account 11 holds 111 and 112, and 2023 holds 2023 Q1, wherever these stand.
import { CellKind } from '@eparse/workbook';
import { addTo, count } from '../../../counting';
import type { TableParts } from '../../table-parts';
import { compile, NO_LETTER } from '../../words/patterns';
import { WHOLE_YEAR_WORDS } from '../../words/totals';
import type { Evidence } from '../evidence';
import { addsUp, measureFit } from '../fit';
import type { RowItem } from '../row-items';
import { listRange } from '../series';
import type { Finder, Search } from './finder';
import { poolFamilies } from './patterns';

/** `4100`, `1.2.`, `01-03`, `DE11`, alone or before a name. */
const CODE = /^([A-Z]{0,3}\d[\d.-]*|[A-Z]{1,3}(?:\.\d+(?:\.[a-z])?)*)\.?(?:[\s:)]|$)/;
/** The zeros that fill a code up to the length of its children's: `1.2.00`, or `4100` among codes of one length. */
const FILLING = /(?:[.-]0*)+$/;
const ZEROS = /[.0-]+$/;
/** `2023`, `2023/24`, `FY24` */
const YEAR = /(?<!\d)(?:19|20|FY ?)\d\d(?:\/\d\d|-[2-9]\d)?(?!\d)/;
/** `Q1`, `T1`, `1Q`, `1. Quartal`, `1er trimestre`, once the year is taken out. */
const QUARTER =
  /(?<![a-z])(?:q|t|kv?|qtr|quarter|quartal|trim\S*)\.? ?([1-4])(?!\d)|(?<!\d)([1-4])\S{0,3} ?(?:q|t\b|trim|kv|кв|季)|quart(?:er|al)|trim|кварт|季度/i;
const WHOLE_YEAR = compile(`^${NO_LETTER}*(?:(?:${WHOLE_YEAR_WORDS}|年)${NO_LETTER}*)?$`);
const PATH = /[^\s\d]:[^\s\d]| > /;
const MONTHS_PER_QUARTER = 3;
const MAX_PERIOD_LENGTH = 40;
const LINE_NUMBERS = [...'123456789'];
/** A table whose first rows have no code, year or quarter is not read further for one. */
const FIRST_ITEMS = 12;

/** Evidence for the families that add up, if at least half of them do. */
function prove(search: Search, partsByItem: Map<number, number[]>): Evidence[] {
  if (partsByItem.size === 0) return [];
  const families = [...partsByItem].map(([item, parts]) => ({
    item,
    parts,
    fit: measureFit(search.series, item, parts),
    span: undefined,
  }));
  const proven = families.filter(({ fit }) => addsUp(fit));
  const failed = count(families, ({ fit }) => !addsUp(fit) && fit.misses + fit.rates > 0);
  return proven.length >= failed && proven.some(({ fit }) => fit.bits > 0)
    ? poolFamilies(search, proven, ['containsParts'])
    : [];
}

/** The code that starts each row, or that stands in a later column. A path such as `Expenses:Food` is its own code. */
function readCodes({ table: { body }, items, columns }: Search, column: number): string[] {
  const codes: string[] = [];
  const labels: string[] = [];
  let paths = 0;
  for (let item = 0, found = 0; item < items.length && item <= 2 * (found + paths) + FIRST_ITEMS; item++) {
    const cell = column === 0 ? body.firstCell(items[item]!.line) : body.cellAt(items[item]!.line, column);
    const isLabel = cell >= 0 && body.grid.kinds[cell] !== CellKind.Date && !columns.includes(body.column(cell));
    const label = isLabel ? body.content(cell) : '';
    labels.push(label);
    codes.push(CODE.exec(label)?.[1] ?? '');
    if (codes[item]) found++;
    else if (PATH.test(label)) paths++;
  }
  if (2 * paths > labels.length) return labels;
  const length = codes.find(Boolean)?.length;
  if (length === undefined) return [];
  const filling = codes.every((code) => !code.includes('.') && (code.length === length || !code)) ? ZEROS : FILLING;
  return codes.map((code) => code.replace(filling, ''));
}

export const findCodeFamilies: Finder = (search) => {
  if (search.items.every(({ isEntry }) => isEntry)) return [];
  let codes = readCodes(search, 0);
  if (codes.length === 0 && search.table.cells.headerColumns > 1) codes = readCodes(search, 1);
  const itemsByCode = new Map<string, number>();
  for (const [item, code] of codes.entries()) if (code && !itemsByCode.has(code)) itemsByCode.set(code, item);
  // Line 1 does not hold lines 11 and 12.
  if (LINE_NUMBERS.every((code, at) => itemsByCode.get(code) === itemsByCode.get('1')! + at)) return [];
  const children = new Map<number, number[]>();
  for (const [code, item] of itemsByCode) {
    // `1.12` lies under `1`, not under `1.1`. `II` does not lie under `I`.
    const step =
      !CODE.test(code) || /[:>]/.test(code) ? /(?:^| ?[:>])[^:>]*$/ : /\.|^[IVX]+$/.test(code) ? /\.?[^.]*$/ : /.$/;
    let parent = code.replace(step, '');
    while (parent !== '' && !itemsByCode.has(parent)) parent = parent.replace(step, '');
    if (parent !== '') addTo(children, itemsByCode.get(parent)!, item);
  }
  return prove(search, children);
};

/** A row's labels, with a date as some month of its year. */
function readPeriod({ body, cells, labelColumns }: TableParts, { line, label: own }: RowItem): string {
  const areAtRight = cells.headerColumns === 0 && labelColumns.length > 0;
  const label = areAtRight ? body.cellAt(line, labelColumns[0]!) : own;
  if (label < 0) return '';
  if (body.grid.kinds[label] === CellKind.Date) return `${new Date(body.grid.values[label]!).getUTCFullYear()} month`;
  return cells.headerColumns === 0 ? body.content(label) : body.joinContents(line, cells.headerColumns);
}

export const findPeriodFamilies: Finder = (search) => {
  const { table, items } = search;
  // A list of days has no row for a year or a quarter, and a list of years has none for their parts.
  const isDayOrYear = ({ isEntry, label }: RowItem): boolean =>
    isEntry || (table.cells.headerColumns < 2 && table.body.grid.kinds[label] === CellKind.Number);
  const isDated = (item: RowItem): boolean => {
    const label = readPeriod(table, item);
    return /\d/.test(label) && label.length <= MAX_PERIOD_LENGTH && (YEAR.test(label) || QUARTER.test(label));
  };
  if (items.every(isDayOrYear) || !items.slice(0, FIRST_ITEMS).some(isDated)) return [];
  const years = new Map<string, number>();
  const quarters = new Map<string, number[]>();
  const months = new Map<string, number[]>();
  const quarterNumbers = new Map<number, number>();
  for (let item = 0, year = ''; item < items.length; item++) {
    const label = readPeriod(table, items[item]!);
    if (label.length > MAX_PERIOD_LENGTH) continue;
    // A year may be written only where it starts.
    const own = YEAR.exec(label)?.[0];
    const rest = label.replace((year = own ?? year), '');
    const quarter = QUARTER.exec(rest);
    // Any other quarter, such as `IV`, finds its months beside it.
    if (quarter) quarterNumbers.set(item, Number(quarter[1] ?? quarter[2]));
    if (quarter) addTo(quarters, year, item);
    else if (own && WHOLE_YEAR.test(rest) && !/\d/.test(rest)) years.set(year, item);
    else addTo(months, year, item);
  }
  const parts = new Map<number, number[]>();
  for (const [year, item] of years) {
    const own = quarters.get(year) ?? months.get(year);
    if (own && own.length > 1) parts.set(item, own);
  }
  for (const [year, own] of quarters)
    for (const item of own) {
      const end = MONTHS_PER_QUARTER * quarterNumbers.get(item)!;
      // In a financial year, the months of a quarter are the ones beside it.
      const choices = [
        months.get(year)?.slice(end - MONTHS_PER_QUARTER, end) ?? [],
        listRange(item - MONTHS_PER_QUARTER, item - 1),
        listRange(item + 1, item + MONTHS_PER_QUARTER),
      ].filter(
        (one) => one.length === MONTHS_PER_QUARTER && one.every((part) => items[part] && !quarterNumbers.has(part)),
      );
      const inQuarter = choices.find((one) => addsUp(measureFit(search.series, item, one))) ?? choices[0];
      if (inQuarter) parts.set(item, inQuarter);
    }
  return prove(search, parts);
};
