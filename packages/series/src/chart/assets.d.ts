/** The folder `browser`, which `browser/build.mjs` turns into text before the package is bundled. */
declare module '#page-assets' {
  export const pageStart: string;
  export const pageEnd: string;
}
