import {
  type DoubtCode,
  EparseError,
  indexInRule,
  type ReadOptions,
  type Rule,
  Table,
  type TableData,
  type TableRule,
} from '@eparse/core/internal';
import schema from '@eparse/core/eparse.schema.json';
import { formatArea, LAST_INDEX, parseArea, type Span } from '@eparse/workbook/internal';
import { needsRule, repeatedOptions } from '../../src/model/command';
import type { SheetTables } from '../../src/model/file-model';
import { chooseFrame, type Frame } from '../../src/model/frame';
import { tableModel } from '../../src/model/table-model';
import type { CleanForm, FileModel, PageSettings, Shape, SheetModel, TableModel } from '../../src/model/types';
import { runJob } from '../jobs/run-job';
import { HeldSheet, type RuleResult } from './held-sheet';
import { exactEntry, rangesOverlap, type TablePlan } from './table-plan';

/** How a table's clean form is shown. */
export interface View {
  shape: Shape;
  /** Values as the sheet shows them. */
  formatted: boolean;
}

/** For each plan, its table. Where the page lacks some of the sheet, a table may lie wholly in that part. */
type Reading = (TableData | undefined)[];

/** Only detection raises these, so a rule ends them. */
const DETECTION_DOUBTS: DoubtCode[] = ['low-confidence', 'numbers-left-out'];

const holdsNoCells = (range: string): EparseError =>
  new EparseError('no-such-range', `${range} holds no cells that this page has.`);

/**
 * A sheet on the page, with its tables as they have been corrected so far. Tables share the titles and notes between
 * them, so after each correction the whole sheet is read again, under the very rule that will be saved.
 */
export class EditableSheet {
  readonly held: HeldSheet;
  readonly foundPlans: readonly TablePlan[];
  plans: readonly TablePlan[];
  /** One for each of `plans`. */
  tables: TableModel[];
  /** The plans whose rules were copied or downloaded last. */
  savedPlans: readonly TablePlan[] | undefined;
  #frame: Frame | undefined;
  /** The models that came with the page do not describe the rows of a gap that has been opened since. */
  #isRevealed = false;
  /** Of the present plans, by whether the values are formatted. */
  #readings = new Map<boolean, Reading>();

  constructor(
    readonly file: FileModel,
    readonly model: SheetModel,
    readonly settings: PageSettings,
    parsed?: SheetTables,
  ) {
    this.held = new HeldSheet(parsed ?? model.cells!);
    this.plans = this.foundPlans = model.tables.map(({ range }, found) => ({ range, found }));
    this.tables = model.tables;
  }

  get isCorrected(): boolean {
    return this.plans !== this.foundPlans;
  }

  get frame(): Frame {
    return (this.#frame ??= chooseFrame(this.model.bounds, this.model.tables));
  }

  /** The rule that gives the present tables, without `files` and `sheet`. */
  get rule(): Rule {
    const rule = this.ruleWith(this.plans.map((plan) => exactEntry(this.model, plan)));
    if (!this.held.hasGaps) return rule;
    // With all the cells, the command line might count the headers otherwise than the page did.
    const tables = rule.tables!.map((entry, index) => {
      const { headerRows, headerColumns } = this.tables[index]!;
      return { ...entry, headerRows, headerColumns };
    });
    return { ...rule, tables };
  }

  foundTable({ found }: TablePlan): TableModel | undefined {
    return this.model.tables[found ?? -1];
  }

  /** Rejects, and changes nothing, if a plan gives no table or the reading is cancelled. */
  async setPlans(wanted: readonly TablePlan[]): Promise<void> {
    const plans = this.differsFromFound(wanted) ? wanted : this.foundPlans;
    const reading = plans !== this.foundPlans || this.#isRevealed ? await this.read(plans, false) : undefined;
    this.tables = reading ? plans.map((plan, index) => this.describe(plan, reading[index], plans)) : this.model.tables;
    this.plans = plans;
    this.#readings = new Map(reading && [[false, reading]]);
  }

  /** Draws more rows or columns. Only for a sheet that is held without gaps. */
  async reveal(axis: keyof Frame, spans: Span[]): Promise<void> {
    const reading = await this.currentReading(false);
    this.#frame = { ...this.frame, [axis]: spans.reduce((wider, span) => wider.including(span), this.frame[axis]) };
    this.#isRevealed = true;
    this.tables = this.plans.map((plan, index) => this.describe(plan, reading[index], this.plans));
  }

  /**
   * The rule that gives these tables. It keeps all else that the sheet's present rule says. The flags that the report
   * was made with become its options where a rule allows them, so that it gives what was shown.
   */
  ruleWith(tables: TableRule[], plans = this.plans): Rule {
    const { options: own = {}, aliases: earlier, ...rule } = this.model.rule ?? {};
    const given = Object.entries({ ...repeatedOptions(own), ...repeatedOptions(this.settings.read) });
    const options = given.filter(([name]) => name in schema.definitions.options.properties);
    const named = plans.reduce((all, { change }) => ({ ...all, ...change?.aliases }), { ...earlier });
    const aliases = Object.entries(named).filter(([, name]) => name !== '');
    return {
      ...(options.length > 0 && { options: Object.fromEntries(options) }),
      ...(aliases.length > 0 && { aliases: Object.fromEntries(aliases) }),
      ...rule,
      tables,
    };
  }

  apply(rule: Rule, extra: ReadOptions = {}): Promise<RuleResult> {
    const { path, format } = this.file;
    return this.held.apply(rule, { ...repeatedOptions(this.settings.read), fileName: path, ...extra }, format);
  }

  /** What a rule or the person has said of a table, the sheet's rule included. */
  given<Key extends keyof Rule & keyof TableRule>(plan: TablePlan, key: Key): TableRule[Key] {
    return exactEntry(this.model, plan)[key] ?? this.model.rule?.[key];
  }

  /** The cells that a typed range stands for. `A5:G` ends where its table does. */
  async closeRange(range: string): Promise<string> {
    const area = parseArea(range.trim());
    if (!area) throw new EparseError('no-such-range', `“${range}” is no range. Type one such as B2:F40.`);
    if (area.bottom !== LAST_INDEX && area.right !== LAST_INDEX) return formatArea(area);
    const [table] = (await this.apply(this.ruleWith([{ range: range.trim() }]))).tables;
    if (!table) throw holdsNoCells(range);
    return table.found.range;
  }

  /** One of the present tables, from the cells that are held. */
  async tableAt(index: number, formatted = false): Promise<TableData> {
    const { range } = this.plans[index]!;
    const table = (await this.currentReading(formatted))[index];
    if (!table) throw holdsNoCells(range);
    return table;
  }

  /** `isExact` is false where the form had to be worked out without some of the table's cells. */
  async cleanForm(index: number, view: View, signal?: AbortSignal): Promise<{ form: CleanForm; isExact: boolean }> {
    const [{ shape, formatted }, plan, model] = [view, this.plans[index]!, this.tables[index]!];
    const holdsAll = this.held.holdsAllOf(plan);
    const ready = shape === 'asFound' ? model.clean : model.shapes?.[shape];
    if (ready && !formatted) return { form: ready, isExact: holdsAll || model.shapes !== undefined };
    const table = await this.tableAt(index, formatted);
    const options = { label: `Shaping ${model.name}`, cells: this.held.cellCount, signal };
    return { form: await runJob('form', { table, shape }, options), isExact: holdsAll };
  }

  private differsFromFound(plans: readonly TablePlan[]): boolean {
    return plans.length !== this.foundPlans.length || plans.some(({ change }) => change);
  }

  private async currentReading(formatted: boolean): Promise<Reading> {
    const readings = this.#readings;
    if (!readings.has(formatted)) readings.set(formatted, await this.read(this.plans, formatted));
    return readings.get(formatted)!;
  }

  private async read(plans: readonly TablePlan[], formatted: boolean): Promise<Reading> {
    const extra = formatted ? { formatted } : {};
    const found = plans === this.foundPlans && !this.held.hasGaps ? await this.findAgain(extra) : undefined;
    if (found?.every(Boolean)) return found;
    const entries = plans.map((plan) => exactEntry(this.model, plan));
    const { tables } = await this.apply(this.ruleWith(entries, plans), extra);
    const byIndex = new Map(tables.map((table) => [indexInRule(table), table]));
    return plans.map((_, index) => byIndex.get(index));
  }

  /** Detection may know more of a table than its range says, so a sheet that is not corrected is detected again. */
  private async findAgain(extra: ReadOptions): Promise<Reading> {
    if (this.held.parsedTables && !extra.formatted) return this.held.parsedTables;
    const { headerRows, headerColumns, dense, nacount, excludeNested } = this.settings.read;
    const options = { headerRows, headerColumns, dense, nacount, excludeNested, ...extra };
    const { tables } = await this.apply(this.model.rule ?? {}, options);
    return this.foundPlans.map(({ range }) => tables.find(({ found }) => found.range === range));
  }

  private describe(plan: TablePlan, data: TableData | undefined, plans: readonly TablePlan[]): TableModel {
    const found = this.foundTable(plan);
    const { accept = [], ...change } = plan.change ?? {};
    // The model that came with the page was made from all the cells.
    if (found && this.held.hasGaps && Object.keys(change).length === 0) {
      const ended = [...DETECTION_DOUBTS, ...accept];
      return { ...found, doubts: found.doubts.filter(({ code }) => !ended.includes(code)) };
    }
    if (!data) throw holdsNoCells(plan.range);

    const entry = exactEntry(this.model, plan);
    const affects = (other: TablePlan): boolean =>
      other !== plan && (other.change?.range !== undefined || rangesOverlap(plan, other));
    // A command that gives a range reads the table beside the neighbours that are detected, not the corrected ones.
    const isByRule = needsRule(entry) || plans.some((other) => other.change?.aliases ?? affects(other));
    const extent = { ...data.found, range: plan.range };
    const model = tableModel(new Table(data), this.frame, this.settings, { entry, isByRule, extent });
    if (plans === this.foundPlans)
      return { ...found!, rows: model.rows, columns: model.columns, unitLists: model.unitLists };
    // A total does not add up without all of its rows.
    return this.held.holdsAllOf(plan) ? model : { ...model, doubts: [] };
  }
}
