// A corrected sheet as a rule's tables. Each choice is tried with core's own code before it is made.
import { EparseError, indexInRule, type Rule, Table, type TableData, type TableRule } from '@eparse/core/internal';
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
} from '@eparse/workbook/internal';
import type { EditableSheet } from '../corrections/editable-sheet';
import { exactEntry, rangesOverlap, type TablePlan } from '../corrections/table-plan';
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
function listCandidates(sheet: EditableSheet, plan: TablePlan, index: number): Candidate[] {
  const { name, headerRows, headerColumns, columnNames, transposed } = sheet.tables[index]!;
  const area = parseArea(plan.range)!;
  const anchors = headerRows > 0 ? anchorTexts(sheet, plan) : [];
  const anchored = (range: string): TableRule[] => [...anchors.map((anchor) => ({ anchor, range })), { range }];
  const openPlaces = [
    ...(anchors.length > 0 && isAloneInItsRows(sheet, area) ? [{ anchor: anchors[0] }] : []),
    ...anchored(`${formatAddress(area.top, area.left)}:${columnLetters(area.right)}`),
  ];

  const own = exactEntry(sheet.model, plan);
  const givenName = plan.change?.name ?? sheet.foundTable(plan)?.tableRule?.name;
  // A table without a title or a header is called after its place, which a rule need not repeat.
  const foundName = name === `${sheet.model.name}!${plan.range}` ? '' : withoutPeriod(name);
  // A column without a header is named after its letter, which changes when the table moves.
  const expect = headerRows > 0 ? columnNames.filter((column) => !namesPeriod(column) && !/^[A-Z]$/.test(column)) : [];
  const common = {
    ...own,
    name: givenName || foundName || undefined,
    range: undefined,
    headerRows,
    headerColumns,
    expect: own.expect?.length ? own.expect : expect.length > 0 ? expect : undefined,
  };
  const candidates = (places: TableRule[], extraRows = 0): Candidate[] =>
    places.map((place) => ({ entry: { ...common, ...place }, extraRows }));
  const earlier = plan.change ? undefined : sheet.foundTable(plan)?.tableRule;
  return [
    ...(earlier ? [{ entry: earlier, extraRows: 0 }] : []),
    ...candidates(openPlaces),
    ...(transposed ? [] : candidates(openPlaces, MAX_FOOTER_ROWS)),
    ...candidates(anchored(plan.range)),
  ];
}

/** The tables that a rule gives on a sheet. None if it fails there. */
export async function tryRule(sheet: EditableSheet, rule: Rule): Promise<TableData[]> {
  try {
    return (await sheet.apply(rule)).tables;
  } catch (error) {
    if (error instanceof EparseError) return [];
    throw error;
  }
}

/** The candidate's entry, with roles for a footer that it reads. Undefined if `table`, which it gave, is not the plan's. */
function acceptCandidate(
  sheet: EditableSheet,
  plan: TablePlan,
  { entry, extraRows }: Candidate,
  table: TableData | undefined,
): TableRule | undefined {
  if (!table) return undefined;
  const { range } = table.found;
  if (range === plan.range) return entry;
  const [given, wanted] = [parseArea(range)!, parseArea(plan.range)!];
  const extra = given.bottom - wanted.bottom;
  if (formatArea({ ...given, bottom: wanted.bottom }) !== plan.range || extra < 0 || extra > extraRows)
    return undefined;
  if (sheet.plans.some((other) => other !== plan && rangesOverlap({ range }, other))) return undefined;
  const roles = findFooterRoles(new Table(table), wanted.bottom);
  if (!roles) return undefined;
  return Object.keys(roles).length > 0 ? { ...entry, roles: { ...sheet.given(plan, 'roles'), ...roles } } : entry;
}

function listCautions(entry: TableRule, plan: TablePlan, table: TableData | undefined): string[] {
  const { name, anchor, range = '', roles = {}, period, accept } = entry;
  const places = Object.keys(roles).filter((key) => /^(row \d+|column [A-Z]+)$/.test(key));
  const subject = name === undefined ? plan.range : `“${name}”`;
  const given = table && table.found.range;
  return [
    anchor === undefined && `${subject} cannot move: no text in its first row leads back to it.`,
    /\d$/.test(range) && `${subject} cannot grow: left open, its range would not end where it does now.`,
    given !== undefined &&
      given !== plan.range &&
      `${subject} is read as ${given}, so that it can grow. --data-only leaves out totals and the rows named under “roles”.`,
    places.length > 0 && `${subject} gives a role to ${places.join(', ')}, whatever stands there in another file.`,
    period !== undefined &&
      !/^[A-Z]+\d+$/i.test(String(period)) &&
      `${subject} has the period ${period} in every file. Give the cell that holds it instead.`,
    accept !== undefined && `${subject} accepts ${accept.join(' and ')} in every file.`,
  ].filter((caution) => caution !== false);
}

/** The rule for files like this one: each table may move and grow, as far as that still gives this sheet's tables. */
export async function flexibleRule(sheet: EditableSheet): Promise<SheetRule> {
  const choices = sheet.plans.map((plan, index) => ({ plan, candidates: listCandidates(sheet, plan, index) }));
  for (;;) {
    const entries = choices.map(({ candidates }) => candidates[0]!.entry);
    const given = new Map((await tryRule(sheet, sheet.ruleWith(entries))).map((table) => [indexInRule(table), table]));
    const accepted = choices.map(({ plan, candidates }, index) =>
      acceptCandidate(sheet, plan, candidates[0]!, given.get(index)),
    );
    const wrong = choices.filter(({ candidates }, index) => candidates.length > 1 && !accepted[index]);
    for (const { candidates } of wrong) candidates.shift();
    if (wrong.length > 0) continue;
    const tables = entries.map((entry, index) => accepted[index] ?? entry);
    const cautions = choices.flatMap(({ plan }, index) => listCautions(entries[index]!, plan, given.get(index)));
    return { rule: sheet.ruleWith(tables), cautions };
  }
}
