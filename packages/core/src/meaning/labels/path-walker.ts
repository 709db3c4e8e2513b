import { RowRoleCode } from '../../table/roles';
import type { TableCells, TableParts } from '../table-parts';
import { type Entry, EntryReader } from './entry';
import { labelAt } from './label';
import type { LabelGroup, LabelHabits } from './label-groups';
import { LabelReader } from './label-reader';
import { type Branch, followsItsRows, Outline } from './outline';
import type { PathWriter } from './path-writer';

const YEAR = /(?:19|20)\d\d/;
const isCapitals = (text: string): boolean => text !== text.toLowerCase() && text === text.toUpperCase();

function addBranch(entries: Entry[], branch: Branch | undefined): void {
  if (!branch) return;
  addBranch(entries, branch.parent);
  entries.push(branch.entry);
}

/** Walks down a table, and writes the path of each row in turn. */
export class PathWalker {
  private readonly height: number;
  private readonly table: TableCells;
  private readonly reader: LabelReader;
  private readonly ahead: LabelReader;
  private readonly groups: LabelGroup[];
  private readonly entries: EntryReader;
  private readonly banners: Map<number, string>;
  /** The texts in the header of the label columns. A header row in the body that says something else opens a section. */
  private readonly cornerLabels = new Set<string>();
  /** For each total under its rows, the first of them. */
  private readonly firstSummed: Map<number, number>;
  private outlines: Outline[] = [];
  /** For each group of label columns, the label that holds. */
  private branches: (Branch | undefined)[] = [];
  /** For each group, the last row that had a label in it. */
  private readonly labelledRows: number[] = [];
  /** The rows of the banners that hold. */
  private openBanners: number[] = [];
  private bannerRow = -1;
  /** Whether the banners stand inside the sections, and not the other way round. */
  private areBannersInner: boolean | undefined;
  /** The group of the last label, if that was a section. */
  private sectionGroup = -1;
  private followsGap = false;

  constructor(
    parts: TableParts,
    private readonly habits: LabelHabits,
    private readonly path: PathWriter,
  ) {
    const table = (this.table = parts.cells);
    this.height = table.area.bottom - table.area.top + 1;
    this.groups = habits.groups;
    this.reader = new LabelReader(parts, parts.labelColumns);
    this.ahead = new LabelReader(parts, parts.labelColumns);
    this.entries = new EntryReader(parts, habits);
    this.banners = new Map(table.banners?.map(({ row, text }) => [row, text]));
    this.firstSummed = new Map(
      table.rowSums?.filter(({ row, last }) => last < row).map(({ row, first }) => [row, first]),
    );
    this.startOutlines();
    for (let row = 0; row < table.headerRows; row++) {
      for (const cell of this.ahead.read(row)) this.cornerLabels.add(labelAt(parts.body, cell));
      if (this.banners.has(row)) this.enterBanner(row);
    }
    this.enterCorner();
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
    const cells = this.reader.read(row);
    let innermost = -1;
    for (let index = 0; index < this.groups.length; index++) {
      const entry = this.entries.read(cells, row, this.groups[index]!, this.followsGap);
      if (!entry && (code ?? RowRoleCode.Data) <= RowRoleCode.Total) this.outlines[index]!.passRow();
      if (!entry || (code === RowRoleCode.Header && this.cornerLabels.has(entry.steps[0]!))) continue;
      this.enterLabel(index, entry);
      innermost = index;
      this.sectionGroup = entry.isSection ? index : -1;
    }
    if (innermost < 0 && code === RowRoleCode.Header) return;
    this.followsGap = false;
    if (innermost < 0 && this.sectionGroup < 0 && this.firstSummed.has(row))
      return this.write(this.listHeadingsOver(this.firstSummed.get(row)!));
    // Rows with no label of their own belong to the section above them.
    if (innermost < 0)
      innermost = this.habits.hasSecondRows && this.labelledRows[0] === row - 1 ? 0 : this.sectionGroup;
    const entries: Entry[] = [];
    for (let index = 0; index <= innermost; index++) addBranch(entries, this.findHolding(index, row));
    this.write(entries);
  }

  /** The sections and groups that have held since a row. A total with no label lies under those of its first part. */
  private listHeadingsOver(row: number): Entry[] {
    const entries: Entry[] = [];
    this.branches.forEach((branch, index) => {
      const isGroup = this.groups[index]!.groupsRows;
      while (branch && (branch.entry.row > row || !(isGroup || branch.entry.isSection))) branch = branch.parent;
      addBranch(entries, branch);
    });
    return entries;
  }

  /** The label of a group that holds in a row. A blank cell repeats a heading, or the label of a group of rows. */
  private findHolding(index: number, row: number): Branch | undefined {
    let branch = this.branches[index];
    if (!branch || this.labelledRows[index] === row) return branch;
    const { entry } = branch;
    // A total that is set in further than its rows does not lie under the last of them.
    const isSummed = !entry.isSection && !entry.isTotal && this.table.rowRoleCodes?.[row] === RowRoleCode.Total;
    if (entry.isLast ? !isSummed && !(followsItsRows(entry) && branch.endsGroup) : this.groups[index]!.groupsRows)
      return branch;
    while (branch && !branch.entry.isSection) branch = branch.parent;
    return branch;
  }

  /** Where the header comes again with another year or name in its corner, or after a total, the first corner heads its rows too. */
  private enterCorner(): void {
    const again = this.table.rowRoleCodes?.indexOf(RowRoleCode.Header, this.table.headerRows) ?? -1;
    if (again < 0 || this.table.headerRows === 0 || this.groups.length === 0) return;
    const [corner, other] = [0, again].map((row) =>
      this.entries.read(this.ahead.read(row), row, this.groups[0]!, false),
    );
    if (!corner || !other || this.cornerLabels.has(other.steps[0]!)) return;
    const labels = [corner.steps[0]!, other.steps[0]!];
    const followsTotal =
      this.table.rowRoleCodes!.subarray(0, again).findLast((code) => code !== RowRoleCode.Blank) === RowRoleCode.Total;
    if (followsTotal || labels.every((label) => YEAR.test(label)) || labels.every(isCapitals))
      this.enterLabel(0, corner);
  }

  /** The banners come first, but for the sections that they stand in. */
  private write(entries: Entry[]): void {
    const { path } = this;
    let lacksBanners = this.openBanners.length > 0;
    for (let index = 0; index < entries.length; index++) {
      const { row, cells, steps, isSection } = entries[index]!;
      if (lacksBanners && !(isSection && row < this.bannerRow)) {
        this.writeBanners();
        lacksBanners = false;
      }
      for (let step = 0; step < steps.length; step++) path.addLabel(row, cells[step]!, steps[step]!);
    }
    if (lacksBanners) this.writeBanners();
  }

  private writeBanners(): void {
    for (const row of this.openBanners) this.path.addBanner(row, this.banners.get(row)!);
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
    this.labelledRows[index] = entry.row;
    if (isRepeat) return;
    this.branches[index] = this.outlines[index]!.add(entry, entry.isSection && this.opensTwo(index, entry));
    // A new label ends those to its right.
    if (this.branches.length > index + 1) this.branches.length = index + 1;
  }

  /** Whether a section has another of the same depth right under it. */
  private opensTwo(index: number, { row, depth }: Entry): boolean {
    const codes = this.table.rowRoleCodes!;
    const next = codes[row + 1] === RowRoleCode.Blank ? row + 2 : row + 1;
    if (codes[next] !== RowRoleCode.Section) return false;
    return this.entries.read(this.ahead.read(next), next, this.groups[index]!, false)?.depth === depth;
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
