import { measureUnicodeWidth } from './unicode-width';

/** Latin, Greek and Cyrillic letters, punctuation and currency signs take a column each, and need no library to tell. */
const NARROW =
  /^[ -~\u00a0-\u00a8\u00aa-\u00ac\u00af-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u2030-\u203b\u20a0-\u20c0\u2212]*$/;
let graphemes: Intl.Segmenter | undefined;

/** The terminal columns that printable text takes. */
export function displayWidth(text: string): number {
  return NARROW.test(text) ? text.length : measureUnicodeWidth(text);
}

/** Cuts text that is wider than `width`, between characters, and marks the cut. Returns it with its width. */
export function cutTo(text: string, width: number): [string, number] {
  if (NARROW.test(text)) return [`${text.slice(0, width - 1)}…`, width];
  let [kept, used] = ['', 0];
  for (const { segment } of (graphemes ??= new Intl.Segmenter()).segment(text)) {
    const size = displayWidth(segment);
    if (used + size >= width) break;
    kept += segment;
    used += size;
  }
  return [`${kept}…`, used + 1];
}
