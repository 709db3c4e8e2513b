import { readFileSync, statSync } from 'node:fs';
import { EparseError, findRuleProblems, type Rule } from '@eparse/core';
import { type Document, isAlias, isCollection, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { describeError, isMissing } from '../find/path-errors';

const MAX_BYTES = 1_000_000;
/** Aliases may share options among rules, but must not multiply a small file into a huge value. */
const MAX_ALIAS_COUNT = 1000;
const MAX_PROBLEMS_SHOWN = 5;

export interface RulesFile {
  /** What messages call it. */
  name: string;
  /** Its full path. */
  path: string;
  text: string;
  rules: Rule[];
  /** The line on which each rule starts, from 1. */
  lines: number[];
}

interface Problem {
  offset: number;
  message: string;
}

function readText(name: string, path: string): string {
  const refuse = (reason: string, cause?: unknown): EparseError =>
    new EparseError('bad-option', reason, { file: name, cause });
  try {
    // A pipe or a device may never end.
    const stats = statSync(path, { bigint: true });
    if (!stats.isFile()) throw refuse('the rules must be in an ordinary file. Check the path.');
    if (stats.size > MAX_BYTES) throw refuse('the rules file is over 1 MB. Use globs, or split it among folders.');
    const bytes = readFileSync(path);
    // Windows PowerShell writes UTF-16.
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  } catch (error) {
    if (error instanceof EparseError) throw error;
    throw isMissing(error)
      ? refuse('there is no such rules file. Check the path.', error)
      : refuse(`the rules file cannot be read (${describeError(error)}). Check your access to it.`, error);
  }
}

/** Where the key or entry at `path` starts, or else the nearest one above it. */
function locate(document: Document, path: readonly (string | number)[]): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    if (!isCollection(node)) break;
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    node = pair ? pair.value : node.get(step, true);
    const start = pair ? pair.key : node;
    if (isNode(start) && start.range) offset = start.range[0];
  }
  return offset;
}

/** An alias that names nothing is usually a glob without quotes. One inside its own anchor would make an endless value. */
function findAliasProblems(document: Document): Problem[] {
  const problems: Problem[] = [];
  const anchors = new Map<string, unknown>();
  visit(document, {
    Node(_key, node, ancestors) {
      if (node.anchor) anchors.set(node.anchor, node);
      if (!isAlias(node)) return;
      const [offset, target] = [node.range?.[0] ?? 0, anchors.get(node.source)];
      if (!target) problems.push({ offset, message: `put quotes around a text that starts with *, as in '*.xlsx'.` });
      else if (ancestors.includes(target as never)) problems.push({ offset, message: 'an alias cannot hold itself.' });
    },
  });
  return problems;
}

function toRules(document: Document): { rules: Rule[]; problems: Problem[] } {
  // A warning is a tag such as `!!js/function` or `!include`, which another reader might act on.
  const syntaxProblems = [...document.errors, ...document.warnings].map(({ pos, message }) => ({
    offset: pos[0],
    message: `this is not plain YAML (${message}). Mend it.`,
  }));
  const problems = syntaxProblems.length > 0 ? syntaxProblems.slice(0, 1) : findAliasProblems(document);
  if (problems.length > 0) return { rules: [], problems };

  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT }) ?? [];
  } catch (error) {
    const message = `its aliases cannot be expanded (${(error as Error).message}). Write the rules out.`;
    return { rules: [], problems: [{ offset: 0, message }] };
  }
  return {
    rules: value as Rule[],
    problems: findRuleProblems(value).map(({ path, message }) => ({ offset: locate(document, path), message })),
  };
}

/** Reads and checks a rules file. It is plain data: no tag is resolved, and nothing else is read. */
export function readRulesFile(name: string, path: string): RulesFile {
  const text = readText(name, path);
  const lineCounter = new LineCounter();
  const options = { lineCounter, prettyErrors: false, schema: 'core', resolveKnownTags: false, merge: true };
  const document = parseDocument(text, { ...options, logLevel: 'error' });
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);

  const { rules, problems } = toRules(document);
  const [first, ...others] = problems.sort((a, b) => a.offset - b.offset).slice(0, MAX_PROBLEMS_SHOWN);
  if (first) {
    const reason = [first.message, ...others.map(({ offset, message }) => `Line ${lineAt(offset)}: ${message}`)];
    throw new EparseError('bad-option', reason.join(' '), { file: `${name}:${lineAt(first.offset)}` });
  }
  return { name, path, text, rules, lines: rules.map((_, index) => lineAt(locate(document, [index]))) };
}
