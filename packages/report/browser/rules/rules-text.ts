import { type Rule, ruleForSheet, rulesForFile } from '@eparse/core/internal';
import { type Document, isSeq, type Node, parseDocument, visit, type YAMLSeq } from 'yaml';

/** A new rule, with the sheet that it was made for. */
export interface PlacedRule {
  rule: Rule;
  relativePath: string;
  sheetName: string;
}

export const fitsSheet = (rule: Rule, relativePath: string, sheetName: string): boolean =>
  ruleForSheet(rulesForFile([rule], relativePath), sheetName) !== undefined;

function ruleNode(document: Document, rule: Rule): Node {
  const node = document.createNode(rule, { aliasDuplicateObjects: false });
  // A list of names reads best on one line.
  visit(node, {
    Seq: (_, list) => void (list.flow = !list.items.some((item) => typeof (item as YAMLSeq).items === 'object')),
  });
  return node;
}

/** Whether other rules may refer to a part of this one, through a YAML anchor. */
function isReferredTo(item: unknown): boolean {
  let hasAnchor = false;
  visit(item as YAMLSeq, { Node: (_, node) => void (hasAnchor ||= Boolean(node.anchor)) });
  return hasAnchor;
}

function moveComment(from: Node, to: Node): void {
  [to.commentBefore, from.commentBefore] = [from.commentBefore, undefined];
  to.spaceBefore = from.spaceBefore;
}

/**
 * A rules file with the new rules in it. The first rule that fits decides, so each stands just before the one that
 * decided its sheet until now, and replaces that one if both are for the same files. Comments stay.
 */
export function rulesText(added: PlacedRule[], existingText = ''): string {
  const document: Document = parseDocument(existingText, { merge: true });
  if (!isSeq(document.contents)) document.contents = document.createNode([]);
  const list = document.contents as YAMLSeq;
  list.flow = false;
  for (const { rule, relativePath, sheetName } of added) {
    const present = document.toJS() as Rule[];
    const index = present.findIndex((other) => fitsSheet(other, relativePath, sheetName));
    const old = present[index];
    const replaces = old?.files === rule.files && old?.sheet === rule.sheet && !isReferredTo(list.items[index]);
    const node = ruleNode(document, rule);
    // The comment at the top of the file, such as the line that names the schema, belongs to its first rule.
    if (replaces || index === 0) moveComment(list.items[index] as Node, node);
    list.items.splice(old ? index : present.length, replaces ? 1 : 0, node);
  }
  return document.toString({ lineWidth: 0, singleQuote: true, flowCollectionPadding: false });
}
