// Conditional formats and validations. A rule's formulas are written for the top left of its cells, and are copied to
// the others. Where an edit leaves those copies unequal, the rule is split, as Excel splits it.
import { type Area, enclose, type Position } from '@eparse/workbook/internal';
import { type Axis, joinNeighbours, spanAlong, topLeft, WHOLE_SHEET, withSpan } from '../areas';
import type { Change } from '../changes/change';
import type { Changes } from '../changes/log';
import {
  copyFormula,
  findSheetKey,
  followChange,
  formatFormula,
  type Formula,
  type Origin,
  parseFormula,
  referencesIn,
} from '../formula/formula';
import type { Sheet } from '../sheet/sheet';
import { removeWithEmptyParents, type XmlElement } from '../xml/element';
import { followAttributes, followText, getRegion, setRegion } from './attributes';

/** Cells whose formulas are copies of one another. */
interface Group {
  areas: Area[];
  formulas: Formula[];
  /** The cell that `formulas` are written for. */
  cell: Position;
}

const FIRST_CELL = { row: 0, column: 0 };
const EDGES = { rows: ['top', 'bottom'], columns: ['left', 'right'] } as const;
/** These compare each cell with all the others, so they must stay whole. */
const COMPARISONS = new Set([
  'duplicateValues',
  'uniqueValues',
  'top10',
  'aboveAverage',
  'colorScale',
  'dataBar',
  'iconSet',
]);

export const findRules = ({ root }: Sheet): XmlElement[] => root.descendants('conditionalFormatting', 'dataValidation');

export const findRuleFormulas = (rule: XmlElement): XmlElement[] =>
  rule.descendants('formula', 'formula1', 'formula2', 'f').filter((element) => element.children().length === 0);

const findAnchorCell = (areas: Area[]): Position => topLeft(areas.reduce(enclose));

/** The rule's rows or columns at which it, or a relative reference in it, crosses a boundary of the change. */
function findCuts({ formulas, cell }: Group, origin: Origin, change: Change, axis: Axis): number[] {
  const boundaries = change.boundaries(axis);
  const [start, size] = [axis === 'rows' ? cell.row : cell.column, spanAlong(WHOLE_SHEET, axis).last + 1];
  const cuts = origin.sheetKey === change.sheetKey ? [...boundaries] : [];
  for (const reference of formulas.flatMap(referencesIn)) {
    if (!reference.area || findSheetKey(reference, origin) !== change.sheetKey) continue;
    for (const edge of EDGES[axis].filter((edge) => !reference.fixed[edge]))
      cuts.push(...boundaries.map((boundary) => (boundary - reference.area![edge] + start + size) % size));
  }
  return [...new Set(cuts)].sort((a, b) => a - b);
}

function cut(area: Area, axis: Axis, cuts: number[]): Area[] {
  const { first, last } = spanAlong(area, axis);
  const starts = [first, ...cuts.filter((at) => at > first && at <= last)];
  return starts.map((start, index) =>
    withSpan(area, axis, { first: start, last: (starts[index + 1] ?? last + 1) - 1 }),
  );
}

function regroup(rule: Group, origin: Origin, change: Change): Group[] {
  const isChangedSheet = origin.sheetKey === change.sheetKey;
  const [rowCuts, columnCuts] = [findCuts(rule, origin, change, 'rows'), findCuts(rule, origin, change, 'columns')];
  const pieces = rule.areas
    .flatMap((area) => cut(area, 'columns', columnCuts))
    .flatMap((area) => cut(area, 'rows', rowCuts));
  const groups = new Map<string, Group>();
  for (const piece of pieces) {
    const cell = isChangedSheet ? change.mapCell(piece.top, piece.left) : topLeft(piece);
    if (!cell) continue;
    const formulas = rule.formulas.map((formula) =>
      followChange(copyFormula(formula, rule.cell, topLeft(piece)), origin, change),
    );
    const key = formulas.map((formula) => formatFormula(copyFormula(formula, cell, FIRST_CELL))).join('\n');
    if (!groups.has(key)) groups.set(key, { areas: [], formulas, cell });
    groups.get(key)!.areas.push(...(isChangedSheet ? change.mapRegion(piece) : [piece]));
  }
  // A rule that stays whole keeps the shapes of its ranges, which cutting and joining may have changed.
  const whole = isChangedSheet ? rule.areas.flatMap((area) => change.mapRegion(area)) : rule.areas;
  return [...groups.values()]
    .map((group) => ({ ...group, areas: groups.size === 1 ? whole : joinNeighbours(group.areas) }))
    .filter(({ areas }) => areas.length > 0);
}

const isComparison = (part: XmlElement): boolean => part.name === 'cfRule' && COMPARISONS.has(part.get('type') ?? '');

/** Those that are copied from cell to cell. */
const findCopiedFormulas = (rule: XmlElement): XmlElement[] => {
  const fixed = rule.children().filter(isComparison).flatMap(findRuleFormulas);
  return findRuleFormulas(rule).filter((formula) => !fixed.includes(formula));
};

function writeRule(rule: XmlElement, { areas, formulas, cell }: Group): void {
  findCopiedFormulas(rule).forEach((element, index) => {
    element.text = formatFormula(copyFormula(formulas[index]!, cell, findAnchorCell(areas)));
  });
  setRegion(rule, areas);
}

/** A copy beside the rule, without its comparisons and the ids that must be unique. */
function duplicate(rule: XmlElement): XmlElement {
  const copy = rule.clone();
  copy.set(String.raw`[\w.-]+:uid`, undefined);
  for (const part of copy.children().filter(isComparison)) part.remove();
  for (const part of copy.descendants('cfRule')) part.set('id', undefined);
  const siblings = rule.parent!.children();
  rule.parent!.insert(copy, siblings[siblings.indexOf(rule) + 1]);
  rule.parent!.recount();
  return copy;
}

function followRule(rule: XmlElement, origin: Origin, changes: Changes): void {
  const comparisons = rule.children().filter(isComparison);
  for (const threshold of rule.descendants('cfvo')) followAttributes(threshold, ['val'], origin, changes);
  for (const formula of comparisons.flatMap(findRuleFormulas)) followText(formula, origin, changes);
  const areas = getRegion(rule);
  const formulas = findCopiedFormulas(rule).map(({ text }) => parseFormula(text));
  const references = formulas.flatMap(referencesIn);
  const sheetKeys = new Set([origin.sheetKey, ...references.map((reference) => findSheetKey(reference, origin))]);
  const steps = [...sheetKeys].flatMap((key) => changes(key).steps);
  if (areas.length === 0 || steps.length === 0) return;
  const whole = changes(origin.sheetKey).mapRegion(areas);
  if (references.length === 0) return setRegion(rule, whole);

  let groups: Group[] = [{ areas, formulas, cell: findAnchorCell(areas) }];
  for (const step of steps) groups = groups.flatMap((group) => regroup(group, origin, step));
  const keepsOnlyComparisons = groups.length > 1 && comparisons.length > 0;
  for (const group of groups.slice(keepsOnlyComparisons ? 0 : 1).toReversed()) writeRule(duplicate(rule), group);
  if (keepsOnlyComparisons) {
    for (const part of rule.children('cfRule')) if (!isComparison(part)) part.remove();
    setRegion(rule, whole);
  } else if (groups[0]) writeRule(rule, groups[0]);
  else removeWithEmptyParents(rule);
}

export function followInRules(sheet: Sheet, changes: Changes): void {
  for (const rule of findRules(sheet)) followRule(rule, { sheetKey: sheet.key }, changes);
}
