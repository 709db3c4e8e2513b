import type { Table } from '@eparse/core';
import { commonest, entryOf, groupBy, takeName } from '../collections';
import { type EditionPlan, planEditions } from '../editions/editions';
import { comparePeriods } from '../editions/order';
import type { Member } from '../families/likeness';
import type { Outline } from '../families/outline';
import { scaledValue } from '../figures';
import { cornerOf } from '../labels/captions';
import { BlockFollower } from '../lines/follow-blocks';
import { type Block, type Entry, type Line, nameOf, type Track } from '../lines/line';
import { readBlock } from '../lines/read-block';
import { findVariants } from '../lines/variants';
import type { Family, Series, SeriesFact } from './family';
import { MeasureReconciler } from './measures';
import { describeTracks, findBeginningsAndEnds, findLostPeriods, findReplacements } from './notices';

/** A family whose tables are known, but not yet read. */
export interface FamilyPlan {
  name: string;
  members: Member[];
}

export type BuiltFamily = Omit<Family, 'copies' | 'lacking'>;

/** A series while its facts are gathered. */
interface Draft {
  plan: FamilyPlan;
  /** Its owner and its variant, where it has them. */
  prefix: string[];
  row: Track;
  column: Track;
  vintages: SeriesFact[];
}

/** The first that has a label of its own: the oldest edition may be the one that has lost its header. */
const namingLine = ({ sightings }: Track): Line =>
  (sightings.find(({ line }) => line.repeat === null) ?? sightings[0]!).line;

function nameSeries({ plan, prefix, row, column }: Draft, taken: Map<string, number>): string {
  const lines = [namingLine(row), namingLine(column)];
  const name = [...prefix, ...lines.map(nameOf)].filter(Boolean).join(' / ') || plan.name;
  const isRepeat = lines.some(({ repeat }) => repeat !== null);
  const additions = isRepeat
    ? []
    : [...lines.flatMap(({ code, unit }) => [unit, code]), cornerOf(lines[0]!.block.table)].filter(
        (text) => text && !name.includes(text),
      );
  return takeName(taken, [name, ...additions.map((addition) => `${name} (${addition})`)]);
}

function toSeries(name: string, vintages: SeriesFact[], measures: MeasureReconciler): Series {
  // An edition that takes a row for a total is outvoted by the others.
  const role = commonest(vintages.map((fact) => fact.role))!;
  for (const fact of vintages) {
    fact.series = name;
    fact.role = role;
  }
  measures.reconcile(vintages);
  for (const fact of vintages) fact.scaled_value = scaledValue(fact);
  vintages.sort((one, other) => comparePeriods(one.period ?? '', other.period ?? ''));
  return { name, vintages, facts: vintages.filter(({ period }, index) => vintages[index + 1]?.period !== period) };
}

/** Gathers the facts of families that share tables, and so must be followed together. */
class Panel {
  private readonly followers = new Map<string, BlockFollower>();
  private readonly byTracks = new Map<Track, Map<Track, Draft>>();
  private readonly drafts: Draft[] = [];
  private readonly editionNames = new Map<Block, string>();

  constructor(private readonly planOf: ReadonlyMap<Outline, FamilyPlan>) {}

  add(edition: EditionPlan, tableOf: (outline: Outline) => Table): void {
    const follower = entryOf(this.followers, edition.owner, () => new BlockFollower());
    const plans = new Map(
      edition.tables.map((outline) => [readBlock(tableOf(outline), edition.period), this.planOf.get(outline)!]),
    );
    for (const layer of follower.follow([...plans.keys()])) {
      for (const [plan, blocks] of groupBy(layer, (block) => plans.get(block)!)) {
        const variants = findVariants(blocks);
        for (const block of blocks) {
          this.editionNames.set(block, edition.name);
          const prefix = [edition.owner, variants.get(block)?.name ?? ''];
          for (const entry of block.entries) this.addEntry(entry, follower, { plan, prefix }, edition.name);
        }
      }
    }
  }

  private addEntry(
    entry: Entry,
    follower: BlockFollower,
    place: Pick<Draft, 'plan' | 'prefix'>,
    edition: string,
  ): void {
    const [row, column] = [follower.sightingOf(entry.row).track, follower.sightingOf(entry.column).track];
    const byColumn = entryOf(this.byTracks, row, () => new Map());
    let draft = byColumn.get(column);
    if (!draft) {
      // A row stays in the family in which it began, also in an edition that has two tables in one.
      const { plan, prefix } = byColumn.values().next().value ?? place;
      byColumn.set(column, (draft = { plan, prefix, row, column, vintages: [] }));
      this.drafts.push(draft);
    }
    draft.vintages.push(
      Object.assign(entry.fact, { family: draft.plan.name, series: '', edition, scaled_value: null }),
    );
  }

  finish(plan: FamilyPlan, editionPlans: readonly EditionPlan[]): BuiltFamily {
    const drafts = this.drafts.filter((draft) => draft.plan === plan);
    const measures = new MeasureReconciler();
    const names = new Map<string, number>();
    const series = drafts.map((draft) => toSeries(nameSeries(draft, names), draft.vintages, measures));

    const withFacts = new Set(series.flatMap(({ vintages }) => vintages.map(({ edition }) => edition)));
    const editions = editionPlans
      .filter(({ name, tables }) => withFacts.has(name) || tables.some((outline) => this.planOf.get(outline) === plan))
      .map(({ name, source }) => ({ name, file: source.file }));
    const tracks = new Set(drafts.flatMap(({ row, column }) => [row, column]));
    return {
      name: plan.name,
      editions,
      periods: [...new Set(series.flatMap(({ facts }) => facts.flatMap(({ period }) => period ?? [])))].sort(),
      series,
      notices: [
        ...describeTracks(tracks, (block) => this.editionNames.get(block)!),
        ...measures.notices(),
        ...findLostPeriods(series),
        ...findReplacements(editionPlans),
        ...(this.followers.size > 1 ? [] : findBeginningsAndEnds(series, editions)),
      ],
    };
  }
}

export function buildFamilies(plans: readonly FamilyPlan[], tableOf: (outline: Outline) => Table): BuiltFamily[] {
  const panel = new Panel(
    new Map(plans.flatMap((plan) => plan.members.map(({ outline }) => [outline, plan] as const))),
  );
  const editions = planEditions(plans.flatMap(({ members }) => members));
  for (const edition of editions) panel.add(edition, tableOf);
  return plans.map((plan) => panel.finish(plan, editions));
}
