// Ways to make a table's rows other than by reading a sheet.
import type { RowsData, TableData, TextsByRow } from './data';
import { ROW_ROLES, type RowRole } from './roles';
import { pickSpans } from './spans';
import { StepsBuilder } from './steps';

export interface RowDescription {
  place: number;
  role: RowRole;
  path: string[];
  header: string;
  unit: string | null;
}

/** Rows whose labels are known only as texts. */
export function toRowsData(rows: readonly RowDescription[]): RowsData {
  const steps = new StepsBuilder();
  const paths = Int32Array.from(rows, ({ path }, row) => steps.addPath(row, path));
  const headers = Int32Array.from(rows, ({ path, header }, row) =>
    header === (path.at(-1) ?? '') ? paths[row]! : steps.addPath(row, [header]),
  );
  return {
    places: Int32Array.from(rows, ({ place }) => place),
    roles: Uint8Array.from(rows, ({ role }) => ROW_ROLES.indexOf(role)),
    paths,
    headers,
    hidden: new Uint8Array(rows.length),
    units: rows.map(({ unit }) => unit),
    reasons: {},
    steps: steps.finish(),
  };
}

function pickTexts(texts: TextsByRow, kept: readonly number[]): TextsByRow {
  const picked: TextsByRow = {};
  kept.forEach((row, place) => {
    if (texts[row] !== undefined) picked[place] = texts[row];
  });
  return picked;
}

/** All that a table says of each row, for only the rows that are `kept`. */
export function pickRows({ rows, columns }: TableData, kept: readonly number[]): Pick<TableData, 'rows' | 'columns'> {
  const places = new Map(kept.map((row, place) => [row, place]));
  return {
    rows: {
      places: Int32Array.from(kept, (row) => rows.places[row]!),
      roles: Uint8Array.from(kept, (row) => rows.roles[row]!),
      paths: Int32Array.from(kept, (row) => rows.paths[row]!),
      headers: Int32Array.from(kept, (row) => rows.headers[row]!),
      hidden: Uint8Array.from(kept, (row) => rows.hidden[row]!),
      units: rows.units.length === 0 ? [] : kept.map((row) => rows.units[row] ?? null),
      reasons: pickTexts(rows.reasons, kept),
      steps: rows.steps,
    },
    columns: columns.map((column) => ({
      ...column,
      placeholders: pickTexts(column.placeholders, kept),
      flags: pickTexts(column.flags, kept),
      units: pickTexts(column.units, kept),
      fractions: pickSpans(column.fractions, kept),
      blankRecords: column.blankRecords.flatMap((row) => places.get(row) ?? []),
    })),
  };
}
