import type { TableCells } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import type { RowReader } from '../../table/row-reader';
import { Body } from '../body';
import { findRowStructure } from '../roles/row-roles';
import { collectParts } from '../table-parts';
import { createEntryReader, type Entry, type EntryReader } from './entry';
import { toLabel } from './label';
import { findLabelHabits, type LabelGroup } from './label-groups';
import { createLabelReader } from './label-reader';
import { type Branch, Outline } from './outline';

type PathFinder = (row: number) => string[];

function addStep(path: string[], label: string): void {
  if (label !== '' && label !== path.at(-1)) path.push(label);
}

function addBranch(entries: Entry[], branch: Branch | undefined): void {
  if (!branch) return;
  addBranch(entries, branch.parent);
  entries.push(branch.entry);
}

function createLiteralFinder(table: TableCells): PathFinder {
  const reader = createLabelReader(table, table.headerColumns);
  return (row) => {
    const path: string[] = [];
    reader.read(row);
    for (let column = 0; column < table.headerColumns; column++) addStep(path, toLabel(reader.value(column)));
    return path;
  };
}

/** Walks down a table, and gives the path of each row in turn. */
class PathWalker {
  row: number;
  private readonly height: number;
  private readonly reader: RowReader;
  private readonly ahead: RowReader;
  private readonly groups: LabelGroup[];
  private readonly readEntry: EntryReader;
  private readonly banners: Map<number, string>;
  /** The texts in the header of the label columns. A header row in the body that says something else opens a section. */
  private readonly cornerLabels = new Set<string>();
  private outlines: Outline[] = [];
  /** For each group of label columns, the label that holds. */
  private branches: (Branch | undefined)[] = [];
  private bannerSteps: string[] = [];
  private bannerRow = -1;
  /** Whether the banners stand inside the sections, and not the other way round. */
  private areBannersInner: boolean | undefined;
  /** The group of the last label, if that was a section. */
  private sectionGroup = -1;
  private followsGap = false;

  constructor(private readonly table: TableCells) {
    const habits = findLabelHabits(table, new Body(table));
    this.row = table.headerRows;
    this.height = table.area.bottom - table.area.top + 1;
    this.groups = table.headerColumns > 0 ? habits.groups : [];
    this.reader = createLabelReader(table, Math.max(1, table.headerColumns));
    this.ahead = createLabelReader(table, Math.max(1, table.headerColumns));
    this.readEntry = createEntryReader(table, habits);
    this.banners = new Map(table.banners?.map(({ row, text }) => [row, text]));
    this.startOutlines();
    for (let row = 0; row < table.headerRows; row++) {
      for (const value of this.reader.read(row).values()) this.cornerLabels.add(toLabel(value));
      if (this.banners.has(row)) this.enterBanner(row);
    }
  }

  next(): string[] {
    const row = this.row++;
    const code = this.table.rowRoleCodes?.[row];
    if (code === RowRoleCode.Blank) {
      this.followsGap = true;
      return [];
    }
    if (this.banners.has(row)) return [...this.enterBanner(row)];
    this.reader.read(row);
    let innermost = -1;
    for (let index = 0; index < this.groups.length; index++) {
      const entry = this.readEntry(this.reader, row, this.groups[index]!, this.followsGap);
      if (!entry && (code ?? RowRoleCode.Data) <= RowRoleCode.Total) this.outlines[index]!.passRow();
      if (!entry || (code === RowRoleCode.Header && this.cornerLabels.has(entry.steps[0]!))) continue;
      this.enterLabel(index, entry);
      innermost = index;
      this.sectionGroup = entry.isSection ? index : -1;
    }
    if (innermost < 0 && code === RowRoleCode.Header) return [];
    this.followsGap = false;
    // Rows with no label of their own belong to the section above them.
    if (innermost < 0) innermost = this.sectionGroup;
    const entries: Entry[] = [];
    for (let index = 0; index <= innermost; index++) addBranch(entries, this.branches[index]);
    return this.toPath(entries);
  }

  /** The banners come first, but for the sections that they stand in. */
  private toPath(entries: Entry[]): string[] {
    const path: string[] = [];
    let bannerSteps = this.bannerSteps;
    for (const entry of entries) {
      if (bannerSteps.length > 0 && !(entry.isSection && entry.row < this.bannerRow)) {
        for (const step of bannerSteps) addStep(path, step);
        bannerSteps = [];
      }
      for (const step of entry.steps) addStep(path, step);
    }
    for (const step of bannerSteps) addStep(path, step);
    return path;
  }

  private startOutlines(): void {
    this.branches = [];
    this.outlines = this.groups.map(() => new Outline((entry) => this.spansBlock(entry)));
  }

  private enterBanner(row: number): string[] {
    const text = this.banners.get(row)!;
    this.areBannersInner ??= this.sectionGroup >= 0;
    const isSecondLine = row === this.bannerRow + 1 && this.bannerSteps.length > 0;
    // After two lines of banners, a single one replaces the lower.
    const kept = isSecondLine ? this.bannerSteps : this.banners.has(row + 1) ? [] : this.bannerSteps.slice(0, -1);
    this.bannerSteps = [...kept, text];
    this.bannerRow = row;
    if (!this.areBannersInner && this.sectionGroup < 0) this.startOutlines();
    return this.bannerSteps;
  }

  private enterLabel(index: number, entry: Entry): void {
    const current = this.branches[index]?.entry;
    const isInnermost = index === this.groups.length - 1;
    const isRepeat =
      (current?.cell === entry.cell || (!isInnermost && !entry.isSection && current?.depth === entry.depth)) &&
      current.steps.join() === entry.steps.join();
    if (isRepeat) return;
    this.branches[index] = this.outlines[index]!.add(entry, entry.isSection && this.opensTwo(index, entry));
    // A blank label repeats the one above it, until a column further left starts a new group.
    if (this.branches.length > index + 1) this.branches.length = index + 1;
  }

  /** Whether a section has another of the same depth right under it. */
  private opensTwo(index: number, { row, depth }: Entry): boolean {
    const codes = this.table.rowRoleCodes!;
    const next = codes[row + 1] === RowRoleCode.Blank ? row + 2 : row + 1;
    if (codes[next] !== RowRoleCode.Section) return false;
    return this.readEntry(this.ahead.read(next), next, this.groups[index]!, false)?.depth === depth;
  }

  /** Whether a total above its rows sums up all that follow it, as far as the next banner or section. */
  private spansBlock({ sum, row }: Entry): boolean {
    const codes = this.table.rowRoleCodes!;
    let before = row - 1;
    let after = sum!.last + 1;
    while (codes[before] === RowRoleCode.Blank) before--;
    while (codes[after] === RowRoleCode.Blank) after++;
    const isEdge = (other: number): boolean =>
      other < 0 || other >= this.height || codes[other]! >= RowRoleCode.Section;
    return isEdge(before) && isEdge(after);
  }
}

/** Data that was made before rows had roles still has its sections in its paths. */
function withRowRoles(table: TableCells): TableCells {
  if (table.headerColumnsFound !== undefined || table.rowRoleCodes) return table;
  return { ...table, rowRoleCodes: findRowStructure(collectParts(table)).codes };
}

/** Returns the function that gives the labels beside a body row, outermost first. Rows count the header rows. */
export function createRowPathFinder(cells: TableCells): PathFinder {
  if (cells.headerColumns === 0 && !cells.banners) return () => [];
  if (!cells.nestedLabels) return createLiteralFinder(cells);
  const table = withRowRoles(cells);
  let walker = new PathWalker(table);
  let path = [] as string[];
  // Going down needs no memory. The paths are kept only for a caller who goes back to a row other than the first.
  let kept: string[][] | undefined;
  return (row) => {
    if (row < walker.row - 1 && !kept) {
      if (row > table.headerRows) kept = [];
      walker = new PathWalker(table);
    }
    while (walker.row <= row) {
      path = walker.next();
      kept?.push(path);
    }
    return (kept?.[row - table.headerRows] ?? path).slice();
  };
}
