import type { SearchDocument } from '../../values';
import { addWordTerms, PAIR_CODES, SHORT_TERMS, spellPairs, spellTerms } from '../text/terms';

/** The weightiest first. */
export const Field = { Heading: 0, Labels: 1, Body: 2 } as const;
type Field = (typeof Field)[keyof typeof Field];
const FIELD_BITS = 2;
const FIELD_MASK = 2 ** FIELD_BITS - 1;

/** PostgreSQL refuses a document of a megabyte, so one with more terms than this gets short ones. */
const MAX_LONG_TERMS = 40_000;

/** Gathers the terms of a document. */
export class DocumentTerms {
  /** Each is a term and then its field, so that a term's least entry has its weightiest field. */
  private readonly entries: number[] = [];
  private readonly pairs: number[];

  /**
   * It starts with the terms of `shared`, as its least weighty. If it `isShort`, its own take a few bytes each, however
   * many different words there are, but say nothing of whole labels and pairs.
   */
  constructor(
    shared?: DocumentTerms,
    readonly isShort = false,
  ) {
    this.pairs = shared?.pairs.slice() ?? [];
    for (const entry of shared?.entries ?? []) this.addTerm(Field.Body, entry >> FIELD_BITS);
  }

  add(field: Field, text: string | null): void {
    if (!text) return;
    const { entries, isShort } = this;
    const start = entries.length;
    const label = addWordTerms(entries, text, this.pairs);
    for (let index = start; index < entries.length; index++)
      entries[index] = isShort ? toEntry(Field.Body, entries[index]! % SHORT_TERMS) : toEntry(field, entries[index]!);
    if (label >= 0 && !isShort) this.addTerm(field === Field.Body ? Field.Labels : Field.Heading, label);
  }

  addTerm(field: Field, term: number): void {
    this.entries.push(toEntry(field, term));
  }

  toDocument(id: number): SearchDocument {
    let fields = splitIntoFields(this.entries);
    if (fields[0].length + fields[1].length + fields[2].length > MAX_LONG_TERMS)
      fields = splitIntoFields(this.entries.map((entry) => entry % (SHORT_TERMS << FIELD_BITS)));
    const pairs = this.isShort ? null : spellPairs(listOnce(this.pairs));
    return { id, pairs, heading: spellTerms(fields[0]), labels: spellTerms(fields[1]), body: spellTerms(fields[2]) };
  }
}

const toEntry = (field: Field, term: number): number => (term << FIELD_BITS) | field;

function listOnce(pairs: number[]): number[] {
  const isListed = new Uint8Array(PAIR_CODES);
  const once: number[] = [];
  for (const pair of pairs) {
    if (isListed[pair] === 0) once.push(pair);
    isListed[pair] = 1;
  }
  return once;
}

const EMPTY = 2 ** 31 - 1;
/** Knuth's multiplier, which spreads short terms over a large table too. */
const SPREAD = 0x9e3779b1 | 0;

/** Each term once, in its weightiest field. Terms are hashes already, so a plain table is much faster than a `Map`. */
function splitIntoFields(entries: number[]): [number[], number[], number[]] {
  const slots = new Int32Array(2 << (32 - Math.clz32(entries.length))).fill(EMPTY);
  const mask = slots.length - 1;
  for (let index = 0; index < entries.length; index++) {
    const term = entries[index]! >> FIELD_BITS;
    let slot = Math.imul(term, SPREAD) >>> Math.clz32(mask);
    while (slots[slot] !== EMPTY && slots[slot]! >> FIELD_BITS !== term) slot = (slot + 1) & mask;
    slots[slot] = Math.min(slots[slot]!, entries[index]!);
  }
  const fields: [number[], number[], number[]] = [[], [], []];
  for (let slot = 0; slot <= mask; slot++)
    if (slots[slot] !== EMPTY) fields[slots[slot]! & FIELD_MASK]!.push(slots[slot]! >> FIELD_BITS);
  return fields;
}
