import { addTo, entryOf } from '../collections';
import { bagOfWords } from '../labels/spelling';
import type { Sighting } from './line';

/** Figures are looked for in this many of the latest line-ups that have their period. */
const REMEMBERED_LINE_UPS = 3;

/** A text that so many lines share tells nothing, and more are not filed under it. */
const MAX_NAMESAKES = 32;

const joined = (...parts: (string | number | null | undefined)[]): string => parts.join('\n');

/** The texts under which a line is filed. Lines are compared only if they share one. */
const FILING = {
  whole: ({ keys, codeKey, line }: Sighting): string => joined(codeKey, line.unit, line.repeat, ...keys),
  path: ({ keys, line }: Sighting): string => joined(line.repeat, ...keys),
  words: ({ variant, line }: Sighting): string => joined(variant, line.repeat, bagOfWords(line.wording)),
  identity: ({ identity }: Sighting): string => joined(identity[0], identity.slice(1).at(-1)),
  code: ({ codeKey, codeIdentity }: Sighting): string | null =>
    codeKey && joined(codeKey, codeIdentity.slice(1).at(-1)),
  content: ({ keys, line }: Sighting): string | null =>
    line.repeat === null
      ? null
      : joined(...keys, line.entries.map(({ fact }) => joined(fact.period, fact.value ?? fact.flag)).join()),
};

export type Filing = keyof typeof FILING;

/** The lines of earlier editions, indexed so that matching an edition takes no longer for there being many. */
export class KnownLines {
  /** For each text, the latest sighting of each track that was filed under it. */
  private readonly files = new Map<string, Sighting[]>();
  private readonly byPeriod = new Map<string | null, (readonly Sighting[])[]>();
  private readonly ownKeys = new Set<string>();
  latest: readonly Sighting[] = [];

  add(lineUp: readonly Sighting[]): void {
    this.latest = lineUp;
    const periods = new Set<string | null>();
    for (const sighting of lineUp) {
      this.ownKeys.add(sighting.identity[0]!);
      for (const { fact } of sighting.line.entries) periods.add(fact.period);
      for (const filing of Object.keys(FILING) as Filing[]) {
        const text = FILING[filing](sighting);
        if (text !== null) this.file(joined(filing, text), sighting);
      }
    }
    for (const period of periods) {
      const lineUps = entryOf(this.byPeriod, period, () => []);
      if (lineUps.unshift(lineUp) > REMEMBERED_LINE_UPS) lineUps.pop();
    }
  }

  hasLabel(key: string): boolean {
    return key !== '' && this.ownKeys.has(key);
  }

  filedAs(filing: Filing, sighting: Sighting): Sighting[] {
    return this.files.get(joined(filing, FILING[filing](sighting))) ?? [];
  }

  /** The lines of the same label or code whose outermost telling label, if they needed one, this line has too. */
  namesakes(filing: 'identity' | 'code', sighting: Sighting): Sighting[] {
    const [own] = filing === 'code' ? sighting.codeIdentity : sighting.identity;
    return [...new Set(['', ...sighting.context])].flatMap((outer) => this.files.get(joined(filing, own, outer)) ?? []);
  }

  /** The latest lines that have figures for any of these periods. */
  covering(periods: Iterable<string | null>): Sighting[] {
    return [...new Set([...periods].flatMap((period) => this.byPeriod.get(period) ?? []))].flat();
  }

  private file(text: string, sighting: Sighting): void {
    const filed = this.files.get(text);
    if (filed && filed.length > MAX_NAMESAKES) return;
    const former = filed?.findIndex(({ track }) => track === sighting.track) ?? -1;
    if (former >= 0) filed![former] = sighting;
    else addTo(this.files, text, sighting);
  }
}
