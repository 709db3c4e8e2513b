import { EparseError, type ReadOptions, type Rule, type TableRule, Table } from '@eparse/core';
import { formatArea, LAST_INDEX, parseArea, type Span } from '@eparse/workbook';
import { cleanForm, inShape } from '../../src/model/clean-form';
import { foundExtent, repeatedOptions } from '../../src/model/command';
import type { SheetTables } from '../../src/model/file-model';
import { chooseFrame, type Frame } from '../../src/model/frame';
import { tableModel } from '../../src/model/table-model';
import type { CleanForm, FileModel, PageSettings, Shape, SheetModel, TableModel } from '../../src/model/types';
import { HeldSheet, type RuleResult } from './held-sheet';
import { closedEntry, type TablePlan } from './table-plan';

/** How a table's clean form is shown. */
export interface View {
  shape: Shape;
  /** Values as the sheet shows them. */
  formatted: boolean;
}

/** A sheet on the page, with its tables as they have been corrected so far. */
export class EditableSheet {
  readonly held: HeldSheet;
  readonly foundPlans: readonly TablePlan[];
  plans: readonly TablePlan[];
  /** Set once a gap has been opened. The models that came with the page do not describe the rows that were in it. */
  #widerFrame: Frame | undefined;
  #firstFrame: Frame | undefined;
  #models = new WeakMap<TablePlan, TableModel>();
  #foundTables: Table[] | undefined;

  constructor(
    readonly file: FileModel,
    readonly model: SheetModel,
    readonly settings: PageSettings,
    parsed?: SheetTables,
  ) {
    this.held = new HeldSheet(parsed ?? model.cells!);
    this.plans = this.foundPlans = model.tables.map((found) => ({ range: found.range, found }));
  }

  get isCorrected(): boolean {
    const { plans, foundPlans } = this;
    return plans.length !== foundPlans.length || plans.some(({ change }) => change);
  }

  get frame(): Frame {
    return this.#widerFrame ?? (this.#firstFrame ??= chooseFrame(this.model.bounds, this.model.tables));
  }

  get tables(): TableModel[] {
    return this.plans.map((plan) => this.describe(plan));
  }

  /** Draws more rows or columns. Only for a sheet that is held without gaps. */
  reveal(axis: keyof Frame, span: Span): void {
    this.#widerFrame = { ...this.frame, [axis]: this.frame[axis].including(span) };
    this.#models = new WeakMap();
  }

  /** The rule that gives these tables. It keeps all else that the sheet's present rule says. */
  ruleWith(tables: TableRule[]): Rule {
    const { options, ...rule } = this.model.rule ?? {};
    return { ...rule, ...(options && { options: repeatedOptions(options) }), tables };
  }

  apply(rule: Rule, extra: ReadOptions = {}): RuleResult {
    const { path, format } = this.file;
    return this.held.apply(rule, { ...repeatedOptions(this.settings.read), fileName: path, ...extra }, format);
  }

  /** The roles that a rule or the person has given to a table's rows. */
  givenRoles(plan: TablePlan): TableRule['roles'] {
    return closedEntry(plan).roles ?? this.model.rule?.roles;
  }

  /** The cells that a typed range stands for. `A5:G` ends where its table does. */
  closeRange(range: string): string {
    const area = parseArea(range);
    if (!area) throw new EparseError('no-such-range', `“${range}” is no range. Type one such as B2:F40.`);
    if (area.bottom !== LAST_INDEX && area.right !== LAST_INDEX) return formatArea(area);
    return foundExtent(this.readEntry({ range }).data).range;
  }

  /** Throws an `EparseError` for a plan that gives no table. */
  describe(plan: TablePlan): TableModel {
    if (!plan.change && !this.#widerFrame) return plan.found!;
    if (!this.#models.has(plan)) this.#models.set(plan, this.makeModel(plan));
    return this.#models.get(plan)!;
  }

  /** A plan's table, from the cells that are held. */
  read(plan: TablePlan, { shape, formatted }: View): Table {
    const found = plan.change || formatted ? undefined : this.findAgain(plan);
    return inShape(found ?? this.readEntry(closedEntry(plan), formatted), shape);
  }

  /** `isExact` is false where the form had to be worked out without some of the table's cells. */
  cleanForm(plan: TablePlan, view: View): { form: CleanForm; isExact: boolean } {
    const made = plan.change || view.formatted ? undefined : plan.found;
    const ready = view.shape === 'asFound' ? made?.clean : made?.shapes?.[view.shape];
    if (ready) return { form: ready, isExact: true };
    return { form: cleanForm(this.read(plan, view)), isExact: this.holdsAllOf(plan) };
  }

  holdsAllOf({ range }: TablePlan): boolean {
    const { top, left, bottom, right } = parseArea(range)!;
    const { missingRows, missingColumns } = this.held.coverage;
    return (
      !missingRows.some(({ first, last }) => first <= bottom && last >= top) &&
      !missingColumns.some(({ first, last }) => first <= right && last >= left)
    );
  }

  private readEntry(entry: TableRule, formatted = false): Table {
    const [table] = this.apply(this.ruleWith([entry]), formatted ? { formatted } : {}).tables;
    if (!table) throw new EparseError('no-such-range', `${entry.range} holds no cells that this page has.`);
    return table;
  }

  /** Detection may know more of a table than its range says, so a table that was not changed is found again. */
  private findAgain({ range }: TablePlan): Table | undefined {
    if (this.held.hasGaps) return undefined;
    const { headerRows, headerColumns, dense, nacount, excludeNested } = this.settings.read;
    this.#foundTables ??=
      this.held.parsedTables?.map((data) => new Table(data)) ??
      this.apply(this.model.rule ?? {}, { headerRows, headerColumns, dense, nacount, excludeNested }).tables;
    return this.#foundTables.find(({ data }) => foundExtent(data).range === range);
  }

  private makeModel(plan: TablePlan): TableModel {
    const table = this.read(plan, { shape: 'asFound', formatted: false });
    const extent = { ...foundExtent(table.data), range: plan.range };
    const model = tableModel(table, this.frame, this.settings, closedEntry(plan), extent);
    if (!plan.change) return { ...plan.found!, rows: model.rows, columns: model.columns, unitLists: model.unitLists };
    // A total does not add up without all of its rows.
    return this.holdsAllOf(plan) ? model : { ...model, doubts: [] };
  }
}
