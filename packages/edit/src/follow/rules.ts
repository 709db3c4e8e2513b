// Conditional formats and validations. A rule's formulas are written for the top left of its cells, and are copied to
// the others. Where an edit leaves those copies unequal, the rule is split, as Excel splits it.
import type { Area, Position } from '@eparse/workbook';
import { type Axis, enclose, joinNeighbours, spanAlong, topLeft, WHOLE_SHEET, withSpan } from '../areas';
import type { Change } from '../changes/change';
import {
  copyFormula,
  followChange,
  formatFormula,
  type Formula,
  type Origin,
  parseFormula,
  pointsAtSheet,
  referencesIn,
} from '../formula/formula';
import type { Sheet } from '../sheet/sheet';
import { removeWithEmptyParents, type XmlElement } from '../xml/element';
import { followAttributes, getRegion, setRegion } from './attributes';

/** Cells whose formulas are copies of one another. */
interface Group {
  areas: Area[];
  formulas: Formula[];
  /** The cell that `formulas` are written for. */
  cell: Position;
}

const FIRST_CELL = { row: 0, column: 0 };
const EDGES = { rows: ['top', 'bottom'], columns: ['left', 'right'] } as const;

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
    if (!reference.area || !pointsAtSheet(reference, origin, change.sheetKey)) continue;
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
  return [...groups.values()].map((group) => ({ ...group, areas: joinNeighbours(group.areas) }));
}

function writeRule(rule: XmlElement, { areas, formulas, cell }: Group): void {
  findRuleFormulas(rule).forEach((element, index) => {
    element.text = formatFormula(copyFormula(formulas[index]!, cell, findAnchorCell(areas)));
  });
  setRegion(rule, areas);
}

/** A copy beside the rule, without the ids that must be unique. */
function duplicate(rule: XmlElement): XmlElement {
  const copy = rule.clone();
  copy.set(String.raw`[\w.-]+:uid`, undefined);
  for (const part of copy.descendants('cfRule')) part.set('id', undefined);
  const siblings = rule.parent!.children();
  rule.parent!.insert(copy, siblings[siblings.indexOf(rule) + 1]);
  rule.parent!.recount();
  return copy;
}

export function followInRules(sheet: Sheet, change: Change): void {
  const origin = { sheetKey: sheet.key };
  for (const rule of findRules(sheet)) {
    for (const threshold of rule.descendants('cfvo')) followAttributes(threshold, ['val'], origin, change);
    const areas = getRegion(rule);
    if (areas.length === 0) continue;
    const formulas = findRuleFormulas(rule).map(({ text }) => parseFormula(text));
    const [first, ...others] = regroup({ areas, formulas, cell: findAnchorCell(areas) }, origin, change);
    for (const group of others.toReversed()) writeRule(duplicate(rule), group);
    // A rule that stays whole keeps the shapes of its ranges, which cutting and joining may have changed.
    const whole = sheet.key === change.sheetKey ? areas.flatMap((area) => change.mapRegion(area)) : areas;
    if (first && whole.length > 0) writeRule(rule, others.length > 0 ? first : { ...first, areas: whole });
    else removeWithEmptyParents(rule);
  }
}
