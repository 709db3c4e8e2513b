import { EparseError, findMarkedEncoding } from '@eparse/workbook/internal';
import { findRuleProblems } from './find-problems';
import type { LineProblem } from './plain-yaml';
import type { Rule } from './rule';

const MAX_PROBLEMS_SHOWN = 5;

export interface ParsedRules {
  text: string;
  rules: Rule[];
  /** The line on which each rule starts, from 1. */
  lines: number[];
}

/** Windows PowerShell writes UTF-16. */
const decode = (bytes: Uint8Array): string => new TextDecoder(findMarkedEncoding(bytes)).decode(bytes);

function refuseProblems(problems: LineProblem[], fileName: string): void {
  const [first, ...others] = problems.sort((a, b) => a.line - b.line).slice(0, MAX_PROBLEMS_SHOWN);
  if (!first) return;
  const reason = [first.message, ...others.map(({ line, message }) => `Line ${line}: ${message}`)].join(' ');
  throw new EparseError('bad-option', reason, { file: `${fileName}:${first.line}` });
}

/** Parses and checks the content of an `eparse.yaml`. An error names the file and the line. */
export async function parseRules(bytes: Uint8Array, fileName: string): Promise<ParsedRules> {
  const { parsePlainYaml } = await import('./plain-yaml');
  const text = decode(bytes);
  const { value, problems, findLine } = parsePlainYaml(text);
  refuseProblems(problems, fileName);
  const rules = (value ?? []) as Rule[];
  refuseProblems(
    (await findRuleProblems(rules)).map(({ path, message }) => ({ line: findLine(path), message })),
    fileName,
  );
  return { text, rules, lines: rules.map((_, index) => findLine([index])) };
}
