/** What is left of a name without case, spacing, invisible characters and Unicode's spelling variants. */
export const columnKey = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]+/gu, '')
    .toUpperCase()
    .toLowerCase();
