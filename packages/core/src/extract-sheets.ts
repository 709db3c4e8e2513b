import type { Format, Grid, Sheet, Warning } from '@eparse/workbook';
import { resolveRange } from './detect/given-range';
import type { SheetOptions, SheetTables } from './find-tables';
import type { ReadOptions } from './options';
import { acceptDoubts, findTablesByRule, type RuleResult } from './rules/find-by-rule';
import type { SheetGroup } from './rules/read-under-rules';
import type { Rule } from './rules/rule';
import { mergeOptions } from './rules/rule-options';
import { refineTables } from './shape/refine-tables';
import { answersTo } from './table/answers-to';
import { doubtUncalculated } from './uncalculated';

interface Extracted {
  sheets: SheetTables[];
  warnings: Warning[];
}

function findInGroup({ workbook, rule, options }: SheetGroup): Extracted {
  const warnings: Warning[] = [];
  const ranges = options.range === undefined ? undefined : resolveRange(workbook, options.range);
  if (ranges?.length === 0 && workbook.sheets.length > 0)
    warnings.push({ code: 'empty-range', message: `the range ${options.range} holds no cells.` });
  const sheetOptions: SheetOptions = {
    ...options,
    isTextFile: workbook.format === 'csv' || workbook.format === 'html',
    // A rule may have a table read twice.
    warn: (warning) => void (warnings.some(({ message }) => message === warning.message) || warnings.push(warning)),
  };
  const sheets = workbook.sheets.map((sheet) => {
    const ownRanges = ranges?.filter((range) => range.sheet === sheet);
    const found = findTablesByRule(sheet, rule, sheetOptions, ownRanges);
    warnings.push(...found.warnings);
    const wanted = options.table;
    const tables = wanted ? found.tables.filter((table) => answersTo(table, wanted)) : found.tables;
    return { sheet, tables, taken: found.taken };
  });
  return { sheets, warnings };
}

/** Finds and refines the tables of sheets that have been read. `writtenTexts` has an entry for each group. */
export function extractSheets(groups: SheetGroup[], writtenTexts: (Map<string, Grid> | undefined)[] = []): Extracted {
  const results = groups.map((group, index) => {
    const { sheets, warnings } = findInGroup(group);
    warnings.push(...refineTables(sheets, group.workbook.format, group.options, writtenTexts[index]));
    return { sheets, warnings };
  });
  const sheets = results.flatMap((result) => result.sheets).sort((a, b) => a.sheet.index - b.sheet.index);
  doubtUncalculated(sheets);
  groups.forEach(({ rule }, index) => {
    if (!rule) return;
    for (const found of results[index]!.sheets) found.tables = found.tables.map((table) => acceptDoubts(table, rule));
  });
  return { sheets, warnings: results.flatMap(({ warnings }) => warnings) };
}

/**
 * The tables that a rule gives in a sheet that has already been read, in the order of the rule's own. The rule's
 * options for reading a file, such as `dateOrder`, come too late for it.
 * @internal
 */
export function applyRule(
  sheet: Sheet,
  rule: Rule | undefined,
  given: ReadOptions = {},
  format: Format = 'xlsx',
): RuleResult {
  const workbook = { format, sheetList: [sheet], sheets: [sheet], definedNames: [], warnings: [] };
  const { sheets, warnings } = extractSheets([{ workbook, rule, options: mergeOptions(rule, given) }]);
  return { ...sheets[0]!, warnings };
}
