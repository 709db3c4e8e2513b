import { COLON, EXCLAMATION, GREATER_THAN, LESS_THAN, QUESTION, SLASH, startsWith } from './bytes';

/** Deeper content is left to the scanner, which checks it against the limit of nesting. */
const MAX_DEPTH = 8;

/**
 * The position after the end tag of the element `name`, whose content starts at `start`. It only counts the marks
 * of tags, so it gives up, with -1, at a comment, at CDATA, and where a `/>` in a text has put the count out.
 */
export function findElementEnd(bytes: Uint8Array, start: number, name: string): number {
  const last = bytes.length - 1;
  let depth = 1;
  for (let at = start; at < last; at++) {
    const byte = bytes[at]!;
    if (byte > LESS_THAN) continue;
    if (byte === SLASH) {
      if (bytes[at + 1] === GREATER_THAN && --depth === 0) return -1;
    } else if (byte === LESS_THAN) {
      const next = bytes[++at];
      if (next !== SLASH) {
        if (next === EXCLAMATION || next === QUESTION || ++depth > MAX_DEPTH) return -1;
      } else if (--depth === 0) return passEndTag(bytes, at + 1, name);
    }
  }
  return -1;
}

/** The position after `name>` or `prefix:name>`, or -1 if something else stands at `start`. */
export function passEndTag(bytes: Uint8Array, start: number, name: string): number {
  let localStart = start;
  let end = start;
  for (; end < bytes.length && bytes[end] !== GREATER_THAN; end++) if (bytes[end] === COLON) localStart = end + 1;
  return end < bytes.length && end - localStart === name.length && startsWith(bytes, localStart, name) ? end + 1 : -1;
}
