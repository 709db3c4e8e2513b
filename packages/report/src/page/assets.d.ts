/** The folder `browser`, which `browser/build.mjs` turns into text before the package is bundled. */
declare module '#report-assets' {
  /** The page up to its data. */
  export const pageStart: string;
  /** The page after its data. */
  export const pageEnd: string;
}
