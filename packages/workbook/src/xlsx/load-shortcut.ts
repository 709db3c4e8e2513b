import { PlainCells } from './plain-cells';

/** The short way through a sheet of some bytes. `load-shortcut.web.ts` takes this file's place outside Node. */
export const loadShortcut: (bytes: number) => Promise<typeof PlainCells | undefined> = () =>
  Promise.resolve(PlainCells);
