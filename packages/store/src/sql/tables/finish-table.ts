// Records, and the tables of older schemas, say less than a finished table does. The rest is read from their cells,
// as it would be from a file. What they do say stays.
import {
  type CellBlock,
  type Column,
  columnTypes,
  describeCells,
  pathTexts,
  ROW_ROLES,
  type RowRole,
  type RowsData,
  StepsBuilder,
  stepText,
  type TableData,
} from '@eparse/core/internal';
import { holdsText } from '@eparse/workbook/internal';

const SEPARATOR = ' / ';

export interface KnownRow {
  place: number;
  header: string;
  /** Its steps, joined. */
  path: string;
  /** Null before schema 1.1, and then so is the unit. */
  role: RowRole | null;
  unit: string | null;
  hidden?: boolean;
}

export interface KnownColumn extends Pick<Column, 'name' | 'path'>, Partial<Pick<Column, 'role' | 'unit'>> {
  place: number;
  header: string;
  hidden?: boolean;
}

export interface KnownTable extends CellBlock, Partial<Omit<TableData, keyof CellBlock | 'rows' | 'columns'>> {
  range: string;
  rows: KnownRow[];
  columns: KnownColumn[];
}

/** The steps of a joined path. A label may hold the separator itself, so the longest that is known goes first. */
export function splitPath(path: string, isLabel: (text: string) => boolean): string[] {
  const parts = path === '' ? [] : path.split(SEPARATOR);
  const steps: string[] = [];
  for (let start = 0, end; start < parts.length; start = end) {
    for (end = parts.length; end > start + 1 && !isLabel(parts.slice(start, end).join(SEPARATOR));) end--;
    steps.push(parts.slice(start, end).join(SEPARATOR));
  }
  return steps;
}

/** The stored paths and headers as steps. Those that the cells give know their label column, and so come first. */
function toSteps(known: KnownRow[], found: RowsData): Pick<RowsData, 'paths' | 'headers' | 'steps'> {
  const steps = new StepsBuilder(found.steps);
  /** The latest found step with each text, or -1 for a row's header that is none. */
  const labels = new Map<string, number>();
  const addStep = (parent: number, row: number, text: string): number => {
    const like = labels.get(text) ?? -1;
    if (like < 0) return steps.add(parent, row, -1, text);
    const { rows, columns, kinds, values } = found.steps;
    return steps.add(parent, rows[like]!, columns[like]!, holdsText(kinds[like]!) ? text : values[like]!, kinds[like]);
  };
  const [paths, headers] = [found.paths.slice(), found.headers.slice()];
  let next = 0;
  known.forEach(({ header, path }, row) => {
    if (!labels.has(header)) labels.set(header, -1);
    for (; found.steps.rows[next]! <= row; next++) labels.set(stepText(found.steps, next), next);
    if (pathTexts(found.steps, paths[row]!).join(SEPARATOR) !== path)
      paths[row] = splitPath(path, (text) => labels.has(text)).reduce((parent, text) => addStep(parent, row, text), -1);
    if (stepText(found.steps, headers[row]!) !== header) headers[row] = header === '' ? -1 : addStep(-1, row, header);
  });
  return { paths, headers, steps: steps.finish() };
}

export function finishTable({ rows, columns, ...known }: KnownTable): TableData {
  const found = describeCells(known);
  const types = columnTypes(
    known,
    found.columns.map(({ placeholders }) => placeholders),
  );
  const hasRoles = rows.some(({ role }) => role !== null);
  const { range, headerRows, headerColumns } = known;
  return {
    ...{ ...found, found: { range, headerRows, headerColumns }, doubts: [], ...known },
    columns: found.columns.map((column, index) => ({
      ...column,
      ...(hasRoles && { reason: null }),
      ...columns[index],
      type: types[index]!,
    })),
    rows: {
      ...found.rows,
      ...toSteps(rows, found.rows),
      places: Int32Array.from(rows, ({ place }) => place),
      hidden: Uint8Array.from(rows, ({ hidden }) => Number(hidden === true)),
      ...(hasRoles && {
        roles: Uint8Array.from(rows, ({ role }) => ROW_ROLES.indexOf(role ?? 'data')),
        units: rows.map(({ unit }) => unit),
        reasons: {},
      }),
    },
  };
}
