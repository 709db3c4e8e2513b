import { CellKind, type Grid, holdsText } from '../grid/grid';
import type { TextPool } from '../grid/text-pool';

/** The kind for text that the file marks as text. Inference passes over it, and no finished grid holds it. */
export const VERBATIM = CellKind.Blank;

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);

function emptyPoolFor({ kinds, values, texts: { offsets } }: Grid): TextPool {
  let count = 0;
  let length = 0;
  for (let cell = 0; cell < kinds.length; cell++) {
    if (kinds[cell] === VERBATIM) kinds[cell] = CellKind.Text;
    if (!holdsText(kinds[cell]!)) continue;
    const text = values[cell]! >>> 0;
    length += offsets[text + 1]! - offsets[text]!;
    count++;
  }
  return { bytes: Buffer.alloc(length), offsets: new Uint32Array(count + 2), count };
}

/** Moves the texts that stayed text to a pool of just their size, so that the file's bytes can be let go. */
export function withOwnTexts(grid: Grid): Grid {
  const { kinds, values } = grid;
  const { offsets } = grid.texts;
  const own = { ...grid, texts: emptyPoolFor(grid) };
  const [source, target, ownOffsets] = [viewOf(grid.texts.bytes), viewOf(own.texts.bytes), own.texts.offsets];
  for (let cell = 0, count = 0, to = 0; cell < kinds.length; cell++) {
    if (!holdsText(kinds[cell]!)) continue;
    const text = values[cell]! >>> 0;
    const end = offsets[text + 1]!;
    let from = offsets[text]!;
    for (; from + 4 <= end; from += 4, to += 4) target.setInt32(to, source.getInt32(from, true), true);
    while (from < end) target.setUint8(to++, source.getUint8(from++));
    values[cell] = count++;
    ownOffsets[count] = to;
  }
  return own;
}
