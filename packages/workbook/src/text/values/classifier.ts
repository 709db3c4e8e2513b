import { pooledText, type TextPool } from '../../grid/text-pool';
import type { TextOptions } from '../../workbook';
import { NumberShortcut } from './number-shortcut';
import { ValueParser } from './parser';
import { computeFlags, Form, type Classification, type ParsedText, setClassification } from './parsed-text';
import { classifyBoolean, classifyDate, classifyWord, startsLetter } from './shortcuts';

/** A prime, so that all bits of a hash count. */
const MAX_REMEMBERED = 65_521;
const MAX_HASHED_BYTES = 32;

interface Remembered extends Classification {
  /** The text's index in the pool. */
  text: number;
  parsed: ParsedText;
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
function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash >>> 2;
}

/** Classifies the texts of a pool: from their bytes where possible, else from a cache, else by parsing. */
export class TextClassifier {
  private readonly result: Classification = { form: Form.Word, flags: 0, value: NaN };
  private readonly parser: ValueParser;
  private readonly numbers: NumberShortcut;
  private readonly missing: Set<string>;
  /** By hash. A text replaces an earlier one. */
  private readonly remembered: (Remembered | undefined)[];

  constructor(
    private readonly texts: TextPool,
    options: TextOptions,
    cellCount: number,
  ) {
    this.remembered = new Array<Remembered | undefined>(Math.min(cellCount + 1, MAX_REMEMBERED));
    this.parser = new ValueParser(options);
    this.numbers = new NumberShortcut(options);
    this.missing = new Set(options.missingValues?.map((text) => text.trim()));
  }

  /** The result holds until the next call. */
  classify(text: number): Classification {
    const { result, missing, texts } = this;
    const { bytes, offsets } = texts;
    const start = offsets[text]!;
    const end = offsets[text + 1]!;
    if (missing.size > 0 && missing.has(pooledText(texts, text).trim())) {
      setClassification(result, Form.Placeholder, 0, 0);
      return result;
    }
    const isClassified = startsLetter(bytes[start]!)
      ? classifyBoolean(bytes, start, end, result) || classifyWord(bytes, start, end, result)
      : classifyDate(bytes, start, end, result) || this.numbers.classify(bytes, start, end, result);
    if (isClassified) return result;
    const { form, flags, value } = this.recall(text);
    setClassification(result, form, flags, value);
    return result;
  }

  /** A text's value under one of the conventions that fit it. */
  valueUnder(convention: number, text: number): number {
    return this.recall(text).parsed.values[convention]!;
  }

  private recall(text: number): Remembered {
    const { texts, remembered } = this;
    const start = texts.offsets[text]!;
    const end = texts.offsets[text + 1]!;
    const slot = hashBytes(texts.bytes, start, Math.min(end, start + MAX_HASHED_BYTES)) % remembered.length;
    const known = remembered[slot];
    if (known && isSameText(texts, text, known.text)) return known;

    const parsed = this.parser.parse(pooledText(texts, text));
    const flags = computeFlags(parsed);
    const value = parsed.values.find((each) => !Number.isNaN(each)) ?? 0;
    const found = { form: parsed.form, flags, value, text, parsed };
    // Words seldom repeat, and would push out the dates, which do.
    if (!known || known.form === Form.Word || parsed.form !== Form.Word) remembered[slot] = found;
    return found;
  }
}
