import { EparseError, findRuleProblems, type Rule } from '@eparse/core';
import { isNode, LineCounter, parseDocument } from 'yaml';

/** The rules in a file that was given to the page. Throws an `EparseError` that names the line of the first fault. */
export function readRules(fileName: string, text: string): Rule[] {
  const lineCounter = new LineCounter();
  function refuse(offset: number, message: string): never {
    const { line } = lineCounter.linePos(offset);
    throw new EparseError('bad-option', `line ${Math.max(1, line)}: ${message}`, { file: fileName });
  }

  const options = { lineCounter, prettyErrors: false, resolveKnownTags: false, merge: true };
  const document = parseDocument(text, { ...options, logLevel: 'error' });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) refuse(fault.pos[0], `this is not plain YAML (${fault.message}). Mend it.`);

  let rules: unknown;
  try {
    rules = document.toJS() ?? [];
  } catch (error) {
    const reason = `an alias cannot be expanded (${(error as Error).message}). Put quotes around a text that starts with *.`;
    throw new EparseError('bad-option', reason, { file: fileName });
  }
  const [problem] = findRuleProblems(rules);
  if (!problem) return rules as Rule[];
  const { path, message } = problem;
  const node = path.map((_, depth) => document.getIn(path.slice(0, depth + 1), true)).findLast(isNode);
  return refuse(node?.range?.[0] ?? 0, message);
}
