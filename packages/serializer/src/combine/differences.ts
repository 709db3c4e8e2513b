import type { Table, Warning } from '@eparse/core';

const MAX_LISTED = 3;

/** A column of the combined table, and what each table that has it calls it, by the table's index. */
export interface ColumnOrigin {
  name: string;
  spellings: Map<number, string>;
}

export const describePlace = ({ file, sheet, range }: Table): string =>
  `${file === null ? '' : `${file} `}${sheet}!${range}`;

const listed = (items: string[]): string =>
  items.slice(0, MAX_LISTED).join(', ') + (items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : '');

/** A warning for each column that only some tables have, and for each that they spell differently. */
export function headerDifferences(origins: ColumnOrigin[], tables: readonly Table[]): Warning[] {
  const messages = origins.flatMap(({ name, spellings }) => {
    const found: string[] = [];
    const column = `the column ${JSON.stringify(name)}`;
    if (spellings.size < tables.length) {
      const share = `${spellings.size} of ${tables.length} tables`;
      if (2 * spellings.size <= tables.length)
        found.push(
          `${column} is in only ${share} (${listed(tables.filter((_, index) => spellings.has(index)).map(describePlace))}), and blank for the rest.`,
        );
      else {
        const without = tables.filter((_, index) => !spellings.has(index));
        found.push(`${column} is in ${share}, and blank for ${listed(without.map(describePlace))}.`);
      }
    }
    const others = [...new Set(spellings.values())].filter((spelling) => spelling !== name);
    if (others.length > 0) found.push(`${column} also takes ${listed(others.map((other) => JSON.stringify(other)))}.`);
    return found;
  });
  return messages.map((message) => ({ code: 'headers-differ', message }));
}
