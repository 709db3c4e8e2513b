import { type Area, forEachCell, parseArea, type Sheet, type Warning } from '@eparse/workbook';
import { findTables, type GivenTable } from '../find-tables';
import type { SheetTables } from '../sheet-tables';
import type { ReadOptions } from '../options';
import { columnKey } from '../shape/column-key';
import type { TableData } from '../table/data';
import { correctTable, RANGE_DOUBTS, turnTable, withDoubt } from './correct-table';
import { findCutOffRows } from './cut-off-rows';
import { countGiven, findGivenRoles, type GivenRoles } from './given-roles';
import { type KnownTable, locateTable } from './locate';
import { correctionsOf, type Rule, type TableRule } from './rule';

export interface RuleResult extends SheetTables {
  warnings: Warning[];
}

/** A table's place, and all that a rule or the options say of it. */
type PlacedTable = GivenTable & ReturnType<typeof correctionsOf>;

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
    const { name, range, anchor, headerRows, headerColumns } = table;
    const corrections = correctionsOf(rule, table);
    // The header rows of a table on its side are the sheet's columns, which say nothing of where it is.
    const locator = {
      range,
      anchor,
      headerRows: (options.transpose ?? corrections.transpose) ? undefined : headerRows,
    };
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
      const given = { area, name: name?.toString(), headerRows, headerColumns };
      return [{ ...given, ...corrections, ruleKey: formatRuleKey(rule, `${name ?? ''}|${index}`) }];
    }
    return [];
  };
  return rule.tables!.flatMap(place);
}

/** The counts of header rows and columns, and the roles, are meant for the table as it is after it has been turned. */
function beforeTurning<Counts extends Pick<GivenTable, 'headerRows' | 'headerColumns'>>(counts: Counts): Counts {
  return { ...counts, headerRows: undefined, headerColumns: undefined, givenRows: undefined, givenColumns: undefined };
}

/** A range that is all hidden gives no table, so each table has the index of its place as its `ruleKey`. */
function readTurned(sheet: Sheet, placed: PlacedTable[], options: ReadOptions): SheetTables {
  const isTurned = ({ transpose }: PlacedTable): boolean => Boolean(options.transpose ?? transpose);
  const keyed = placed.map((table, index) => ({ ...table, ruleKey: String(index) }));
  const upright = keyed.map((table) => (isTurned(table) ? beforeTurning(table) : table));
  const found = findTables(sheet, options.transpose ? beforeTurning(options) : options, upright);
  const tables = found.tables.map((table) => {
    const own = keyed[Number(table.ruleKey)]!;
    return isTurned(own) ? turnTable(sheet, table, own, options) : table;
  });
  return { ...found, tables };
}

/**
 * Roles name rows and columns by what they mean, so the tables are read before their roles are known, and again with
 * them. A row that becomes a section gives others a new path, which a role may name in turn.
 */
function readWithRoles(sheet: Sheet, placed: PlacedTable[], options: ReadOptions): SheetTables {
  for (let known: GivenRoles[] = []; ;) {
    const found = readTurned(
      sheet,
      placed.map((table, index) => ({ ...table, ...known[index] })),
      options,
    );
    const given: GivenRoles[] = [];
    for (const table of found.tables) {
      const index = Number(table.ruleKey);
      given[index] = findGivenRoles(table, placed[index]!, known[index]);
    }
    if (countGiven(given) === countGiven(known)) return found;
    known = given;
  }
}

function readPlacedTables(sheet: Sheet, placed: PlacedTable[], options: ReadOptions): SheetTables {
  const found = readWithRoles(sheet, placed, options);
  const areas = placed.map(({ area }) => area);
  const tables = found.tables.map((table) => {
    const own = placed[Number(table.ruleKey)]!;
    const doubted = withDoubt(table, findCutOffRows(sheet, own.area, areas));
    return { ...correctTable(doubted, sheet, own), ruleKey: own.ruleKey ?? null };
  });
  return { ...found, tables };
}

/** Detected tables with the roles of a rule. They keep what only detection knows. */
function withRoles(sheet: Sheet, tables: TableData[], rule: Rule, options: ReadOptions): TableData[] {
  const placed = tables.map(({ range, name, headerRows, headerColumns }) => ({
    ...{ area: parseArea(range)!, name, headerRows, headerColumns },
    ...correctionsOf(rule),
  }));
  return readWithRoles(sheet, placed, options).tables.map((table) => {
    const { confidence, corner, doubts } = tables[Number(table.ruleKey)]!;
    const ofRange = doubts.filter(({ code }) => RANGE_DOUBTS.includes(code));
    return { ...table, confidence, corner, doubts: [...ofRange, ...table.doubts] };
  });
}

function readDetectedTables(sheet: Sheet, rule: Rule | undefined, options: ReadOptions): SheetTables {
  const isTurned = options.transpose ?? rule?.transpose;
  const found = findTables(sheet, isTurned ? beforeTurning(options) : options);
  const turned = isTurned ? found.tables.map((table) => turnTable(sheet, table, {}, options)) : found.tables;
  if (!rule) return { ...found, tables: turned };

  const tables = ((rule.roles ?? rule.columnRoles) ? withRoles(sheet, turned, rule, options) : turned).map(
    (detected) => {
      const table = correctTable(detected, sheet, correctionsOf(rule));
      const kind = table.columns.slice(0, KEY_COLUMNS).map((column) => columnKey(column.name));
      return { ...table, ruleKey: formatRuleKey(rule, kind.join('|')) };
    },
  );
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
  const placed =
    ranges?.map((range) => ({ ...range, ...correctionsOf(rule) })) ??
    (rule?.tables && placeTables(sheet, rule, options, warnings));
  const { tables, taken } = placed
    ? readPlacedTables(sheet, placed, options)
    : readDetectedTables(sheet, rule, options);
  return { sheet, tables, taken, warnings };
}

/** The index of the rule's entry that gave a table. It ends the table's key. */
export const indexInRule = ({ ruleKey }: TableData): number => Number(ruleKey?.split('|').at(-1));

/** A table without the doubts that its rule accepts. */
export function acceptDoubts(table: TableData, rule: Rule): TableData {
  const { accept } = correctionsOf(rule, rule.tables?.[indexInRule(table)]);
  return accept ? { ...table, doubts: table.doubts.filter(({ code }) => !accept.includes(code)) } : table;
}
