import type { Table } from '@eparse/core';
import { type Book, findTables, type TableTarget } from '@eparse/edit/internal/tables';
import { MAX_ROWS, toSheetName } from '@eparse/edit/internal/writing';
import { formatArea, readWorkbook, type Sheet, valueOf } from '@eparse/workbook';
import type { Rows } from '../rows';
import { hasOwnMark } from '../xlsx/own-workbook';
import { bestFit } from './alignment';
import { KnownSources } from './known-sources';

/** A title and notes may stand above a header. */
const MAX_HEADER_CANDIDATES = 10;

/** A row that may head all that stands under it on its sheet. */
interface HeaderCandidate {
  sheet: string;
  range: string;
  columns: string[];
}

/** The last comes first, since of equal fits `bestFit` takes the last. */
function findHeaderCandidates({ name, grid }: Sheet): HeaderCandidate[] {
  const { rows, starts, columns, bounds } = grid;
  if (!bounds) return [];
  return Array.from(rows.subarray(0, MAX_HEADER_CANDIDATES), (top, line) => {
    const names = new Array<string>(bounds.right + 1).fill('');
    for (let cell = starts[line]!; cell < starts[line + 1]!; cell++)
      names[columns[cell]!] = String(valueOf(grid, cell));
    return { sheet: name, range: formatArea({ ...bounds, top }), columns: names };
  }).reverse();
}

function readSources(table: Table): KnownSources {
  const names = table.columns.map(({ name }) => name);
  const [sources, reader] = [new KnownSources(names), table.reader()];
  for (let row = table.headerRows; sources.areNamed && row < table.height; row++)
    sources.add((name) => reader.read(row).value(names.indexOf(name)));
  return sources;
}

/** The tables of a workbook that rows are appended to. */
export class WorkbookTables {
  private headerCandidates: HeaderCandidate[] | undefined;

  private constructor(
    private readonly book: Book,
    private readonly bytes: Uint8Array,
    /** Those of the visible sheets. */
    readonly all: TableTarget[],
    /** Whether eparse wrote it, and no spreadsheet program has saved it since. */
    readonly isOwnWorkbook: boolean,
    private readonly sources: Map<TableTarget, KnownSources>,
  ) {}

  static async read(book: Book, bytes: Uint8Array): Promise<WorkbookTables> {
    const isOwnWorkbook = hasOwnMark(book.parts.archive);
    // eparse writes one table on a sheet, whatever blank rows and repeated headers that holds.
    const found = await findTables(book, bytes, isOwnWorkbook ? { detector: 'sheet', headerRows: 1 } : {});
    const visible = found.flatMap(({ table, target }) => (table.hidden ? [] : [target]));
    const sources = new Map(found.map(({ table, target }) => [target, readSources(table)]));
    return new WorkbookTables(book, bytes, visible, isOwnWorkbook, sources);
  }

  sourcesOf(table: TableTarget): KnownSources {
    return this.sources.get(table) ?? new KnownSources([]);
  }

  /** The table or sheet of the rows' name if its header fits, or else the table whose header fits best. */
  async choose({ name, columns }: Rows): Promise<TableTarget | undefined> {
    const names = [name.toLowerCase(), toSheetName(name).toLowerCase()];
    const withRoom = this.all.filter(({ endRow }) => endRow < MAX_ROWS);
    const choices = [
      withRoom.filter(({ sheet }) => names.includes(sheet.name.toLowerCase())),
      withRoom.filter((table) => names.includes(table.name.toLowerCase()) && table.name !== table.columns[0]),
      withRoom,
      this.all,
    ];
    return choices.map((tables) => bestFit(tables, columns)).find(Boolean) ?? this.chooseByHeaderRow(columns);
  }

  /** For a header that detection did not take for one, as in a sheet that has no rows under it yet. */
  private async chooseByHeaderRow(columns: readonly string[]): Promise<TableTarget | undefined> {
    const { book, bytes } = this;
    this.headerCandidates ??= (await readWorkbook(bytes)).sheets
      .filter(({ hidden }) => !hidden)
      .flatMap(findHeaderCandidates);
    const untouched = this.headerCandidates.filter(({ sheet }) => !book.worksheet(sheet).data.isChanged);
    const header = bestFit(untouched, columns);
    if (!header) return undefined;
    const [found] = await findTables(book, bytes, { sheets: [header.sheet], range: header.range, headerRows: 1 });
    if (found) this.all.push(found.target);
    return found?.target;
  }
}
