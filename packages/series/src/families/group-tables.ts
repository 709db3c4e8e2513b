import { addTo } from '@eparse/core/internal';
import { containment, countShared, dice, entryOf } from '../collections';
import type { Source } from '../editions/source';
import { labelKey } from '../labels/keys';
import { clash, likeness, type Member, MIN_LIKENESS, sharePeriods } from './likeness';

/** A table is compared with this many families, those that share most with it, and with their latest layouts. */
const MAX_CANDIDATES = 12;
const MAX_LAYOUTS = 16;
const CERTAIN_LIKENESS = 0.9;
/** A label that so many families have, such as `Total`, leads to none. */
const MAX_FAMILIES_OF_A_CLUE = 64;
/** A table holds another family's too if it has this share of that family's labels. */
const MIN_HELD_SHARE = 0.8;

/** The tables of one family. */
export interface Group {
  /** In the order of their editions. */
  members: Member[];
  /** The latest table of each layout that it has had. */
  layouts: Member[];
  /** The families with which some edition has it in one table. */
  joinedWith: Set<Group>;
}

interface Offer {
  member: Member;
  group: Group;
  /** The family's table that is most like the new one. */
  model: Member;
  score: number;
}

const cluesOf = ({ outline: { title, sheet, labels, prints } }: Member): (string | number)[] => [
  `title ${labelKey(title)}`,
  `sheet ${sheet}`,
  ...labels.keys(),
  ...prints,
];

const hasSameLayout = ({ outline: one }: Member, { outline: other }: Member): boolean =>
  one.title === other.title &&
  one.corner === other.corner &&
  dice(one.labels, other.labels) === Number(one.labels.size > 0);

/** Sorts tables into families, an edition at a time. A later edition never changes what was settled before it. */
export class TableGrouper {
  readonly groups: Group[] = [];
  private readonly index = new Map<string | number, Set<Group>>();
  /** For each family that the current file has, the offers that were taken. */
  private taken = new Map<Group, Offer[]>();

  add(source: Source, tables = source.tables): void {
    this.taken = new Map();
    const members = tables.map((outline) => ({ source, outline }));
    const placed = new Map<Member, Offer>();
    const accept = (offer: Offer): void => {
      placed.set(offer.member, offer);
      addTo(this.taken, offer.group, offer);
    };
    const offers = members.flatMap((member) => this.likelyOffersFor(member)).sort(bestFirst);
    for (const offer of offers) if (!placed.has(offer.member) && this.admits(offer)) accept(offer);
    for (const offer of placed.values()) this.remember(offer);

    // What is left may continue a table of this same file.
    for (const member of members.filter((member) => !placed.has(member))) {
      const offer =
        this.offersFor(member)
          .sort(bestFirst)
          .find((offer) => this.admits(offer)) ?? this.found(member);
      accept(offer);
      this.remember(offer);
    }
    for (const member of members) placed.get(member)!.group.members.push(member);
    for (const offer of placed.values()) this.noteJoined(offer);
  }

  private candidatesFor(member: Member): Group[] {
    const votes = new Map<Group, number>();
    for (const clue of cluesOf(member)) {
      const groups = this.index.get(clue);
      if (!groups || groups.size > MAX_FAMILIES_OF_A_CLUE) continue;
      for (const group of groups) votes.set(group, (votes.get(group) ?? 0) + 1 / groups.size ** 2);
    }
    return [...votes]
      .sort(([, one], [, other]) => other - one)
      .slice(0, MAX_CANDIDATES)
      .map(([group]) => group);
  }

  private offersFor(member: Member, isCompared: (model: Member) => boolean = () => true): Offer[] {
    return this.candidatesFor(member).flatMap((group) => {
      const offers = group.layouts
        .filter(isCompared)
        .map((model) => ({ member, group, model, score: likeness(member, model) }));
      return offers
        .sort(bestFirst)
        .slice(0, 1)
        .filter(({ score }) => score >= MIN_LIKENESS);
    });
  }

  /** Most tables have kept their title and their place, and need be compared with no others. */
  private likelyOffersFor(member: Member): Offer[] {
    const { title, sheet, periods, prints } = member.outline;
    const offers = this.offersFor(member, ({ outline }) => outline.title === title && outline.sheet === sheet);
    // Where no figure of a shared period is the same, the tables may have been renumbered.
    const isCertain = ({ score, model: { outline } }: Offer): boolean =>
      score >= CERTAIN_LIKENESS &&
      (periods.length === 0 || countShared(prints, outline.prints) > 0 || !sharePeriods(member.outline, outline));
    return title && offers.some(isCertain) ? offers : this.offersFor(member);
  }

  /** A family takes no two tables that clash, unless it has always had two in those places. */
  private admits({ member, group, model }: Offer): boolean {
    const keepsItsPlace =
      model.source !== member.source &&
      model.outline.sheet === member.outline.sheet &&
      model.outline.corner === member.outline.corner;
    return (this.taken.get(group) ?? []).every(
      (other) =>
        !clash(member.outline, other.member.outline) ||
        (keepsItsPlace && other.model !== model && !clash(model.outline, other.model.outline)),
    );
  }

  private found(member: Member): Offer {
    const group: Group = { members: [], layouts: [], joinedWith: new Set() };
    this.groups.push(group);
    return { member, group, model: member, score: 1 };
  }

  private remember({ member, group }: Offer): void {
    group.layouts = [member, ...group.layouts.filter((other) => !hasSameLayout(member, other))].slice(0, MAX_LAYOUTS);
    for (const clue of cluesOf(member)) entryOf(this.index, clue, () => new Set()).add(group);
  }

  /** Finds the families that shared a sheet with this table's, that the file seems to lack, and that lie within it. */
  private noteJoined({ member, group, model }: Offer): void {
    if (model.source === member.source) return;
    const { labels } = member.outline;
    const isWithin = ({ source, outline }: Member): boolean =>
      source === model.source &&
      outline.sheet === model.outline.sheet &&
      containment(outline.labels, labels) >= MIN_HELD_SHARE;
    for (const other of this.index.get(`sheet ${model.outline.sheet}`) ?? []) {
      if (this.taken.has(other) || !other.layouts.some(isWithin)) continue;
      group.joinedWith.add(other);
      other.joinedWith.add(group);
    }
  }
}

const bestFirst = (one: Offer, other: Offer): number => other.score - one.score;

/** Puts together the families that share a table in some edition. Their rows must be followed together. */
export function connected(groups: readonly Group[]): Group[][] {
  const left = new Set(groups);
  return groups.flatMap((first) => {
    const together = left.delete(first) ? [first] : [];
    for (const { joinedWith } of together) for (const other of joinedWith) if (left.delete(other)) together.push(other);
    return together.length > 0 ? [together] : [];
  });
}
