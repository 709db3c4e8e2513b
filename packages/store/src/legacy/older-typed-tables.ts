// Schema 1.1 kept neither the shape in which a file came into a typed table, nor what values it gave each column.
import { Table } from '@eparse/core';
import { count, eq, sql } from 'drizzle-orm';
import type { Session } from '../sql/driver';
import { tables, typedSources } from '../sql/schema';
import { db, run, select } from '../sql/statements';
import { loadTable } from '../sql/tables/load-table';
import { readStoredTables } from '../sql/tables/stored-tables';
import { addCounts, surveyColumns } from '../sql/typed/column-values';
import {
  forgetDroppedTables,
  isSourceOf,
  readSources,
  readTypedTables,
  type Shape,
  type TypedSource,
  writeMembership,
  writeTypedTable,
} from '../sql/typed/registry';
import { TableDesign } from '../sql/typed/table-design';
import { findShape, formatCounts, loadSource, type NamedColumn, prepareRows } from '../sql/typed/write-rows';

/** A file that changed without `into` has other tables by now. Its first one then stands in for the source. */
async function findOlderShape(
  session: Session,
  typedTable: string,
  fileId: number,
  source: TypedSource,
): Promise<Shape> {
  const [first] = await readStoredTables(session, eq(tables.fileId, fileId));
  if (!first) return {};
  const table = (await loadSource(session, fileId, source)) ?? new Table(await loadTable(session, first));
  const [rows] = await session.connection.run<{ count: number }>(
    sql`select count(*) as count from ${sql.identifier(typedTable)}
      where source_file = ${table.file} and source_sheet = ${source.sheet} and source_range = ${source.range}`,
  );
  return findShape(table, JSON.parse(source.columns) as NamedColumn[], rows!.count);
}

async function adoptFile(session: Session, design: TableDesign, fileId: number): Promise<void> {
  const sources = await readSources(session, design.name, fileId);
  const shape = await findOlderShape(session, design.name, fileId, sources[0]!);
  for (const source of sources) {
    const table = await loadSource(session, fileId, source);
    if (!table) continue;
    const typed = prepareRows(table, shape);
    const [columns, surveys] = [
      design.find(typed.columns.map(({ name }) => name)),
      surveyColumns(typed.rows, typed.columns.length),
    ];
    columns.forEach((column, index) => column && addCounts(column.counts, surveys[index]!.counts));
    const counts = formatCounts(columns, surveys);
    await run(
      session,
      db
        .update(typedSources)
        .set({ counts })
        .where(isSourceOf(design.name, fileId, source)),
    );
  }
  const [stored] = await run(session, select({ count: count() }).from(tables).where(eq(tables.fileId, fileId)));
  await writeMembership(session, design.name, fileId, { shape, isWhole: stored!.count <= sources.length });
}

/** Works both out from the stored tables. The typed tables' own rows stay as they are. */
export async function adoptTypedTables(session: Session): Promise<void> {
  await forgetDroppedTables(session);
  await run(session, db.update(typedSources).set({ counts: '[]' }));
  for (const { name, columns } of await readTypedTables(session)) {
    await writeTypedTable(session, { name, columns: columns.map((column) => ({ ...column, counts: {} })) });
    const design = await TableDesign.open(session, name);
    const files = db.selectDistinct({ file_id: typedSources.fileId }).from(typedSources);
    for (const { file_id } of await run(session, files.where(eq(typedSources.typedTable, name))))
      await adoptFile(session, design, file_id);
    await writeTypedTable(session, design);
  }
}
