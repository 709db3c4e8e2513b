import { pooledText, type TextPool } from '../../grid/text-pool';
import type { TextOptions } from '../../workbook';
import { NumberShortcut } from './number-shortcut';
import { ValueParser } from './parser';
import { fitsOf, Form, type Glance, type Reading, setGlance } from './reading';
import { glanceAtBoolean, glanceAtDate, glanceAtWord, startsLetter } from './shortcuts';

/** A prime, so that all bits of a hash count. */
const MOST_REMEMBERED = 65_521;
const MOST_HASHED_BYTES = 32;

interface Remembered extends Glance {
  /** The text's place in the pool. */
  text: number;
  reading: Reading;
}

export function isSameText({ bytes, offsets }: TextPool, first: number, second: number): boolean {
  const start = offsets[first]!;
  const otherStart = offsets[second]!;
  const length = offsets[first + 1]! - start;
  if (length !== offsets[second + 1]! - otherStart) return false;
  for (let at = 0; at < length; at++) if (bytes[start + at] !== bytes[otherStart + at]) return false;
  return true;
}

/** FNV-1a. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash >>> 2;
}

/** Reads the texts of a pool: by a shortcut where one fits, else as an equal text was read, else by parsing. */
export class CellReader {
  private readonly glance: Glance = { form: Form.Word, fits: 0, value: NaN };
  private readonly parser: ValueParser;
  private readonly numbers: NumberShortcut;
  private readonly missing: Set<string>;
  /** By hash. A text takes the place of an earlier one. */
  private readonly remembered: (Remembered | undefined)[];

  constructor(
    private readonly texts: TextPool,
    options: TextOptions,
    cellCount: number,
  ) {
    this.remembered = new Array<Remembered | undefined>(Math.min(cellCount + 1, MOST_REMEMBERED));
    this.parser = new ValueParser(options);
    this.numbers = new NumberShortcut(options);
    this.missing = new Set(options.missingValues?.map((text) => text.trim()));
  }

  /** The result holds until the next call. */
  glanceAt(text: number): Glance {
    const { glance, missing, texts } = this;
    const { bytes, offsets } = texts;
    const start = offsets[text]!;
    const end = offsets[text + 1]!;
    if (missing.size > 0 && missing.has(pooledText(texts, text).trim())) {
      setGlance(glance, Form.Placeholder, 0, 0);
      return glance;
    }
    const isTold = startsLetter(bytes[start]!)
      ? glanceAtBoolean(bytes, start, end, glance) || glanceAtWord(bytes, start, end, glance)
      : glanceAtDate(bytes, start, end, glance) || this.numbers.glanceAt(bytes, start, end, glance);
    if (isTold) return glance;
    const { form, fits, value } = this.recall(text);
    setGlance(glance, form, fits, value);
    return glance;
  }

  /** A text's value under one of the conventions that fit it. */
  valueUnder(convention: number, text: number): number {
    return this.recall(text).reading.values[convention]!;
  }

  private recall(text: number): Remembered {
    const { texts, remembered } = this;
    const start = texts.offsets[text]!;
    const end = texts.offsets[text + 1]!;
    const place = hashOf(texts.bytes, start, Math.min(end, start + MOST_HASHED_BYTES)) % remembered.length;
    const known = remembered[place];
    if (known && isSameText(texts, text, known.text)) return known;

    const reading = this.parser.parse(pooledText(texts, text));
    const fits = fitsOf(reading);
    const value = reading.values.find((each) => !Number.isNaN(each)) ?? 0;
    const found = { form: reading.form, fits, value, text, reading };
    // Words seldom repeat, and would push out the dates, which do.
    if (!known || known.form === Form.Word || reading.form !== Form.Word) remembered[place] = found;
    return found;
  }
}
