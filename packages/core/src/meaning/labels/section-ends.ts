// Where no indent shows how far a section goes, it ends at its total.
import { addTo } from '../../counting';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { findTotalWord, TotalWord } from '../words/totals';

interface Section {
  row: number;
  label: string;
  /** The line of the total that bears its name, and that of the first total under it. */
  named?: number;
  first?: number;
  /** Whether that first total bears another name, so that it may sum up only a part. */
  mayBePart?: boolean;
}

/** What a label names: `Total staff`, `STAFF:` and `Staff, total` all name the staff. */
export const toName = (label: string): string =>
  (
    label
      .toLowerCase()
      .replace(/\(.*\)/, '')
      .match(/\p{L}{3,}/gu) ?? []
  )
    .filter((word) => findTotalWord(word) !== TotalWord.Alone)
    .join(' ');

function listSections({ body, cells }: TableParts, codes: Uint8Array, labelOf: (line: number) => string): Section[] {
  const sums = new Map(cells.rowSums?.map((sum) => [sum.row, sum]));
  const sections: Section[] = [];
  const byName = new Map<string, Section>();
  for (let line = 0; line < body.length; line++) {
    const row = body.row(line);
    const latest = sections.at(-1);
    if (codes[row] === RowRoleCode.Section) {
      if (latest?.mayBePart && codes[body.row(line - 1)] === RowRoleCode.Total) latest.first = undefined;
      sections.push({ row, label: labelOf(line) });
      byName.set(toName(labelOf(line)), sections.at(-1)!);
    }
    if (codes[row] !== RowRoleCode.Total || !latest || codes[body.row(line - 1)] === RowRoleCode.Section) continue;
    const label = labelOf(line);
    const sum = sums.get(row);
    const isNamed = label === '' || findTotalWord(label) >= TotalWord.InPhrase || label.includes(latest.label);
    if ((sum && sum.last > row) || !isNamed) continue;
    const name = toName(label);
    const named = name === '' ? undefined : byName.get(name);
    if (named) named.named ??= line;
    else if (latest.first === undefined) [latest.first, latest.mayBePart] = [line, name !== ''];
  }
  return sections;
}

/** For each section that has a total, by its row: the row of that total. */
export function findSectionEnds(table: TableParts): Map<number, number> {
  const { body, cells } = table;
  const codes = cells.rowRoleCodes;
  const ends = new Map<number, number>();
  if (!codes?.includes(RowRoleCode.Section) || !codes.includes(RowRoleCode.Total)) return ends;
  const labelOf = (line: number): string => body.joinContents(line, cells.headerColumns);
  // A row that follows the total of several sections, such as a median, needs its section to tell it apart.
  const followers = new Map<string, number[]>();
  for (const { row, named, first } of listSections(table, codes, labelOf)) {
    const line = named ?? first;
    if (line === undefined || line + 1 === body.length) continue;
    ends.set(row, body.row(line));
    if (codes[body.row(line + 1)] !== RowRoleCode.Section) addTo(followers, labelOf(line + 1), row);
  }
  for (const rows of followers.values()) if (rows.length > 1) for (const row of rows) ends.delete(row);
  return ends;
}
