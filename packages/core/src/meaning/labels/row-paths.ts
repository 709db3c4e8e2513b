import type { RowsData, TableCells } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import type { RowReader } from '../../table/row-reader';
import { Body } from '../body';
import { createEntryReader, type Entry, type EntryReader } from './entry';
import { createLabelFinder, toLabel } from './label';
import { findLabelHabits, type LabelGroup } from './label-groups';
import { createLabelReader } from './label-reader';
import { type Branch, Outline } from './outline';
import { PathWriter } from './path-writer';
import { createRowHeaderFinder } from './row-header';

export type RowPaths = Pick<RowsData, 'steps' | 'paths' | 'headers'>;

/** Writes the path of a row. It is called for each row of the body in turn. */
type PathStep = (row: number) => void;

function addBranch(entries: Entry[], branch: Branch | undefined): void {
  if (!branch) return;
  addBranch(entries, branch.parent);
  entries.push(branch.entry);
}

function createLiteralWalker(table: TableCells, path: PathWriter): PathStep {
  const reader = createLabelReader(table, table.headerColumns);
  const readLabel = createLabelFinder(table.grid);
  return (row) => {
    for (const cell of reader.read(row).cells) path.addLabel(row, cell, readLabel(cell));
  };
}

/** Walks down a table, and writes the path of each row in turn. */
class PathWalker {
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
  /** The rows of the banners that hold. */
  private openBanners: number[] = [];
  private bannerRow = -1;
  /** Whether the banners stand inside the sections, and not the other way round. */
  private areBannersInner: boolean | undefined;
  /** The group of the last label, if that was a section. */
  private sectionGroup = -1;
  private followsGap = false;

  constructor(
    private readonly table: TableCells,
    private readonly path: PathWriter,
  ) {
    const habits = findLabelHabits(table, new Body(table));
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

  walk(row: number): void {
    const code = this.table.rowRoleCodes?.[row];
    if (code === RowRoleCode.Blank) {
      this.followsGap = true;
      return;
    }
    if (this.banners.has(row)) {
      this.enterBanner(row);
      return this.write([]);
    }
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
    if (innermost < 0 && code === RowRoleCode.Header) return;
    this.followsGap = false;
    // Rows with no label of their own belong to the section above them.
    if (innermost < 0) innermost = this.sectionGroup;
    const entries: Entry[] = [];
    for (let index = 0; index <= innermost; index++) addBranch(entries, this.branches[index]);
    this.write(entries);
  }

  /** The banners come first, but for the sections that they stand in. */
  private write(entries: Entry[]): void {
    const { path } = this;
    let banners = this.openBanners;
    for (const { row, cells, steps, isSection } of entries) {
      if (banners.length > 0 && !(isSection && row < this.bannerRow)) {
        for (const banner of banners) path.addBanner(banner, this.banners.get(banner)!);
        banners = [];
      }
      for (let step = 0; step < steps.length; step++) path.addLabel(row, cells[step]!, steps[step]!);
    }
    for (const banner of banners) path.addBanner(banner, this.banners.get(banner)!);
  }

  private startOutlines(): void {
    this.branches = [];
    this.outlines = this.groups.map(() => new Outline((entry) => this.spansBlock(entry)));
  }

  private enterBanner(row: number): void {
    this.areBannersInner ??= this.sectionGroup >= 0;
    const isSecondLine = row === this.bannerRow + 1 && this.openBanners.length > 0;
    // After two lines of banners, a single one replaces the lower.
    const kept = isSecondLine ? this.openBanners : this.banners.has(row + 1) ? [] : this.openBanners.slice(0, -1);
    this.openBanners = [...kept, row];
    this.bannerRow = row;
    if (!this.areBannersInner && this.sectionGroup < 0) this.startOutlines();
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

function createWalker(table: TableCells, path: PathWriter): PathStep {
  if (!table.nestedLabels) return createLiteralWalker(table, path);
  const walker = new PathWalker(table, path);
  return (row) => walker.walk(row);
}

/** The labels beside each row of the body, and the one that names it. */
export function findRowPaths(table: TableCells): RowPaths {
  const height = table.area.bottom - table.area.top + 1;
  const paths = new Int32Array(height).fill(-1);
  const headers = paths.slice();
  const path = new PathWriter(table);
  if (table.headerColumns > 0 || table.banners) {
    const walk = createWalker(table, path);
    const findHeader = createRowHeaderFinder(table);
    for (let row = table.headerRows; row < height; row++) {
      walk(row);
      headers[row] = path.stepOf(row, findHeader(row));
      paths[row] = path.end();
    }
  }
  return { steps: path.steps.finish(), paths, headers };
}
