import { type Format, type Grid, readWorkbook, type Sheet, type Warning } from '@eparse/workbook';
import { toCheckedDetector } from './checked-detector';
import { resolveRange } from './detect/given-range';
import { type FoundInFile, toSheetOptions } from './found-in-file';
import type { SheetTables } from './sheet-tables';
import { readTextNumbers } from './meaning/values/text-numbers';
import type { ReadOptions } from './options';
import { acceptDoubts, findTablesByRule, type RuleResult } from './rules/find-by-rule';
import { rulesForName } from './rules/match';
import { readUnderRules, type SheetGroup } from './rules/read-under-rules';
import type { Rule } from './rules/rule';
import { mergeOptions } from './rules/rule-options';
import { refineTables } from './shape/refine-tables';
import { answersTo } from './table/answers-to';
import { doubtUncalculated } from './uncalculated';
import { findUnknownOptions } from './unknown-options';

interface Extracted {
  sheets: SheetTables[];
  warnings: Warning[];
}

function findInGroup({ workbook, rule, options }: SheetGroup): Extracted {
  const warnings: Warning[] = [];
  const ranges = options.range === undefined ? undefined : resolveRange(workbook, options.range);
  if (ranges?.length === 0 && workbook.sheets.length > 0)
    warnings.push({ code: 'empty-range', message: `the range ${options.range} holds no cells.` });
  const sheetWarnings: Warning[] = [];
  const detector = toCheckedDetector(options.detector);
  const sheetOptions = toSheetOptions(workbook, { ...options, detector, readTextNumbers }, sheetWarnings);
  const sheets = workbook.sheets.map((sheet) => {
    const ownRanges = ranges?.filter((range) => range.sheet === sheet);
    const found = findTablesByRule(sheet, rule, sheetOptions, ownRanges);
    warnings.push(...found.warnings);
    const wanted = options.table;
    const tables = wanted ? found.tables.filter((table) => answersTo(table, wanted)) : found.tables;
    return { sheet, tables, taken: found.taken };
  });
  return { sheets, warnings: [...warnings, ...sheetWarnings] };
}

/** Finds and refines the tables of sheets that have been read. `writtenTexts` has an entry for each group. */
function extractSheets(groups: SheetGroup[], writtenTexts: (Map<string, Grid> | undefined)[] = []): Extracted {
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

/** A text file has no number formats. It shows its fields as they were written, so it is read once more for those. */
async function readWrittenTexts(
  bytes: Uint8Array,
  { workbook, options }: SheetGroup,
): Promise<Map<string, Grid> | undefined> {
  if (!options.formatted || (workbook.format !== 'csv' && workbook.format !== 'html')) return undefined;
  const sheets = workbook.sheets.map(({ index }) => index);
  const written = await readWorkbook(bytes, { ...options, sheets, keepText: true });
  return new Map(written.sheets.map(({ name, grid }) => [name, grid]));
}

/** The tables of a file under its rules and any options. */
export async function extractWithOptions(bytes: Uint8Array, options: ReadOptions): Promise<FoundInFile> {
  const groups = await readUnderRules(bytes, rulesForName(options.rules ?? [], options.fileName), options);
  const { sheets, warnings } = extractSheets(
    groups,
    await Promise.all(groups.map((group) => readWrittenTexts(bytes, group))),
  );
  const { format, sheetList } = groups[0]!.workbook;
  return {
    format,
    sheetList,
    sheets,
    warnings: [
      ...findUnknownOptions(options),
      ...new Set(groups.flatMap(({ workbook }) => workbook.warnings)),
      ...warnings,
    ],
  };
}

/**
 * The tables that a rule gives in a sheet that has already been read, in the order of the rule's own. The rule's
 * options for reading a file, such as `dateOrder`, come too late for it.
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
