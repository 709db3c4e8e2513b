import { hashContent } from './hash';
import { parserDigest } from './parser-digest';

/** These decide whether a file can be read, never what it gives. Any other option counts, also one added later. */
const NEUTRAL_OPTIONS = /^(password|fileName|downloadTimeoutSeconds|max[A-Z]\w+)$/;

const isDefault = (name: string, value: unknown): boolean =>
  value === undefined || value === false || (name === 'detector' && value === 'layout');

/** A detector counts by its code. The order of an object's keys says nothing, and a queue does not keep it. */
function toStableJson(_key: string, value: unknown): unknown {
  if (typeof value === 'function') return value.toString();
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A hash of all that decides a file's records, apart from its content: its options, its rules and the parser. */
export function hashOptions(options: object): string {
  const deciding = Object.entries(options).filter(
    ([name, value]) => !NEUTRAL_OPTIONS.test(name) && !isDefault(name, value),
  );
  return hashContent(JSON.stringify([parserDigest(), Object.fromEntries(deciding)], toStableJson));
}
