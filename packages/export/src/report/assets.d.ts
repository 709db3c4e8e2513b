/** The folder `browser`, which `browser/build.mjs` turns into text before the package is bundled. */
declare module '#report-assets' {
  export const body: string;
  export const script: string;
  export const style: string;
}
