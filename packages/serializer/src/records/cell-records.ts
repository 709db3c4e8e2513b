import { CellKind, type CellRole, type Table } from '@eparse/core/internal';
import { basename, resolve, unescape } from './paths';
import { RecordReader } from './record-reader';

/** One cell with its labels. The fields up to `f_name` are Python eparse's. */
export interface CellRecord {
  /** The place in the table, from 0. */
  row: number;
  column: number;
  /** As Python prints it; a blank is `nan`. */
  value: string;
  /** As Python prints it: `<class 'str'>`. */
  type: string;
  c_header: string;
  r_header: string;
  excel_RC: string;
  name: string;
  sheet: string;
  f_name: string;
  c_path: string;
  r_path: string;
  /** The file's full path or URL; null where it is not known. */
  f_path: string | null;
  number: number | null;
  /** Every record that eparse gives has this and the next three. They are null if it was stored before they existed. */
  role?: CellRole | null;
  /** The table's title. */
  title?: string | null;
  /** As the sheet says it. The value is never scaled. */
  unit?: string | null;
  /** Whether its sheet, its row or its column is hidden. */
  hidden?: boolean | null;
}

const formatPythonClass = (name: string): string => `<class '${name}'>`;
const INT = formatPythonClass('int');
const TYPES: Record<CellKind, string> = {
  [CellKind.Blank]: formatPythonClass('float'),
  [CellKind.Number]: formatPythonClass('float'),
  [CellKind.Text]: formatPythonClass('str'),
  [CellKind.Boolean]: formatPythonClass('bool'),
  [CellKind.Date]: formatPythonClass('datetime.datetime'),
  [CellKind.Time]: formatPythonClass('datetime.time'),
  [CellKind.Duration]: formatPythonClass('datetime.timedelta'),
  [CellKind.Error]: formatPythonClass('str'),
};

export const pythonType = (kind: number, number: number): string =>
  kind === CellKind.Number && Number.isInteger(number) ? INT : TYPES[kind as CellKind];

const isUrl = (file: string): boolean => /^https?:\/\//i.test(file) && URL.canParse(file);

/** A record's `f_path`. Standard input, named `-`, has none. */
export const fullPathOf = (file: string | null): string | null =>
  file === null || file === '-' ? null : isUrl(file) ? file : resolve(file);

/** A record's `f_name`. */
export function fileNameOf(file: string | null): string {
  if (file === null || !isUrl(file)) return basename(file ?? '');
  const { pathname, host } = new URL(file);
  return unescape(basename(pathname)) || host;
}

/**
 * A record for every cell of a table, headers and blanks too, row by row.
 *
 * @example
 * for (const { r_path, c_path, number } of cellRecords(tables[0])) console.log(r_path, c_path, number);
 */
export function* cellRecords(table: Table): Generator<Required<CellRecord>> {
  const reader = new RecordReader(table);
  const { kinds, numbers } = reader.cells;
  const { rows, columns } = table.data;
  const [f_name, f_path] = [fileNameOf(table.file), fullPathOf(table.file)];
  for (let row = 0; row < table.height; row++) {
    const { rowLabels, columnLabels } = reader.read(row);
    for (let column = 0; column < table.width; column++) {
      yield {
        row,
        column,
        value: reader.value(column),
        type: pythonType(kinds[column]!, numbers[column]!),
        c_header: columnLabels[column]!.header,
        r_header: rowLabels.header,
        excel_RC: table.address(row, column),
        name: table.name,
        sheet: table.sheet,
        f_name,
        c_path: columnLabels[column]!.path,
        r_path: rowLabels.path,
        f_path,
        number: kinds[column] === CellKind.Number ? numbers[column]! : null,
        role: reader.role(column),
        title: table.title,
        unit: reader.unit(column),
        hidden: table.hidden || rows.hidden[row] === 1 || columns[column]!.hidden,
      };
    }
  }
}
