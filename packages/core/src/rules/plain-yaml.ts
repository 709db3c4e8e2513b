// Reads YAML as plain data: no tag is resolved, and nothing else is read.
import { type Document, isAlias, isCollection, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';

/** Aliases may share options among rules, but must not multiply a small file into a huge value. */
const MAX_ALIAS_COUNT = 1000;

type Path = readonly (string | number)[];

export interface LineProblem {
  /** From 1. */
  line: number;
  message: string;
}

export interface PlainYaml {
  /** Undefined if there are problems. */
  value: unknown;
  problems: LineProblem[];
  /** The line on which the key or entry at `path` starts, or else the nearest one above it. */
  findLine: (path: Path) => number;
}

function findOffset(document: Document, path: Path): number {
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
function findAliasProblems(document: Document, toLine: (offset: number) => number): LineProblem[] {
  const problems: LineProblem[] = [];
  const anchors = new Map<string, unknown>();
  visit(document, {
    Node(_key, node, ancestors) {
      if (node.anchor) anchors.set(node.anchor, node);
      if (!isAlias(node)) return;
      const [line, target] = [toLine(node.range?.[0] ?? 0), anchors.get(node.source)];
      if (!target) problems.push({ line, message: `put quotes around a text that starts with *, as in '*.xlsx'.` });
      else if (ancestors.includes(target as never)) problems.push({ line, message: 'an alias cannot hold itself.' });
    },
  });
  return problems;
}

export function parsePlainYaml(text: string): PlainYaml {
  const lineCounter = new LineCounter();
  const options = { lineCounter, prettyErrors: false, schema: 'core', resolveKnownTags: false, merge: true };
  const document = parseDocument(text, { ...options, logLevel: 'error' });
  const toLine = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const findLine = (path: Path): number => toLine(findOffset(document, path));

  // A warning is a tag such as `!!js/function` or `!include`, which another reader might act on.
  const [fault] = [...document.errors, ...document.warnings];
  const problems = fault
    ? [{ line: toLine(fault.pos[0]), message: `this is not plain YAML (${fault.message}). Fix it.` }]
    : findAliasProblems(document, toLine);
  if (problems.length > 0) return { value: undefined, problems, findLine };
  try {
    return { value: document.toJS({ maxAliasCount: MAX_ALIAS_COUNT }), problems, findLine };
  } catch (error) {
    const message = `its aliases cannot be expanded (${(error as Error).message}). Write the rules out.`;
    return { value: undefined, problems: [{ line: 1, message }], findLine };
  }
}
