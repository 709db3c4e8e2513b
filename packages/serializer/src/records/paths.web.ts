// What takes the place of paths.ts outside Node, where a file has a name but no place on a disk.

export const basename = (path: string): string => /([^/]*)\/*$/.exec(path)![1]!;

export const resolve = (path: string): string => path;

/** Decodes a URL's escapes. A stray `%` stays as it is. */
export const unescape = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
