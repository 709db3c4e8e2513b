// What a workbook holds, as the reader sees it. The reader shares no XML code with the editor.
import { formatAddress, formatArea, valueOf, type Workbook } from '@eparse/workbook';

/** Each fact under a name that says where it stands, such as `value of Sales!B2`. */
export type Contents = Map<string, string>;

export const nameValue = (sheet: string, row: number, column: number): string =>
  `value of ${sheet}!${formatAddress(row, column)}`;

/** `placeRow` gives the row under which a sheet's value is listed. */
export function listValues({ sheets }: Workbook, placeRow = (_sheet: string, row: number): number => row): Contents {
  const contents: Contents = new Map();
  for (const { name, grid } of sheets) {
    grid.rows.forEach((row, line) => {
      for (let cell = grid.starts[line]!; cell < grid.starts[line + 1]!; cell++) {
        contents.set(nameValue(name, placeRow(name, row), grid.columns[cell]!), JSON.stringify(valueOf(grid, cell)));
      }
    });
  }
  return contents;
}

/** Values, formulas, comments, links, merges, declared tables and defined names. */
export function listContents(workbook: Workbook): Contents {
  const contents = listValues(workbook);
  for (const { name, annotations = [], merges, declaredTables } of workbook.sheets) {
    for (const { row, column, ...annotation } of annotations)
      contents.set(`annotation of ${name}!${formatAddress(row, column)}`, JSON.stringify(annotation));
    for (const merge of merges) contents.set(`merge ${name}!${formatArea(merge)}`, 'present');
    for (const table of declaredTables) contents.set(`table ${table.name}`, formatArea(table.area));
  }
  for (const { name, sheet, area } of workbook.definedNames) contents.set(`name ${name} on ${sheet}`, formatArea(area));
  return contents;
}

/** Describes the first fact that differs, without being allowed to, if any does. */
export function findDifference(
  before: Contents,
  after: Contents,
  mayDiffer: (fact: string) => boolean,
): string | undefined {
  for (const fact of new Set([...before.keys(), ...after.keys()])) {
    if (before.get(fact) !== after.get(fact) && !mayDiffer(fact))
      return `the ${fact} was ${before.get(fact) ?? 'absent'}, and is ${after.get(fact) ?? 'absent'}`;
  }
  return undefined;
}
