import { EparseError, LAST_INDEX, parseArea } from '@eparse/workbook/internal';
import { checkOptions } from '../check-options';
import type { RuleProblem } from './check-schema';
import { findGlobProblem } from './glob';
import { toRuleOptions } from './rule-options';
import type { Rule, TableRule } from './rule';

type Path = RuleProblem['path'];

function checkGlob(glob: string, path: Path): RuleProblem[] {
  const problem = findGlobProblem(glob);
  return problem ? [{ path, message: `the glob ${JSON.stringify(glob)} is wrong: ${problem}.` }] : [];
}

function checkFiles(glob: string, path: Path): RuleProblem[] {
  if (!/^(?:\/|[a-z]:[\\/])|(?:^|\/)\.\.(?:\/|$)/i.test(glob)) return checkGlob(glob, path);
  return [{ path, message: `the glob ${JSON.stringify(glob)} leaves the folder of the rules. Start it from there.` }];
}

/** A range must say where it starts, in order: `A5:G40`, `A5:G`, `A5:9` or `A:G`. */
function checkRange(range: string, path: Path): RuleProblem[] {
  const area = parseArea(range);
  const isAddress = area !== undefined && range.includes(':') && (area.bottom < LAST_INDEX || area.right < LAST_INDEX);
  if (isAddress) return [];
  const next = range.includes('!')
    ? 'Name the sheet with "sheet".'
    : 'Give cells such as A5:G40, or A5:G to leave the end open.';
  return [{ path, message: `${JSON.stringify(range)} is no range. ${next}` }];
}

function checkTable({ range, anchor }: TableRule, path: Path): RuleProblem[] {
  if (anchor !== undefined && String(anchor).trim() === '')
    return [{ path: [...path, 'anchor'], message: 'the anchor is empty. Give the text at which the header starts.' }];
  if (range !== undefined) return checkRange(range, [...path, 'range']);
  return anchor === undefined ? [{ path, message: 'a table needs a "range" or an "anchor".' }] : [];
}

function checkRuleOptions(rule: Rule, path: Path): RuleProblem[] {
  try {
    checkOptions(toRuleOptions(rule));
    return [];
  } catch (error) {
    if (error instanceof EparseError) return [{ path, message: error.reason }];
    throw error;
  }
}

function checkRule(rule: Rule, index: number): RuleProblem[] {
  const { files, sheet, skip, tables } = rule;
  const problems = [
    ...(files === undefined ? [] : checkFiles(files, [index, 'files'])),
    ...(sheet === undefined ? [] : checkGlob(String(sheet), [index, 'sheet'])),
    ...(tables ?? []).flatMap((table, place) => checkTable(table, [index, 'tables', place])),
    ...checkRuleOptions(rule, [index, 'options']),
  ];
  if (tables && skip)
    problems.push({ path: [index, 'skip'], message: 'a rule cannot skip a sheet and give its tables. Keep one.' });
  if (tables && rule.options?.range !== undefined)
    problems.push({
      path: [index, 'options', 'range'],
      message: 'a rule cannot have both "tables" and this range. Keep one.',
    });
  return problems;
}

/** All that is wrong with a value that should be a list of rules, such as a parsed `eparse.yaml`. */
export async function findRuleProblems(rules: unknown): Promise<RuleProblem[]> {
  const { checkSchema } = await import('./check-schema');
  const problems = checkSchema(rules);
  return problems.length > 0 ? problems : (rules as Rule[]).flatMap(checkRule);
}

/** Rejects with the first problem of the `rules` option. */
export async function checkRules(rules: readonly Rule[] | undefined): Promise<void> {
  if (rules === undefined) return;
  const withoutOrigin = (rule: Rule): Rule => (rule?.origin === undefined ? rule : { ...rule, origin: undefined });
  const [problem] = await findRuleProblems(Array.isArray(rules) ? rules.map(withoutOrigin) : rules);
  if (!problem) return;
  const place = problem.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  throw new EparseError('bad-option', `rules${place}: ${problem.message}`);
}
