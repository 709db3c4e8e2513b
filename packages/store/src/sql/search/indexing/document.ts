import { memoize } from '@eparse/core/internal';
import type { SearchDocument } from '../full-text-engine';
import { hashedTerm, isHashedTerm, labelTerm, MAX_LABEL_TOKENS, wordTerms } from '../text/terms';
import { isAscii, toStems } from '../text/tokens';

/** PostgreSQL refuses a document of a megabyte. The hashed terms of any text stay under that. */
const MAX_FIELD_BYTES = 80_000;

const MAX_KNOWN_TEXTS = 20_000;
const MAX_KNOWN_LENGTH = 200;

function readTerms(text: string): { words: string[]; label: string | null } {
  const stems = toStems(text);
  return {
    words: wordTerms(stems),
    label: stems.length > 0 && stems.length <= MAX_LABEL_TOKENS ? labelTerm(stems) : null,
  };
}

/** The tables of a file mostly repeat their labels. */
const readKnownTerms = memoize(MAX_KNOWN_TEXTS, readTerms);

/** The terms of some texts, by the field that they belong in. */
export class DocumentTerms {
  private readonly heading: Set<string>;
  private readonly labels: Set<string>;
  private readonly body: Set<string>;

  /** It starts with the terms of `shared`. */
  constructor(shared?: DocumentTerms) {
    this.heading = new Set(shared?.heading);
    this.labels = new Set(shared?.labels);
    this.body = new Set(shared?.body);
  }

  add(field: 'heading' | 'labels' | 'body', texts: Iterable<string | null>): this {
    for (const text of new Set(texts)) {
      if (!text) continue;
      const { words, label } = text.length <= MAX_KNOWN_LENGTH ? readKnownTerms(text) : readTerms(text);
      for (const term of words) this[field].add(term);
      if (label) this[field === 'body' ? 'labels' : 'heading'].add(label);
    }
    return this;
  }

  /** Adds terms as they are. */
  addTerms(terms: Iterable<string>): this {
    for (const term of terms) this.labels.add(term);
    return this;
  }

  /** Takes a few bytes a word, however many different words there are, but says nothing of whole labels. */
  addHashed(text: string): this {
    const stems = toStems(text);
    // An ASCII text has no Chinese or Japanese pairs, so its words need not be checked for them.
    for (const term of isAscii(text) ? stems : wordTerms(stems)) this.body.add(hashedTerm(term));
    return this;
  }

  toDocument(id: number): SearchDocument {
    const { heading, labels, body } = this;
    return {
      id,
      heading: joinTerms([...heading]),
      labels: joinTerms([...labels].filter((term) => !heading.has(term))),
      body: joinTerms([...body].filter((term) => !heading.has(term) && !labels.has(term))),
    };
  }
}

function joinTerms(terms: string[]): string {
  const joined = terms.join(' ');
  if (Buffer.byteLength(joined) <= MAX_FIELD_BYTES) return joined;
  return [...new Set(terms.map((term) => (isHashedTerm(term) ? term : hashedTerm(term))))].join(' ');
}
