import { trimmed } from '../grid/arrays';
import { CellKind, type Grid, holdsText, withContents } from '../grid/grid';
import { viewAsWords } from '../words';

/** The kind for text that the file marks as text. Inference passes over it, and no finished grid holds it. */
export const VERBATIM = CellKind.Blank;

/** Moves the texts that stayed text to a pool of their own, so that the file's bytes can be let go. */
export function compactTexts(grid: Grid): Grid {
  const { kinds, values } = grid;
  const { bytes, offsets } = grid.texts;
  // Room that stays unused costs no memory, and saves a pass to measure the texts.
  const ownBytes = new Uint8Array(bytes.length);
  const ownOffsets = new Uint32Array(kinds.length + 2);
  const [source, target] = [viewAsWords(bytes), viewAsWords(ownBytes)];
  let count = 0;
  let to = 0;
  for (let cell = 0; cell < kinds.length; cell++) {
    const kind = kinds[cell]!;
    if (kind === VERBATIM) kinds[cell] = CellKind.Text;
    else if (!holdsText(kind)) continue;
    const text = values[cell]! >>> 0;
    const end = offsets[text + 1]!;
    let from = offsets[text]!;
    for (; from + 4 <= end; from += 4, to += 4) target.setInt32(to, source.getInt32(from, true), true);
    while (from < end) ownBytes[to++] = bytes[from++]!;
    values[cell] = count++;
    ownOffsets[count] = to;
  }
  return withContents(grid, {
    texts: { bytes: trimmed(ownBytes, to), offsets: trimmed(ownOffsets, count + 2), count },
  });
}
