import { EparseError, findGlobProblem, type Rule } from '@eparse/core';
import type { EditableSheet } from '../corrections/editable-sheet';
import type { TablePlan } from '../corrections/table-plan';
import { foundExtent } from '../../src/model/command';
import { indexInRule } from '../../src/model/file-model';
import type { FileModel, TableExtent } from '../../src/model/types';
import { escapeGlob, exactSheetGlob, similarFilesGlob, similarSheetsGlob } from './patterns';
import { exactRule, flexibleRule, tableRanges, tryRule } from './sheet-rule';
import { locateRules, type RulesLocation } from './rules-folder';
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
}

/** Each trial runs core on a sheet, while the person waits. */
const MAX_TRIALS = 60;

function runTrial(sheet: EditableSheet, rule: Rule): Trial {
  try {
    const { tables, warnings } = sheet.apply(rule);
    const doubts = tables.flatMap((table) => table.doubts);
    // A total does not add up without all of its rows.
    const sound = sheet.held.hasGaps ? doubts.filter(({ code }) => code === 'columns-changed') : doubts;
    return { sheet, ranges: tableRanges(tables), problems: [...warnings, ...sound].map(({ message }) => message) };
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

/** Whether a rule that was made for another sheet gives this one's corrections too. */
function givesPlans(sheet: EditableSheet, rule: Rule): boolean {
  const tables = tryRule(sheet, rule);
  const hasOwnChanges = ({ range, change }: TablePlan): boolean => {
    const entry = rule.tables?.[indexInRule(tables.find((table) => foundExtent(table.data).range === range)!.data)];
    const hasOtherRoles = Object.entries(change?.roles ?? {}).some(([label, role]) => entry?.roles?.[label] !== role);
    const isTurnedOtherwise = change?.transpose !== undefined && change.transpose !== (entry?.transpose ?? false);
    return hasOtherRoles || isTurnedOtherwise || (change?.name !== undefined && change.name !== entry?.name);
  };
  return (
    listExtents(tables.map(({ data }) => foundExtent(data))) === listExtents(sheet.tables) &&
    !sheet.plans.some(hasOwnChanges)
  );
}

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
    const files = escapeGlob(this.location.relativePath(sheet.file)!);
    this.add(sheet, { files, sheet: exactSheetGlob(sheet.model.name), ...exactRule(sheet).rule });
  }

  addFlexible(sheet: EditableSheet): void {
    const path = this.location.relativePath(sheet.file)!;
    const { name } = sheet.model;
    const earlier = this.ruleFor(sheet);
    if (earlier && givesPlans(sheet, earlier)) return;
    if (earlier) {
      this.cautions.push(`${path} was corrected otherwise than a file named like it, so it has a rule of its own.`);
      return this.addExact(sheet);
    }
    const otherNames = sheet.file.sheets.filter((other) => other !== sheet.model).map((other) => other.name);
    const { rule, cautions } = flexibleRule(sheet);
    const placed = { files: this.chooseGlob(path), sheet: similarSheetsGlob(name, otherNames), ...rule };
    if (!fitsSheet(placed, path, name)) cautions.unshift(`${placed.files} does not fit ${path}.`);
    this.cautions.push(...cautions);
    this.add(sheet, placed);
  }

  private chooseGlob(path: string): string {
    const suggested = similarFilesGlob(path);
    this.suggestedGlobs.add(suggested);
    const own = this.globs?.get(suggested) ?? suggested;
    const problem = findGlobProblem(own);
    if (problem) this.cautions.push(`“${own}” is no glob: ${problem}. The rules use ${suggested}.`);
    return problem ? suggested : own;
  }

  private add({ file, model }: EditableSheet, rule: Rule): void {
    this.rules.push({ rule, relativePath: this.location.relativePath(file)!, sheetName: model.name });
  }
}

/** The rules files that make all corrections of these sheets last. Usually there is one. */
export function proposeRules(sheets: readonly EditableSheet[], { scope, globs }: ProposalOptions): RulesProposal[] {
  const distinctFiles = (some: readonly EditableSheet[]): FileModel[] => [...new Set(some.map(({ file }) => file))];
  const corrected = sheets.filter(({ isCorrected }) => isCorrected);

  return locateRules(distinctFiles(corrected), scope === 'similar' ? distinctFiles(sheets) : []).map(
    ([location, files]) => {
      const collector = new RuleCollector(location, globs);
      for (const sheet of corrected.filter(({ file }) => files.includes(file))) {
        if (scope === 'this') collector.addExact(sheet);
        else collector.addFlexible(sheet);
      }
      const { rules, cautions, suggestedGlobs } = collector;
      const others = sheets.filter((sheet) => !sheet.isCorrected && collector.ruleFor(sheet));
      if (corrected[0]!.settings.read.table !== undefined)
        cautions.push(
          'This report shows only the tables that --table chose. The rules leave out the others of these sheets.',
        );
      if (others.length > MAX_TRIALS)
        cautions.push(`The rules fit ${others.length} more sheets of this report. The first ${MAX_TRIALS} were tried.`);
      return {
        path: location.path,
        text: rulesText(rules, location.existingText),
        isUpdate: location.existingText !== undefined,
        reachesBelow: rules.some(({ relativePath }) => relativePath.includes('/')),
        suggestedGlobs: [...suggestedGlobs],
        cautions,
        trials: others.slice(0, MAX_TRIALS).map((sheet) => runTrial(sheet, collector.ruleFor(sheet)!)),
      };
    },
  );
}
