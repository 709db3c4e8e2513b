import { countShared, groupBy } from '../collections';
import { profileOf } from './compare-figures';
import {
  contradicts,
  fits,
  hasOtherCode,
  hasOtherMonth,
  hasOtherUnit,
  hasSameFigures,
  hasSameLabel,
  isOtherCrossing,
  isSameInPlace,
  isSameTotal,
  resemblance,
} from './evidence';
import type { Filing, KnownLines } from './known-lines';
import { isSerial, lastOf, type Sighting, type Track } from './line';

/** How many lines that have ended are looked through for one that has begun. */
const MAX_LOOK_AHEAD = 20;

export const stoodTogether = (one: Track, other: Track): boolean => countShared(one.lineUps, other.lineUps) > 0;

const contentOf = ({ keys, line }: Sighting): string =>
  JSON.stringify([keys, line.entries.map(({ fact }) => [fact.period, fact.value ?? fact.flag])]);

/** For each figure that only one owner has, its line. */
function soleOwners(lines: readonly Sighting[], ownerOf: (line: Sighting) => unknown): Map<number, Sighting | null> {
  const owners = new Map<number, Sighting | null>();
  for (const sighting of lines) {
    for (const print of profileOf(sighting.line).prints.keys()) {
      const owner = owners.get(print);
      if (owner === undefined) owners.set(print, sighting);
      else if (owner && ownerOf(owner) !== ownerOf(sighting)) owners.set(print, null);
    }
  }
  return owners;
}

/** Matches the lines of one edition with those known, by ever weaker evidence. No step guesses between two. */
class Matching {
  private readonly taken = new Set<Track>();
  private open: readonly Sighting[];
  private readonly trustsCodes: boolean;

  constructor(
    private readonly lines: readonly Sighting[],
    private readonly known: KnownLines,
  ) {
    this.open = lines;
    const codes = new Set(lines.map(({ codeKey }) => codeKey));
    this.trustsCodes = !lines.some((line) => this.isRenumbered(line, codes));
  }

  run(): void {
    const { known } = this;
    const filedAs = (filing: Filing) => (now: Sighting) => known.filedAs(filing, now);
    const unlessRepeated = (find: (now: Sighting) => Sighting[]) => (now: Sighting) =>
      now.line.repeat === null ? find(now).filter(({ line }) => line.repeat === null) : [];

    this.matchBy(unlessRepeated(filedAs('whole')));
    if (this.trustsCodes) this.matchBy(unlessRepeated((now) => this.withSameCode(now)));
    this.matchBy(unlessRepeated(filedAs('path')));
    const isPlausible = (now: Sighting, before: Sighting): boolean =>
      this.mayJoin(now, before) &&
      !hasOtherMonth(now, before) &&
      !isOtherCrossing(now, before) &&
      !contradicts(now, lastOf(before.track!));
    this.matchBy(
      unlessRepeated((now) => this.withSameLabel(now)),
      isPlausible,
    );
    this.matchBy(unlessRepeated(filedAs('words')), isPlausible);
    this.matchUnchangedRepeats();
    this.matchByFigures();
    this.matchInPlace();
    // Repeated labels that have moved keep their order.
    this.matchBy(filedAs('path'));
    this.matchLastTotal();
    this.beginTracks();
  }

  /** Whether a line's number now belongs to another label, or its label to another number. */
  private isRenumbered(now: Sighting, codes: ReadonlySet<string | null>): boolean {
    if (!isSerial(now.line)) return false;
    const namesakes = this.withSameLabel(now);
    if (namesakes.length === 0 || !namesakes.every((before) => hasOtherCode(now, before))) return false;
    return this.withSameCode(now).length > 0 || namesakes.some(({ codeKey }) => codes.has(codeKey));
  }

  private withSameCode(now: Sighting): Sighting[] {
    if (now.codeKey === null) return [];
    return this.known
      .namesakes('code', now)
      .filter((before) => fits(before.codeIdentity, now) && fits(now.codeIdentity, before));
  }

  private withSameLabel(now: Sighting): Sighting[] {
    return this.known
      .namesakes('identity', now)
      .filter((before) => fits(before.identity, now) && fits(now.identity, before));
  }

  private isFree(before: Sighting): boolean {
    return !this.taken.has(before.track!);
  }

  private mayJoin(now: Sighting, before: Sighting): boolean {
    return (
      this.isFree(before) &&
      !(this.trustsCodes && hasOtherCode(now, before)) &&
      !hasOtherUnit(now, lastOf(before.track!))
    );
  }

  private join(now: Sighting, track: Track): void {
    now.track = track;
    this.taken.add(track);
  }

  /**
   * Joins each line that has one candidate, if no other line wants it. Candidates that never stood together are one
   * line that a misread edition split, and the one that most editions have goes on.
   */
  private matchBy(find: (now: Sighting) => Sighting[], allows = this.mayJoin.bind(this)): void {
    const choose = (now: Sighting): Track | undefined => {
      const [best, ...others] = find(now)
        .filter((before) => allows(now, before))
        .map(({ track }) => track!)
        .sort((one, other) => other.sightings.length - one.sightings.length);
      return others.some((other) => other !== best && stoodTogether(other, best!)) ? undefined : best;
    };
    for (const [track, suitors] of groupBy(this.open, choose))
      if (track && suitors.length === 1) this.join(suitors[0]!, track);
    this.open = this.open.filter(({ track }) => !track);
  }

  /** Lines with the same labels and the same cells are as good as each other, so they are taken in order. */
  private matchUnchangedRepeats(): void {
    const repeats = this.open.filter(({ line }) => line.repeat !== null);
    if (repeats.length === 0) return;
    const waiting = groupBy(this.known.latest.filter((before) => this.isFree(before)).reverse(), contentOf);
    for (const now of repeats) {
      const before = waiting.get(contentOf(now))?.pop();
      if (before) this.join(now, before.track!);
    }
    this.open = this.open.filter(({ track }) => !track);
  }

  /** A figure that two lines of an edition share says nothing about either. */
  private matchByFigures(): void {
    const periods = new Set(this.open.flatMap(({ line }) => line.entries.map(({ fact }) => fact.period)));
    const earlier = this.known.covering(periods);
    if (!earlier.some((before) => this.isFree(before))) return;
    const owners = soleOwners(this.lines, (line) => line);
    const formerOwners = soleOwners(earlier, ({ track }) => track);
    const withSameFigures = (now: Sighting): Sighting[] => {
      const prints = [...profileOf(now.line).prints.keys()].filter((print) => owners.get(print));
      return [...new Set(prints.flatMap((print) => formerOwners.get(print) ?? []))];
    };
    this.matchBy(withSameFigures, (now, before) => this.isFree(before) && hasSameFigures(now, before));
  }

  /** The unmatched lines of an earlier edition that stood right after `anchor`, or at the top. */
  private endedAfter(anchor: Sighting | undefined): Sighting[] {
    const former = anchor && lastOf(anchor.track!);
    const start = former ? former.index + 1 : 0;
    const following = (former?.lineUp ?? this.known.latest).slice(start, start + MAX_LOOK_AHEAD);
    const end = following.findIndex((before) => !this.isFree(before));
    return end < 0 ? following : following.slice(0, end);
  }

  /** Calls `visit` for each unmatched line, with the nearest matched one before it. */
  private forEachOpen(visit: (now: Sighting, anchor: Sighting | undefined) => void): void {
    let anchor: Sighting | undefined;
    for (const now of this.lines) {
      if (!now.track) visit(now, anchor);
      if (now.track) anchor = now;
    }
    this.open = this.open.filter(({ track }) => !track);
  }

  private matchInPlace(): void {
    this.forEachOpen((now, anchor) => {
      const ended = this.endedAfter(anchor).filter(
        (before, _, all) => this.mayJoin(now, before) && isSameInPlace(now, before, all.length === 1),
      );
      const match = ended.find((before) => hasSameLabel(now, before)) ?? ended[0];
      if (match) this.join(now, match.track!);
    });
  }

  private matchLastTotal(): void {
    const ended = this.open.length === 1 ? this.known.latest.filter((before) => this.isFree(before)) : [];
    if (ended.length === 1 && this.lines.length > 2)
      this.matchBy((now) => ended.filter((before) => isSameTotal(now, before)));
  }

  /** Of the lines that begin where one has ended, only the one that resembles it most is worth a person's look. */
  private beginTracks(): void {
    const ended = this.known.latest.filter((before) => this.isFree(before));
    const pairs: { now: Sighting; before: Sighting; score: number }[] = [];
    this.forEachOpen((now, anchor) => {
      const inPlace = this.endedAfter(anchor);
      for (const before of [...inPlace, ...(ended.length <= MAX_LOOK_AHEAD ? ended : [])]) {
        const score = resemblance(now, before, inPlace.length === 1 && inPlace[0] === before);
        if (score > 0) pairs.push({ now, before, score });
      }
    });
    for (const now of this.open) now.track = { sightings: [], lineUps: new Set() };
    const suggested = new Set<Track>();
    for (const { now, before } of pairs.sort((one, other) => other.score - one.score)) {
      if (now.track!.resembles || suggested.has(before.track!)) continue;
      now.track!.resembles = before.track;
      suggested.add(before.track!);
    }
  }
}

/** Gives each line its track: that of a known line, or a new one. The lines are known from then on. */
export function followLines(lines: readonly Sighting[], known: KnownLines): void {
  new Matching(lines, known).run();
  for (const sighting of lines) {
    sighting.track!.sightings.push(sighting);
    sighting.track!.lineUps.add(lines);
  }
  known.add(lines);
}
