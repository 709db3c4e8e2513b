import { type Extraction, extractTables, loadSource, Table } from '@eparse/core';
import { fileError } from './file-error';
import type { Overview, Products, Result, TableOutline, Task, TaskKind } from './task';

export const outlineOf = (table: Table): TableOutline => ({
  summary: table.summary(),
  height: table.height,
  width: table.width,
  corner: table.data.corner,
});

function overviewOf({ sheets, ...file }: Extraction): Overview {
  return {
    ...file,
    sheets: sheets.map(({ sheet: { name, grid }, tables }) => ({
      name,
      rows: (grid.bounds?.bottom ?? -1) + 1,
      columns: (grid.bounds?.right ?? -1) + 1,
      tables: tables.map((data) => outlineOf(new Table(data))),
    })),
  };
}

async function produce({ kind, name, source, options, knownHash }: Task): Promise<Products[TaskKind]> {
  const named = { fileName: name, ...options };
  if (kind === 'extraction') return { extraction: await extractTables(source, named) };
  if (kind === 'overview') return { overview: overviewOf(await extractTables(source, named)) };

  // The very bytes that are parsed are hashed, so a file that changes meanwhile is not taken for done.
  const { bytes } = await loadSource(source, options);
  const { hashOf } = await import('../crawl/hash');
  const contentHash = hashOf(bytes);
  return contentHash === knownHash ? { contentHash } : { contentHash, extraction: await extractTables(bytes, named) };
}

/** Does a task in the calling thread. Never rejects. */
export async function runTask<Kind extends TaskKind>(task: Task<Kind>): Promise<Result<Kind>> {
  try {
    return (await produce(task)) as Products[Kind];
  } catch (error) {
    return { error: fileError(task.name, error) };
  }
}
