import type { Table } from '@eparse/core';
import { CellKind, type LooseText, pythonValue } from '@eparse/core/internal';
import { pythonType } from '@eparse/serializer/internal';
import { parseArea } from '@eparse/workbook';
import { eq, sql } from 'drizzle-orm';
import type { SaveOptions } from '../../../store';
import type { Session } from '../../driver';
import { bulkLoad, now, run, select } from '../../statements';
import { chosenSheets, isNarrowed } from '../../write/scope';
import { HiddenBy, isIndexed, type LooseCell, looseCells, MAX_FILE_BLOCKS, toDocumentId } from '../loose-cells';
import type { WriteSession } from '../search-index';
import { DocumentTerms, Field } from './document';

/** A file's tables, just after they were loaded. */
interface SavedFile {
  id: number;
  /** Whether it had no entry before this save. */
  isNew: boolean;
  name: string;
  tables: readonly Table[];
  options: SaveOptions;
}

/** A block ends with the row in which it reaches this many cells. */
const BLOCK_CELLS = 256;

const CELL_KEYS = ['sheet', 'row', 'column', 'address', 'value', 'type', 'number', 'timestamp', 'hidden'] as const;

const DELETE_CELLS = sql`delete from ${looseCells} where ${looseCells.fileId} = ${sql.placeholder('fileId')}`;

export function toLooseCell({ sheet, address, text, value, hidden }: LooseText, timestamp: string): LooseCell {
  const { top: row, left: column } = parseArea(address)!;
  const kind =
    typeof value === 'number' ? CellKind.Number : typeof value === 'boolean' ? CellKind.Boolean : CellKind.Text;
  return {
    ...{ sheet, row, column, address, timestamp },
    value: pythonValue(kind, Number(value), text),
    type: pythonType(kind, Number(value)),
    number: typeof value === 'number' ? value : null,
    hidden: hidden ? (hidden === 'sheet' ? HiddenBy.Sheet : HiddenBy.RowOrColumn) : null,
  };
}

function splitIntoBlocks(cells: LooseCell[]): LooseCell[][] {
  const blocks: LooseCell[][] = [];
  for (const cell of cells) {
    const block = blocks.at(-1) ?? [];
    const last = block.at(-1);
    if (last?.sheet === cell.sheet && (block.length < BLOCK_CELLS || last.row === cell.row)) block.push(cell);
    else blocks.push([cell]);
  }
  return blocks;
}

function readLooseCells(session: Session, fileId: number): Promise<LooseCell[]> {
  const { sheet, row, column, address, value, type, number, hidden } = looseCells;
  const timestamp = sql<string>`${session.dialect.timestampText(looseCells.timestamp)}`;
  return run(
    session,
    select({ sheet, row, column, address, value, type, number, timestamp, hidden })
      .from(looseCells)
      .where(eq(looseCells.fileId, fileId))
      .orderBy(looseCells.block, row, column),
  );
}

/** What a file has after a save. A parse of one table or range sees no sheet whole, so it adds no loose text. */
async function listCellsAfterSave(session: Session, file: SavedFile): Promise<LooseCell[]> {
  const { scope = {}, looseText = [] } = file.options;
  const { tables } = file;
  if (scope.table || scope.range !== undefined) {
    const areas = tables.map(({ sheet, range }) => ({ sheet, ...parseArea(range)! }));
    const isInTable = ({ sheet, row, column }: LooseCell): boolean =>
      areas.some(
        (area) =>
          area.sheet === sheet && area.top <= row && row <= area.bottom && area.left <= column && column <= area.right,
      );
    return (await readLooseCells(session, file.id)).filter((cell) => !isInTable(cell));
  }
  const timestamp = now();
  const added = looseText.filter(({ text }) => text.trim() !== '').map((loose) => toLooseCell(loose, timestamp));
  if (!isNarrowed(scope)) return added;
  const replacedSheets = new Set([...chosenSheets(scope, tables)!, ...added.map(({ sheet }) => sheet)]);
  const kept = (await readLooseCells(session, file.id)).filter(({ sheet }) => !replacedSheets.has(sheet));
  return [...kept, ...added];
}

export async function removeLooseText(session: WriteSession, fileId: number): Promise<void> {
  if (!session.search) return;
  await session.connection.run(DELETE_CELLS, { fileId });
  await session.search.remove(session, toDocumentId(fileId, MAX_FILE_BLOCKS - 1), toDocumentId(fileId, 0));
}

/** Comes last in a save, also in one without tables. */
export async function saveLooseText(session: WriteSession, file: SavedFile): Promise<void> {
  if (!session.search) return;
  const blocks = splitIntoBlocks(await listCellsAfterSave(session, file));
  if (!file.isNew) await removeLooseText(session, file.id);
  if (blocks.length === 0) return;
  const batches = blocks.map((cells, block) =>
    cells.flatMap((cell) => [file.id, block, ...CELL_KEYS.map((key) => cell[key])]),
  );
  await session.connection.load(bulkLoad(looseCells, ['fileId', 'block', ...CELL_KEYS], batches));
  const documents = blocks.map((cells, block) => {
    const terms = new DocumentTerms();
    for (const name of [cells[0]!.sheet, file.name]) terms.add(Field.Labels, name);
    for (const cell of cells) if (isIndexed(cell)) terms.add(Field.Body, cell.value);
    return terms.toDocument(toDocumentId(file.id, block));
  });
  // In reverse, so that the negative ids rise: FTS5 flushes its buffer whenever an id is lower than the last.
  await session.search.addDocuments(session, documents.reverse());
}
