import type { Table } from '@eparse/core';
import { entryOf, groupBy } from '../collections';
import { type EditionPlan, planEditions } from '../editions/editions';
import type { Member } from '../families/likeness';
import type { Outline } from '../families/outline';
import { BlockFollower } from '../lines/follow-blocks';
import type { Block, Track } from '../lines/line';
import { readBlock } from '../lines/read-block';
import { findVariants } from '../lines/variants';
import type { Family, SeriesFact } from './family';
import { MeasureReconciler } from './measures';
import { describeTracks, findBeginningsAndEnds, findLostPeriods, findRebasings, findReplacements } from './notices';
import { type Draft, nameSeries, toSeries } from './series';

/** A family whose tables are known, but not yet read. */
export interface FamilyPlan {
  name: string;
  members: Member[];
}

export type BuiltFamily = Omit<Family, 'copies' | 'lacking'>;

type Place = Pick<Draft, 'family' | 'prefix'>;

/** Gathers the facts of families that share tables, and so must be followed together. */
class Panel {
  private readonly followers = new Map<string, BlockFollower>();
  /** A row stays where it began, also in an edition that has two tables in one. */
  private readonly rows = new Map<Track, Place & { byColumn: Map<Track, Draft> }>();
  private readonly drafts: Draft[] = [];
  private readonly editionOf = new Map<Block, EditionPlan>();

  constructor(private readonly familyOf: ReadonlyMap<Outline, string>) {}

  add(edition: EditionPlan, tableOf: (outline: Outline) => Table): void {
    const follower = entryOf(this.followers, edition.owner, () => new BlockFollower());
    const outlines = new Map(edition.tables.map((outline) => [readBlock(tableOf(outline), edition.period), outline]));
    for (const layer of follower.follow([...outlines.keys()])) {
      for (const [family, blocks] of groupBy(layer, (block) => this.familyOf.get(outlines.get(block)!)!)) {
        const variants = findVariants(blocks);
        for (const block of blocks) {
          this.editionOf.set(block, edition);
          this.addBlock(block, follower, { family, prefix: [edition.owner, variants.get(block)?.name ?? ''] });
        }
      }
    }
  }

  finish(name: string, editionPlans: readonly EditionPlan[]): BuiltFamily {
    const drafts = this.drafts.filter(({ family }) => family === name);
    const measures = new MeasureReconciler();
    const taken = new Map<string, number>();
    const series = drafts.map((draft) => toSeries(nameSeries(draft, taken), draft, measures));
    const periods = new Set<string>();
    for (const { facts } of series) for (const { period } of facts) if (period !== null) periods.add(period);

    const [rows, columns] = [new Set(drafts.map(({ row }) => row)), new Set(drafts.map(({ column }) => column))];
    const seen = new Set([...rows].flatMap(({ sightings }) => sightings.map(({ line }) => line.block)));
    const blocks = [...this.editionOf.keys()].filter((block) => seen.has(block));
    const withRows = new Set(blocks.map((block) => this.editionOf.get(block)));
    const nameEdition = (block: Block): string => this.editionOf.get(block)!.name;
    const own = editionPlans.filter(
      (plan) => withRows.has(plan) || plan.tables.some((table) => this.familyOf.get(table) === name),
    );
    const editions = own.map((plan) => ({ name: plan.name, file: plan.source.file }));
    const notices = [
      ...describeTracks([...rows, ...columns], nameEdition),
      ...findRebasings(blocks, nameEdition),
      ...measures.notices(),
      ...findLostPeriods(series),
      ...findReplacements(own),
      // An owner's series begin and end with that owner's files.
      ...(this.followers.size > 1 ? [] : findBeginningsAndEnds(series, editions)),
    ];
    return { name, editions, periods: [...periods].sort(), series, notices };
  }

  private addBlock(block: Block, follower: BlockFollower, place: Place): void {
    const edition = this.editionOf.get(block)!.name;
    for (const line of block.rows) {
      const row = follower.trackOf(line);
      const { family, prefix, byColumn } = entryOf(this.rows, row, () => ({ ...place, byColumn: new Map() }));
      for (const entry of line.entries) {
        const column = follower.trackOf(entry.column);
        let draft = byColumn.get(column);
        if (!draft) {
          draft = { family, prefix, row, column, vintages: [] };
          byColumn.set(column, draft);
          this.drafts.push(draft);
        }
        const fact = entry.fact as SeriesFact;
        fact.family = family;
        fact.series = '';
        fact.edition = edition;
        draft.vintages.push(fact);
      }
    }
  }
}

export function buildFamilies(plans: readonly FamilyPlan[], tableOf: (outline: Outline) => Table): BuiltFamily[] {
  const panel = new Panel(
    new Map(plans.flatMap(({ name, members }) => members.map(({ outline }) => [outline, name] as const))),
  );
  const editions = planEditions(plans.flatMap(({ members }) => members));
  for (const edition of editions) panel.add(edition, tableOf);
  return plans.map(({ name }) => panel.finish(name, editions));
}
