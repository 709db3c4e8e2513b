import type { PlainCells } from './plain-cells';

/** A smaller sheet is not worth one more download. */
const MIN_BYTES = 2 ** 19;

export const loadShortcut = async (bytes: number): Promise<typeof PlainCells | undefined> =>
  bytes < MIN_BYTES ? undefined : (await import('./plain-cells')).PlainCells;
