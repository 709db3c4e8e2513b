import { Table } from '../table/table';
import { chooseColumns } from './choose-columns';
import { keepColumns } from './keep-columns';

/** The `columns` option, for a table that has already been read. Throws `no-such-column` if the table lacks one. */
export function selectColumns({ data }: Table, wanted: readonly string[]): Table {
  return new Table(keepColumns(data, chooseColumns([data], wanted).columns.get(data)!));
}
