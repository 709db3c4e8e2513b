// A corrected sheet as a rule's tables. Each choice is tried with core's own code before it is made.
import { EparseError, type Rule, type TableRule, type Table } from '@eparse/core';
import schema from '@eparse/core/eparse.schema.json';
import {
  type Area,
  CellKind,
  columnLetters,
  forEachCell,
  formatAddress,
  formatArea,
  LAST_INDEX,
  parseArea,
  textOf,
} from '@eparse/workbook';
import type { EditableSheet } from '../corrections/editable-sheet';
import { closedEntry, rangesOverlap, type TablePlan } from '../corrections/table-plan';
import { foundExtent, repeatedOptions } from '../../src/model/command';
import { indexInRule } from '../../src/model/file-model';
import { findFooterRoles } from './footer';
import { namesPeriod, withoutPeriod } from './patterns';

/** A longer text is prose, and may well be reworded. */
const MAX_ANCHOR_LENGTH = 80;
const MAX_ANCHORS_TRIED = 3;
/** So many rows under a table, such as a total and a signature, may be read with it for the sake of an open range. */
const MAX_FOOTER_ROWS = 5;

export interface SheetRule {
  /** Without `files` and `sheet`. */
  rule: Rule;
  /** What the rule cannot do for the next file. */
  cautions: string[];
}

function inReadingOrder(plans: readonly TablePlan[]): TablePlan[] {
  const placed = plans.map((plan) => ({ plan, ...parseArea(plan.range)! }));
  return placed.sort((a, b) => a.top - b.top || a.left - b.left).map(({ plan }) => plan);
}

/** The flags that the report was made with go into the rule where it allows them, so that it gives what was shown. */
function completeRule(sheet: EditableSheet, tables: TableRule[]): Rule {
  const { options: own, transpose, rename, roles, expect } = sheet.ruleWith([]);
  const flags = Object.entries(repeatedOptions(sheet.settings.read)).filter(
    ([name]) => name in schema.definitions.options.properties,
  );
  const options = { ...own, ...Object.fromEntries(flags) };
  return { ...(Object.keys(options).length > 0 && { options }), transpose, rename, roles, expect, tables };
}

/** A table without a title or a header is called after its place, which a rule need not repeat. */
function findOwnName(sheet: EditableSheet, plan: TablePlan): string | undefined {
  const { name } = sheet.describe(plan);
  return name === `${sheet.model.name}!${plan.range}` ? undefined : name;
}

function exactEntry(sheet: EditableSheet, plan: TablePlan): TableRule {
  const { headerRows, headerColumns } = sheet.describe(plan);
  const { name, range, transpose, rename, roles, expect } = closedEntry(plan);
  // A name that the workbook declares is not found again from a range.
  const keptName = name ?? (plan.change ? undefined : findOwnName(sheet, plan));
  // The keys stand in the order in which they are written.
  return { name: keptName, anchor: undefined, range, headerRows, headerColumns, transpose, rename, roles, expect };
}

/** The rule for this very file: each table with the cells that it has now. */
export function exactRule(sheet: EditableSheet): SheetRule {
  const tables = inReadingOrder(sheet.plans).map((plan) => exactEntry(sheet, plan));
  return { rule: completeRule(sheet, tables), cautions: [] };
}

/** The texts in a table's first row that should be there next time too. */
function anchorTexts({ held }: EditableSheet, { range }: TablePlan): string[] {
  const area = parseArea(range)!;
  const { grid } = held.sheet;
  const texts: string[] = [];
  forEachCell(grid, { ...area, bottom: area.top }, (cell) => {
    if (grid.kinds[cell] === CellKind.Text) texts.push(textOf(grid, cell).trim().replace(/\s+/g, ' '));
  });
  return texts
    .filter((text) => /\p{L}/u.test(text) && text.length <= MAX_ANCHOR_LENGTH && !namesPeriod(text))
    .slice(0, MAX_ANCHORS_TRIED);
}

/** With nothing to its right, a table can take in new columns without taking in a neighbour. */
function isAloneInItsRows({ held }: EditableSheet, area: Area): boolean {
  let count = 0;
  forEachCell(held.sheet.grid, { ...area, left: area.right + 1, right: LAST_INDEX }, () => count++);
  return count === 0;
}

interface Candidate {
  entry: TableRule;
  /** How many rows it may read beyond the table's end. */
  extraRows: number;
}

/** The ways to say where a table is, from the one that allows most change to the one that allows none. */
function listCandidates(sheet: EditableSheet, plan: TablePlan): Candidate[] {
  const { headerRows, columnNames, transposed } = sheet.describe(plan);
  const area = parseArea(plan.range)!;
  const anchors = headerRows > 0 ? anchorTexts(sheet, plan) : [];
  const anchored = (range: string): TableRule[] => [...anchors.map((anchor) => ({ anchor, range })), { range }];
  const openPlaces = [
    ...(anchors.length > 0 && isAloneInItsRows(sheet, area) ? [{ anchor: anchors[0] }] : []),
    ...anchored(`${formatAddress(area.top, area.left)}:${columnLetters(area.right)}`),
  ];

  const own = closedEntry(plan);
  // A column without a header is named after its letter, which changes when the table moves.
  const expect = headerRows > 0 ? columnNames.filter((name) => !namesPeriod(name) && !/^[A-Z]$/.test(name)) : [];
  const common = {
    ...exactEntry(sheet, plan),
    name: own.name ?? (withoutPeriod(findOwnName(sheet, plan) ?? '') || undefined),
    range: undefined,
    expect: own.expect ?? (expect.length > 0 ? expect : undefined),
  };
  const candidates = (places: TableRule[], extraRows = 0): Candidate[] =>
    places.map((place) => ({ entry: { ...common, ...place }, extraRows }));
  const earlier = plan.change ? undefined : plan.found?.tableRule;
  return [
    ...(earlier ? [{ entry: earlier, extraRows: 0 }] : []),
    ...candidates(openPlaces),
    ...(transposed ? [] : candidates(openPlaces, MAX_FOOTER_ROWS)),
    ...candidates(anchored(plan.range)),
  ];
}

/** The tables that a rule gives on a sheet. None if it fails there. */
export function tryRule(sheet: EditableSheet, rule: Rule): Table[] {
  try {
    return sheet.apply(rule).tables;
  } catch (error) {
    if (error instanceof EparseError) return [];
    throw error;
  }
}

export const tableRanges = (tables: Table[]): string[] => tables.map(({ data }) => foundExtent(data).range);

/** The candidate's entry, with roles for a footer that it reads. Undefined if `table`, which it gave, is not the plan's. */
function acceptCandidate(
  sheet: EditableSheet,
  plan: TablePlan,
  { entry, extraRows }: Candidate,
  table: Table | undefined,
): TableRule | undefined {
  if (!table) return undefined;
  const { range } = foundExtent(table.data);
  if (range === plan.range) return entry;
  const [given, wanted] = [parseArea(range)!, parseArea(plan.range)!];
  const extra = given.bottom - wanted.bottom;
  if (formatArea({ ...given, bottom: wanted.bottom }) !== plan.range || extra < 0 || extra > extraRows)
    return undefined;
  if (sheet.plans.some((other) => other !== plan && rangesOverlap({ range }, other))) return undefined;
  const roles = findFooterRoles(table, wanted.bottom);
  if (!roles) return undefined;
  return Object.keys(roles).length > 0 ? { ...entry, roles: { ...sheet.givenRoles(plan), ...roles } } : entry;
}

function listCautions({ name, anchor, range = '' }: TableRule, plan: TablePlan, table: Table | undefined): string[] {
  const subject = name === undefined ? plan.range : `“${name}”`;
  const given = table && foundExtent(table.data).range;
  return [
    anchor === undefined && `${subject} cannot move: no text in its first row leads back to it.`,
    /\d$/.test(range) && `${subject} cannot grow: left open, its range would not end where it does now.`,
    given !== undefined &&
      given !== plan.range &&
      `${subject} is read as ${given}, so that it can grow. --data-only leaves out totals and the rows named under “roles”.`,
  ].filter((caution) => caution !== false);
}

/** The rule for files like this one: each table may move and grow, as far as that still gives this sheet's tables. */
export function flexibleRule(sheet: EditableSheet): SheetRule {
  const choices = inReadingOrder(sheet.plans).map((plan) => ({ plan, candidates: listCandidates(sheet, plan) }));
  for (;;) {
    const entries = choices.map(({ candidates }) => candidates[0]!.entry);
    const given = new Map(
      tryRule(sheet, completeRule(sheet, entries)).map((table) => [indexInRule(table.data), table]),
    );
    const accepted = choices.map(({ plan, candidates }, index) =>
      acceptCandidate(sheet, plan, candidates[0]!, given.get(index)),
    );
    const wrong = choices.filter(({ candidates }, index) => candidates.length > 1 && !accepted[index]);
    for (const { candidates } of wrong) candidates.shift();
    if (wrong.length > 0) continue;
    const tables = entries.map((entry, index) => accepted[index] ?? entry);
    const cautions = choices.flatMap(({ plan }, index) => listCautions(entries[index]!, plan, given.get(index)));
    return { rule: completeRule(sheet, tables), cautions };
  }
}
