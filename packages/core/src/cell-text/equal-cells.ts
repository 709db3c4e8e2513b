import { type Grid, holdsText } from '@eparse/workbook/internal';

/** Whether two cells of a grid hold the same value. It decodes no text. */
export function areEqualCells({ kinds, values, texts }: Grid, a: number, b: number): boolean {
  if (kinds[a] !== kinds[b]) return false;
  if (values[a] === values[b]) return true;
  if (!holdsText(kinds[a]!)) return false;
  const { bytes, offsets } = texts;
  const textA = values[a]! | 0;
  const textB = values[b]! | 0;
  const startA = offsets[textA]!;
  const startB = offsets[textB]!;
  const size = offsets[textA + 1]! - startA;
  if (size !== offsets[textB + 1]! - startB) return false;
  for (let byte = 0; byte < size; byte++) if (bytes[startA + byte] !== bytes[startB + byte]) return false;
  return true;
}
