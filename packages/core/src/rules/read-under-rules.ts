import { chooseSheets, readWorkbook, resolveLimits, type SheetInfo, type Workbook } from '@eparse/workbook/internal';
import type { ReadOptions } from '../options';
import { readCalculated } from '../read-calculated';
import { ruleForSheet } from './match';
import type { Rule } from './rule';
import { mergeOptions } from './rule-options';

/** Some sheets of a workbook, with the rule that decides them and the options that follow from it. */
export interface SheetGroup {
  workbook: Workbook;
  rule: Rule | undefined;
  options: ReadOptions;
}

/** The options that change what a reader makes of the bytes. Sheets that agree in these are read together. */
const READER_OPTIONS = [
  'encoding',
  'delimiter',
  'decimal',
  'thousands',
  'dateOrder',
  'keepText',
  'missingValues',
  'skipHidden',
  'formatted',
  'annotations',
] as const satisfies (keyof ReadOptions)[];

/** A sheet that the caller names is read even if a rule skips it. */
function isSkipped(rule: Rule | undefined, { sheets, range }: ReadOptions): boolean {
  return Boolean(rule?.skip) && sheets === undefined && !range?.includes('!');
}

/** The indexes of the sheets to read, by the rule that decides them. */
function assignSheets(sheetList: SheetInfo[], rules: Rule[], given: ReadOptions): Map<Rule | undefined, number[]> {
  const assigned = new Map<Rule | undefined, number[]>();
  for (const index of chooseSheets(sheetList, given.sheets)) {
    const rule = ruleForSheet(rules, sheetList[index]!.name);
    const { sheets, skipHidden } = mergeOptions(rule, given);
    const isHidden = skipHidden && sheetList[index]!.hidden && sheets === undefined;
    if (isHidden || isSkipped(rule, given) || !chooseSheets(sheetList, sheets).includes(index)) continue;
    assigned.set(rule, [...(assigned.get(rule) ?? []), index]);
  }
  return assigned;
}

/** Reads the sheets that no rule skips, each with the options of its rule. There is always at least one group. */
export async function readUnderRules(bytes: Uint8Array, rules: Rule[], given: ReadOptions): Promise<SheetGroup[]> {
  const [first] = rules;
  const firstOptions = mergeOptions(first, given);
  if (first?.sheet === undefined) {
    const sheets = isSkipped(first, given) ? [] : firstOptions.sheets;
    return [{ workbook: await readCalculated(bytes, { ...firstOptions, sheets }), rule: first, options: firstOptions }];
  }

  const listing = await readWorkbook(bytes, { ...mergeOptions(rules.at(-1), given), sheets: [] });
  const assigned = [...assignSheets(listing.sheetList, rules, given)].map(([rule, indexes]) => {
    const options = mergeOptions(rule, given);
    return { rule, indexes, options, readerKey: JSON.stringify(READER_OPTIONS.map((name) => options[name])) };
  });

  const groups: SheetGroup[] = [];
  // The limit is the file's, however many times it is read.
  let { maxCells } = resolveLimits(given);
  for (const key of new Set(assigned.map(({ readerKey }) => readerKey))) {
    const together = assigned.filter(({ readerKey }) => readerKey === key);
    const sheets = together.flatMap(({ indexes }) => indexes);
    const workbook = await readCalculated(bytes, { ...together[0]!.options, sheets, maxCells });
    maxCells = Math.max(
      1,
      workbook.sheets.reduce((left, { grid }) => left - grid.kinds.length, maxCells),
    );
    for (const { rule, indexes, options } of together)
      groups.push({
        rule,
        options,
        workbook: { ...workbook, sheets: workbook.sheets.filter(({ index }) => indexes.includes(index)) },
      });
  }
  return groups.length > 0 ? groups : [{ workbook: listing, rule: undefined, options: given }];
}
