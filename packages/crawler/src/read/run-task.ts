import { readFileSync } from 'node:fs';
import { type Extraction, extractTables, loadSource, Table, type TableData } from '@eparse/core/internal';
import { areaSize } from '@eparse/workbook/internal';
import { MB } from '../options';
import { fileError } from './file-error';
import type { Overview, TaskOutputs, Result, TableOutline, Task, TaskKind } from './task';

const MAX_BLOCKING_READ_BYTES = 4 * MB;
/** Batches take several times the memory of their cells. A larger file's are made one by one, as they are written. */
const MAX_BATCHED_CELLS = 500_000;

export const listTables = ({ sheets }: Extraction): TableData[] => sheets.flatMap(({ tables }) => tables);

export const isLarge = (tables: TableData[]): boolean =>
  tables.reduce((sum, { area }) => sum + areaSize(area), 0) > MAX_BATCHED_CELLS;

export const toOutline = (table: Table): TableOutline => ({
  summary: table.summary(),
  height: table.height,
  width: table.width,
  corner: table.data.corner,
});

function toOverview({ sheets, ...file }: Extraction): Overview {
  return {
    ...file,
    sheets: sheets.map(({ sheet: { name, grid }, tables }) => ({
      name,
      rows: (grid.bounds?.bottom ?? -1) + 1,
      columns: (grid.bounds?.right ?? -1) + 1,
      tables: tables.map((data) => toOutline(new Table(data))),
    })),
  };
}

/** A small file is read several times as fast in one call that blocks. Where that fails, the library names the cause. */
function readIfSmall({ source, size = Infinity }: Task): string | Uint8Array {
  try {
    return typeof source === 'string' && size <= MAX_BLOCKING_READ_BYTES ? readFileSync(source) : source;
  } catch {
    return source;
  }
}

async function resolveSource(task: Task): Promise<string | Uint8Array> {
  const { member, options } = task;
  if (!member) return readIfSmall(task);
  const { readMember } = await import('../archive/read-member');
  return readMember(member, options);
}

async function produce(task: Task): Promise<TaskOutputs[TaskKind]> {
  const { kind, name, knownHash, storedAs } = task;
  const source = await resolveSource(task);
  const options = { ...task.options, fileName: task.options.fileName ?? name };
  if (kind === 'extraction') return { extraction: await extractTables(source, options) };
  if (kind === 'overview') return { overview: toOverview(await extractTables(source, options)) };

  // The very bytes that are parsed are hashed, so a file that changes meanwhile is not taken for done.
  const { bytes, charset } = await loadSource(source, options);
  const { hashContent } = await import('../crawl/hash');
  const contentHash = hashContent(bytes, charset);
  if (contentHash === knownHash) return { contentHash };
  const extraction = await extractTables(bytes, { encodingHint: charset, ...options });
  const tables = listTables(extraction);
  if (storedAs === undefined || isLarge(tables)) return { contentHash, extraction };
  const { packBatches } = await import('@eparse/store/batches');
  return { contentHash, extraction, batches: [...packBatches(storedAs, tables)] };
}

/** Does a task in the calling thread. Never rejects. */
export async function runTask<Kind extends TaskKind>(task: Task<Kind>): Promise<Result<Kind>> {
  try {
    return (await produce(task)) as TaskOutputs[Kind];
  } catch (error) {
    return { error: fileError(task.name, error) };
  }
}
