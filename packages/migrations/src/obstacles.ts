import { EparseError } from '@eparse/core';
import { FIELDS } from '@eparse/store/internal';
import { findAddedColumns, type Session } from '@eparse/store/sql';
import type { Engine } from './engine';
import type { Migration } from './versions';

/** By version: the last column of `excelparse`, and the tables that the step to that version makes. */
const OUTCOMES = {
  '0.2': { lastColumn: 'timestamp', newTables: [] },
  '1.0': {
    lastColumn: 'number',
    newTables: ['eparse_ids', 'eparse_files', 'eparse_tables', 'eparse_columns', 'eparse_rows', 'eparse_cells'],
  },
  '1.1': {
    lastColumn: 'unit',
    newTables: ['eparse_typed_tables', 'eparse_typed_sources', 'eparse_loose_cells', 'eparse_search'],
  },
  '1.2': {
    lastColumn: 'hidden',
    newTables: ['eparse_row_details', 'eparse_fact_groups', 'eparse_field_facts', 'eparse_typed_files'],
  },
} as const;

function refuse({ name: file }: Engine, reason: string): never {
  throw new EparseError('database', reason, { file });
}

/** Refuses steps that would lose or break something that a user has added to the database. */
export async function checkNothingIsLost(engine: Engine, session: Session, steps: Migration[]): Promise<void> {
  const last = steps.at(-1);
  if (!last) return;
  const dropsTable = steps.some(({ from }) => from === '0.2');
  const added = dropsTable ? findAddedColumns(await engine.columnsOf(session, 'excelparse')) : [];
  if (added.length > 0) {
    const list = added.join(', ');
    refuse(
      engine,
      `excelparse has columns that a migration would lose: ${list}. Move them to a table of your own, by id.`,
    );
  }
  const columns = FIELDS.slice(0, FIELDS.indexOf(OUTCOMES[last.to].lastColumn) + 1);
  const obstacles = (await engine.findObstacles?.(session, { dropsTable, columns })) ?? [];
  if (obstacles.length === 0) return;
  refuse(
    engine,
    dropsTable
      ? `a migration turns the table excelparse into a view, and would lose or break ${obstacles.join('; ')}. Nothing was changed. Drop what is named and migrate again. Afterwards, views can be made as before, and the ids are the key of the table eparse_cells.`
      : `the migration to schema ${last.to} adds columns to excelparse, which would break ${obstacles.join('; ')}. Nothing was changed. Name the columns that are used, each with its table, and run again.`,
  );
}

/** Refuses steps that would make a table whose name is taken. */
export async function checkNamesAreFree(engine: Engine, session: Session, steps: Migration[]): Promise<void> {
  for (const table of steps.flatMap(({ to }) => OUTCOMES[to].newTables)) {
    if ((await engine.columnsOf(session, table)).length > 0)
      refuse(engine, `a migration makes a table named ${table}, and there is one already. Rename yours.`);
  }
}
