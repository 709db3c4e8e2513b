import { EparseError } from '@eparse/core';
import type { MigrateOptions } from '@eparse/store';
import { Database, PYTHON_COLUMNS, type Session } from '@eparse/store/sql';
import type { Engine } from './engine';
import { notOurs, readVersion } from './read-version';
import { type Migration, MIGRATIONS, pendingAt } from './versions';

function checkNames(names: readonly string[]): void {
  const known: string[] = MIGRATIONS.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new EparseError(
      'bad-option',
      `there is no migration ${JSON.stringify(unknown)}. Choose from: ${known.join(', ')}.`,
    );
}

/** The pending steps that were asked for. They must be the next ones, since each builds on the last. */
function choose(pending: Migration[], names: readonly string[], file: string): Migration[] {
  const chosen = pending.filter(({ name }) => names.includes(name));
  const early = chosen.findIndex((step, index) => step !== pending[index]);
  if (early < 0) return chosen;
  throw new EparseError(
    'needs-migration',
    `${chosen[early]!.name} needs ${pending[early]!.name} first. Name both, or none to apply all that are pending.`,
    { file },
  );
}

/** Python eparse's table is dropped once its records have moved, and columns that its users added would go with it. */
async function checkNothingIsLost(engine: Engine, session: Session): Promise<void> {
  const known: string[] = [...PYTHON_COLUMNS, 'timestamp'];
  const added = (await engine.columnsOf(session, 'excelparse')).filter((column) => !known.includes(column));
  if (added.length === 0) return;
  throw new EparseError(
    'database',
    `excelparse has columns that a migration would lose: ${added.join(', ')}. Move them to a table of your own, by id.`,
    { file: engine.name },
  );
}

/** Resolves to false if another process has applied the step meanwhile. */
async function apply(engine: Engine, session: Session, { name, from }: Migration): Promise<boolean> {
  if ((await readVersion(engine, session)) !== from) return false;
  if (from === '0.2') await checkNothingIsLost(engine, session);
  await engine.migrations[name](session);
  return true;
}

/** Applies pending steps, each in a transaction of its own, and resolves to their names. */
export async function migrate(
  engine: Engine,
  { steps = [], dryRun, onApplied }: MigrateOptions = {},
): Promise<string[]> {
  checkNames(steps);
  const database = new Database(engine);
  try {
    const version = await database.read((session) => readVersion(engine, session));
    if (version === undefined) throw notOurs(engine);
    const chosen = steps.length > 0 ? choose(pendingAt(version), steps, engine.name) : pendingAt(version);
    if (dryRun) return chosen.map(({ name }) => name);
    const applied: string[] = [];
    for (const step of chosen) {
      if (!(await database.write('write', (session) => apply(engine, session, step)))) continue;
      applied.push(step.name);
      onApplied?.(step.name);
    }
    return applied;
  } finally {
    await database.close();
  }
}
