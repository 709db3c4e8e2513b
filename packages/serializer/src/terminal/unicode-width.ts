type Measure = (text: string) => number;

let stringWidth: Measure | undefined;

/** The terminal columns that text of any script takes. In the browser build, the .web.ts file takes this one's place. */
export function measureUnicodeWidth(text: string): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and needed in the middle of a row
  stringWidth ??= (require('string-width') as { default: Measure }).default;
  return stringWidth(text);
}
