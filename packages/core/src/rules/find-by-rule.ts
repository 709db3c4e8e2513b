import { type Area, forEachCell, parseArea, type Sheet, type Warning } from '@eparse/workbook';
import { findTables, type GivenTable, type SheetTables } from '../find-tables';
import type { ReadOptions } from '../options';
import { columnKey } from '../shape/column-key';
import type { TableData } from '../table/data';
import { correctColumns, turnTable, withDoubt } from './correct-table';
import { findCutOffRows } from './cut-off-rows';
import { type KnownTable, locateTable } from './locate';
import type { Rule, TableCorrections, TableRule } from './rule';

/** @internal */
export interface RuleResult extends SheetTables {
  warnings: Warning[];
}

/** A table's place, and all that a rule or the options say of it. */
type PlacedTable = GivenTable & TableCorrections;

/** So many first columns tell apart the kinds of table that the detector finds under one rule. */
const KEY_COLUMNS = 2;

const formatRuleKey = ({ origin, files, sheet }: Rule, table: string): string =>
  [origin ?? files ?? '', sheet ?? '', table].join('|');

function holdsCells({ grid }: Sheet, area: Area): boolean {
  let count = 0;
  forEachCell(grid, area, () => count++);
  return count > 0;
}

function detectAreas(sheet: Sheet, { maxTableArea }: ReadOptions): KnownTable[] {
  return findTables(sheet, { maxTableArea }).tables.map(({ area, headerRows }) => ({ area, headerRows }));
}

function placeTables(sheet: Sheet, rule: Rule, options: ReadOptions, warnings: Warning[]): PlacedTable[] {
  let detected: KnownTable[] | undefined;
  const place = (table: TableRule, index: number): PlacedTable[] => {
    const { name, range, anchor, headerRows, headerColumns, roles = rule.roles } = table;
    const { transpose = rule.transpose, rename = rule.rename, expect = rule.expect } = table;
    // The header rows of a table on its side are the sheet's columns, which say nothing of where it is.
    const locator = { range, anchor, headerRows: (options.transpose ?? transpose) ? undefined : headerRows };
    const namesakes = rule.tables!.filter((other) => other.anchor === anchor);
    const occurrence = { index: namesakes.indexOf(table), count: namesakes.length };
    const area = locateTable(sheet, locator, occurrence, () => (detected ??= detectAreas(sheet, options)));
    const where = `the sheet ${JSON.stringify(sheet.name)}`;
    if (!area) {
      const message = `${where} has no anchor ${JSON.stringify(String(anchor))}, so that table was not read. Correct the rule, or name the sheet that it is for.`;
      warnings.push({ code: 'anchor-not-found', message });
    } else if (!holdsCells(sheet, area)) {
      warnings.push({ code: 'empty-range', message: `the rule's range ${range} holds no cells in ${where}.` });
    } else {
      const given = { area, name: name?.toString(), headerRows, headerColumns, rowRoles: roles };
      return [{ ...given, ruleKey: formatRuleKey(rule, `${name ?? ''}|${index}`), transpose, rename, expect }];
    }
    return [];
  };
  return rule.tables!.flatMap(place);
}

function finishTable(sheet: Sheet, table: TableData, placed: PlacedTable, options: ReadOptions): TableData {
  const isTurned = options.transpose ?? placed.transpose;
  return correctColumns(isTurned ? turnTable(sheet, table, placed, options) : table, placed);
}

/** The counts of header rows and columns are meant for the table as it is after it has been turned. */
function beforeTurning<Counts extends Pick<GivenTable, 'headerRows' | 'headerColumns'>>(counts: Counts): Counts {
  return { ...counts, headerRows: undefined, headerColumns: undefined };
}

function readPlacedTables(sheet: Sheet, placed: PlacedTable[], options: ReadOptions): SheetTables {
  const isTurned = ({ transpose }: PlacedTable): boolean => Boolean(options.transpose ?? transpose);
  // A range that is all hidden gives no table, so each carries its index through `findTables`.
  const given = placed.map((table, index) => ({
    ...(isTurned(table) ? beforeTurning(table) : table),
    ruleKey: String(index),
  }));
  const found = findTables(sheet, options.transpose ? beforeTurning(options) : options, given);
  const areas = placed.map(({ area }) => area);
  const tables = found.tables.map((table) => {
    const own = placed[Number(table.ruleKey)]!;
    const doubted = withDoubt(table, findCutOffRows(sheet, own.area, areas));
    return { ...finishTable(sheet, doubted, own, options), ruleKey: own.ruleKey ?? null };
  });
  return { ...found, tables };
}

function readDetectedTables(sheet: Sheet, rule: Rule | undefined, options: ReadOptions): SheetTables {
  const { transpose, roles, rename, expect } = rule ?? {};
  const isTurned = options.transpose ?? transpose;
  const found = findTables(sheet, isTurned ? beforeTurning(options) : options);
  if (!rule && !isTurned) return found;

  const tables = found.tables.map((detected) => {
    const { name, headerRows, headerColumns, confidence } = detected;
    const area = parseArea(detected.range)!;
    const [withRoles = detected] =
      roles && !isTurned
        ? findTables(sheet, options, [{ area, name, headerRows, headerColumns, rowRoles: roles }]).tables
        : [];
    const table = finishTable(
      sheet,
      { ...withRoles, confidence },
      { area, rowRoles: roles, transpose, rename, expect },
      options,
    );
    const kind = table.columns.slice(0, KEY_COLUMNS).map((column) => columnKey(column.name));
    return rule ? { ...table, ruleKey: formatRuleKey(rule, kind.join('|')) } : table;
  });
  return { ...found, tables };
}

/**
 * The tables of one sheet under a rule, or under none. `ranges` are those of the `range` option, which wins over the
 * rule's tables. The rule's own `options` are not applied here: they must already be among `options`.
 */
export function findTablesByRule(
  sheet: Sheet,
  rule: Rule | undefined,
  options: ReadOptions = {},
  ranges?: GivenTable[],
): RuleResult {
  const warnings: Warning[] = [];
  const { transpose, roles, rename, expect } = rule ?? {};
  const placed =
    ranges?.map((range) => ({ ...range, rowRoles: roles, transpose, rename, expect })) ??
    (rule?.tables && placeTables(sheet, rule, options, warnings));
  const { tables, taken } = placed
    ? readPlacedTables(sheet, placed, options)
    : readDetectedTables(sheet, rule, options);
  return { sheet, tables, taken, warnings };
}
