// What a workbook holds, as the reader sees it. The reader shares no XML code with the editor.
import { formatAddress, formatArea, type Value, valueOf, type Workbook } from '@eparse/workbook';

/** Each fact under a name that says where it stands, such as `value of Sales!B2`. */
export type Contents = Map<string, string>;

const RESULT = 'result';
/** An edit leaves a formula without a result where it cannot calculate the new one. */
const UNCALCULATED = 'uncalculated';
/** A result that was calculated again may differ from Excel's in its last digits. */
const RESULT_DIGITS = 10;

/** `placeRow` gives the row under which a sheet's value is listed. The workbook must have its annotations. */
export function listValues({ sheets }: Workbook, placeRow = (_sheet: string, row: number): number => row): Contents {
  const contents: Contents = new Map();
  for (const { name, grid, annotations = [], uncalculated = [] } of sheets) {
    const formulas = new Set(
      annotations.flatMap(({ row, column, formula }) => (formula ? formatAddress(row, column) : [])),
    );
    const setFact = (row: number, column: number, value: Value): void => {
      const isResult = formulas.has(formatAddress(row, column));
      const shown = isResult && typeof value === 'number' ? value.toPrecision(RESULT_DIGITS) : JSON.stringify(value);
      contents.set(`${isResult ? RESULT : 'value'} of ${name}!${formatAddress(placeRow(name, row), column)}`, shown);
    };
    grid.rows.forEach((row, line) => {
      for (let cell = grid.starts[line]!; cell < grid.starts[line + 1]!; cell++)
        setFact(row, grid.columns[cell]!, valueOf(grid, cell));
    });
    for (const { row, column } of uncalculated) setFact(row, column, UNCALCULATED);
  }
  return contents;
}

/** Values, formulas, comments, links, merges, declared tables and defined names. */
export function listContents(workbook: Workbook): Contents {
  const contents: Contents = new Map();
  for (const { name, annotations = [], merges, declaredTables } of workbook.sheets) {
    for (const { row, column, ...annotation } of annotations)
      contents.set(`annotation of ${name}!${formatAddress(row, column)}`, JSON.stringify(annotation));
    for (const merge of merges) contents.set(`merge ${name}!${formatArea(merge)}`, 'present');
    for (const table of declaredTables) contents.set(`table ${table.name}`, formatArea(table.area));
  }
  for (const { name, sheet, area } of workbook.definedNames) contents.set(`name ${name} on ${sheet}`, formatArea(area));
  return new Map([...contents, ...listValues(workbook)]);
}

/** Inserted rows may change a result, such as that of `ROW()`. */
export const withoutResults = (contents: Contents): Contents =>
  new Map([...contents].filter(([fact]) => !fact.startsWith(RESULT)));

/** Describes the first fact that differs, if any does. */
export function findDifference(before: Contents, after: Contents): string | undefined {
  for (const fact of new Set([...before.keys(), ...after.keys()])) {
    if (before.get(fact) !== after.get(fact) && after.get(fact) !== JSON.stringify(UNCALCULATED))
      return `the ${fact} was ${before.get(fact) ?? 'absent'}, and is ${after.get(fact) ?? 'absent'}`;
  }
  return undefined;
}
