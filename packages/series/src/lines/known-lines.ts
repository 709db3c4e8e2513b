import { entryOf } from '../collections';
import { bagOfWords } from '../labels/spelling';
import type { Sighting, Track } from './line';

/** Figures are looked for in this many of the latest line-ups that have their period. */
const REMEMBERED_LINE_UPS = 3;

/** A text that so many lines share tells nothing, and more are not filed under it. */
const MAX_NAMESAKES = 32;

const joined = (...parts: (string | number | null | undefined)[]): string => parts.join('\n');

/** The texts under which a line is filed. Lines are compared only if they share one. */
const FILING = {
  whole: ({ keys, codeKey, line }: Sighting): string => joined(codeKey, line.unit, line.repeat, ...keys),
  path: ({ keys, line }: Sighting): string => joined(line.repeat, ...keys),
  words: ({ variant, line }: Sighting): string | null => {
    const words = bagOfWords(line.wording);
    return words === '' ? null : joined(variant, words);
  },
  identity: ({ identity }: Sighting): string => joined(identity[0], identity.slice(1).at(-1)),
  code: ({ codeKey, codeIdentity }: Sighting): string | null =>
    codeKey && joined(codeKey, codeIdentity.slice(1).at(-1)),
};

export type Filing = keyof typeof FILING;

const wordingOf = (sighting: Sighting): string =>
  joined(FILING.whole(sighting), FILING.identity(sighting), FILING.code(sighting));

/** The lines of earlier editions, indexed so that matching an edition takes no longer for there being many. */
export class KnownLines {
  /** For each text, one sighting of each track that was filed under it. */
  private readonly files = new Map<Filing, Map<string, Sighting[]>>();
  private readonly filedWordings = new Map<Track, string>();
  private readonly byPeriod = new Map<string | null, (readonly Sighting[])[]>();
  private readonly ownKeys = new Set<string>();
  /** The latest lines are indexed only when they are needed, and those of the last edition never are. */
  private isIndexed = true;
  latest: readonly Sighting[] = [];

  add(lineUp: readonly Sighting[]): void {
    this.index();
    this.latest = lineUp;
    this.isIndexed = false;
  }

  hasLabel(key: string): boolean {
    return key !== '' && this.index().ownKeys.has(key);
  }

  filedAs(filing: Filing, sighting: Sighting): Sighting[] {
    return (
      this.index()
        .files.get(filing)
        ?.get(FILING[filing](sighting) ?? '') ?? []
    );
  }

  /** The lines of the same label or code whose outermost telling label, if they needed one, this line has too. */
  namesakes(filing: 'identity' | 'code', sighting: Sighting): Sighting[] {
    const [own] = filing === 'code' ? sighting.codeIdentity : sighting.identity;
    const file = this.index().files.get(filing);
    return file ? [...new Set(['', ...sighting.context])].flatMap((outer) => file.get(joined(own, outer)) ?? []) : [];
  }

  /** The latest lines that have figures for any of these periods. */
  covering(periods: Iterable<string | null>): Sighting[] {
    const { byPeriod } = this.index();
    return [...new Set([...periods].flatMap((period) => byPeriod.get(period) ?? []))].flat();
  }

  private index(): this {
    if (this.isIndexed) return this;
    this.isIndexed = true;
    const periods = new Set<string | null>();
    for (const sighting of this.latest) {
      for (const { fact } of sighting.line.entries) periods.add(fact.period);
      const wording = wordingOf(sighting);
      if (this.filedWordings.get(sighting.track!) === wording) continue;
      this.filedWordings.set(sighting.track!, wording);
      this.ownKeys.add(sighting.identity[0]!);
      for (const filing of Object.keys(FILING) as Filing[]) this.file(filing, sighting);
    }
    for (const period of periods) {
      const lineUps = entryOf(this.byPeriod, period, () => []);
      if (lineUps.unshift(this.latest) > REMEMBERED_LINE_UPS) lineUps.pop();
    }
    return this;
  }

  private file(filing: Filing, sighting: Sighting): void {
    const text = FILING[filing](sighting);
    if (text === null) return;
    const file = entryOf(this.files, filing, () => new Map<string, Sighting[]>());
    const filed = entryOf(file, text, (): Sighting[] => []);
    const former = filed.findIndex(({ track }) => track === sighting.track);
    if (former >= 0) filed[former] = sighting;
    else if (filed.length < MAX_NAMESAKES) filed.push(sighting);
  }
}
