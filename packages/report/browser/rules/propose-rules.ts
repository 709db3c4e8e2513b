import { EparseError, findGlobProblem, indexInRule, type Rule, type TableRule } from '@eparse/core/internal';
import type { EditableSheet } from '../corrections/editable-sheet';
import type { TablePlan } from '../corrections/table-plan';
import type { FileModel, TableExtent } from '../../src/model/types';
import { escapeGlob, exactSheetGlob, similarFilesGlob, similarSheetsGlob } from './patterns';
import { flexibleRule, tryRule } from './sheet-rule';
import { locateRules, RULES_FILE_NAME, type RulesLocation } from './rules-folder';
import { fitsSheet, type PlacedRule, rulesText } from './rules-text';

/** Rules are for the corrected files alone, or for all files named like them. */
export type Scope = 'this' | 'similar';

/** What a new rule gives on a sheet of the report that was not corrected. */
export interface Trial {
  sheet: EditableSheet;
  ranges: string[];
  problems: string[];
}

export interface RulesProposal {
  /** Where to save it. */
  path: string;
  text: string;
  /** The sheets whose corrections it holds. */
  sheets: EditableSheet[];
  /** Whether `text` holds the rules that are in that file now. */
  isUpdate: boolean;
  /** Whether some of its files lie in folders below it. */
  reachesBelow: boolean;
  /** For the scope `similar`, the globs that were suggested. */
  suggestedGlobs: string[];
  cautions: string[];
  trials: Trial[];
}

export interface ProposalOptions {
  scope: Scope;
  /** The person's own globs, by the one that was suggested. */
  globs?: ReadonlyMap<string, string>;
  /** The exact rules of files that were corrected earlier, and are not open now. They have no `files` and `sheet`. */
  earlier?: PlacedRule[];
}

/** Each trial runs core on a sheet, while the person waits. */
const MAX_TRIALS = 60;

async function runTrial(sheet: EditableSheet, rule: Rule): Promise<Trial> {
  try {
    const { tables, warnings } = await sheet.apply(rule);
    const doubts = tables.flatMap((table) => table.doubts);
    // A total does not add up without all of its rows.
    const sound = sheet.held.hasGaps ? doubts.filter(({ code }) => code === 'columns-changed') : doubts;
    return {
      sheet,
      ranges: tables.map(({ found }) => found.range),
      problems: [...warnings, ...sound].map(({ message }) => message),
    };
  } catch (error) {
    if (!(error instanceof EparseError)) throw error;
    return { sheet, ranges: [], problems: [error.reason] };
  }
}

/** Equal for equal tables, in any order. */
const listExtents = (tables: TableExtent[]): string =>
  tables
    .map(({ range, headerRows, headerColumns }) => `${range} ${headerRows} ${headerColumns}`)
    .sort()
    .join();

/** The keys of a change that `listExtents` does not show. */
const MEANING_KEYS = [
  'name',
  'transpose',
  'unit',
  'period',
  'roles',
  'columnRoles',
  'accept',
] satisfies (keyof TableRule)[];

/** Whether a rule's value says all that a change's does. A set of roles may say more. */
function saysAllOf(given: unknown, wanted: unknown): boolean {
  if (typeof wanted !== 'object') return wanted === undefined || (given || false) === (wanted || false);
  return Object.entries(wanted!).every(
    ([key, value]) => (given as Record<string, unknown> | undefined)?.[key] === value,
  );
}

/** Whether a rule that was made for another sheet gives this one's corrections too. */
async function givesPlans(sheet: EditableSheet, rule: Rule): Promise<boolean> {
  const tables = await tryRule(sheet, rule);
  const isGiven = ({ range, change }: TablePlan): boolean => {
    const table = tables.find(({ found }) => found.range === range)!;
    const entry = rule.tables![indexInRule(table)]!;
    return (
      MEANING_KEYS.every((key) => saysAllOf(entry[key], change?.[key])) && saysAllOf(rule.aliases, change?.aliases)
    );
  };
  return listExtents(tables.map(({ found }) => found)) === listExtents(sheet.tables) && sheet.plans.every(isGiven);
}

const placeExactly = ({ rule, relativePath, sheetName }: PlacedRule): PlacedRule => ({
  rule: { files: escapeGlob(relativePath), sheet: exactSheetGlob(sheetName), ...rule },
  relativePath,
  sheetName,
});

/** Collects the rules that go into one rules file. */
class RuleCollector {
  readonly rules: PlacedRule[] = [];
  readonly cautions: string[] = [];
  readonly suggestedGlobs = new Set<string>();

  constructor(
    private readonly location: RulesLocation,
    private readonly globs: ProposalOptions['globs'],
  ) {}

  /** The new rule that decides a sheet, if one does. A later rule is placed before an earlier one that fits too. */
  ruleFor({ file, model }: EditableSheet): Rule | undefined {
    const path = this.location.relativePath(file);
    return path === undefined ? undefined : this.rules.findLast(({ rule }) => fitsSheet(rule, path, model.name))?.rule;
  }

  addExact(sheet: EditableSheet): void {
    const relativePath = this.location.relativePath(sheet.file)!;
    this.rules.push(placeExactly({ rule: sheet.rule, relativePath, sheetName: sheet.model.name }));
  }

  async addFlexible(sheet: EditableSheet): Promise<void> {
    const path = this.location.relativePath(sheet.file)!;
    const { name } = sheet.model;
    const earlier = this.ruleFor(sheet);
    if (earlier && (await givesPlans(sheet, earlier))) return;
    if (earlier) {
      this.cautions.push(`${path} was corrected otherwise than a file named like it, so it has a rule of its own.`);
      return this.addExact(sheet);
    }
    const otherNames = sheet.file.sheets.filter((other) => other !== sheet.model).map((other) => other.name);
    const { rule, cautions } = await flexibleRule(sheet);
    const placed = { files: this.chooseGlob(path), sheet: similarSheetsGlob(name, otherNames), ...rule };
    if (!fitsSheet(placed, path, name)) cautions.unshift(`${placed.files} does not fit ${path}.`);
    this.cautions.push(...cautions);
    this.rules.push({ rule: placed, relativePath: path, sheetName: name });
  }

  private chooseGlob(path: string): string {
    const suggested = similarFilesGlob(path);
    this.suggestedGlobs.add(suggested);
    const own = this.globs?.get(suggested) ?? suggested;
    const problem = findGlobProblem(own);
    if (problem) this.cautions.push(`“${own}” is no glob: ${problem}. The rules use ${suggested}.`);
    return problem ? suggested : own;
  }
}

async function propose(
  location: RulesLocation,
  corrected: EditableSheet[],
  all: readonly EditableSheet[],
  { scope, globs, earlier = [] }: ProposalOptions,
): Promise<RulesProposal> {
  const collector = new RuleCollector(location, globs);
  for (const sheet of corrected) {
    if (scope === 'this') collector.addExact(sheet);
    else await collector.addFlexible(sheet);
  }
  const { cautions, suggestedGlobs } = collector;
  const rules = [...collector.rules, ...earlier.map(placeExactly)];
  const others = all.filter((sheet) => !sheet.isCorrected && collector.ruleFor(sheet));
  const closedFiles = [...new Set(earlier.map(({ relativePath }) => relativePath))];
  if (closedFiles.length > 0)
    cautions.push(`The rules also hold your earlier corrections of ${closedFiles.join(', ')}.`);
  if (corrected[0]?.settings.read.table !== undefined)
    cautions.push(
      'This report shows only the tables that --table chose. The rules leave out the others of these sheets.',
    );
  if (others.length > MAX_TRIALS)
    cautions.push(`The rules fit ${others.length} more sheets of this report. The first ${MAX_TRIALS} were tried.`);
  const trials: Trial[] = [];
  for (const sheet of others.slice(0, MAX_TRIALS)) trials.push(await runTrial(sheet, collector.ruleFor(sheet)!));
  return {
    path: location.path,
    text: rulesText(rules, location.existingText),
    sheets: corrected,
    isUpdate: location.existingText !== undefined,
    reachesBelow: rules.some(({ relativePath }) => relativePath.includes('/')),
    suggestedGlobs: [...suggestedGlobs],
    cautions,
    trials,
  };
}

/** The rules files that make all corrections of these sheets last. Usually there is one. */
export function proposeRules(sheets: readonly EditableSheet[], options: ProposalOptions): Promise<RulesProposal[]> {
  const distinctFiles = (some: readonly EditableSheet[]): FileModel[] => [...new Set(some.map(({ file }) => file))];
  const corrected = sheets.filter(({ isCorrected }) => isCorrected);
  const located = locateRules(distinctFiles(corrected), options.scope === 'similar' ? distinctFiles(sheets) : []);
  if (located.length === 0 && options.earlier?.length)
    located.push([{ path: RULES_FILE_NAME, relativePath: () => undefined }, []]);
  return Promise.all(
    located.map(([location, files]) =>
      propose(
        location,
        corrected.filter(({ file }) => files.includes(file)),
        sheets,
        options,
      ),
    ),
  );
}
