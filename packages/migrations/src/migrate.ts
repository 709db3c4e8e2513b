import { EparseError } from '@eparse/core';
import type { MigrateOptions } from '@eparse/store';
import { ConnectionPool, type Session } from '@eparse/store/sql';
import { applyStep } from './apply-step';
import type { Engine } from './engine';
import { checkNamesAreFree, checkNothingIsLost } from './obstacles';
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

async function takeStep(engine: Engine, session: Session, step: Migration): Promise<void> {
  await checkNothingIsLost(engine, session, [step]);
  await checkNamesAreFree(engine, session, [step]);
  const apply = (): Promise<void> => applyStep(engine, session, step);
  await (engine.aroundStep ? engine.aroundStep(session, step, apply) : apply());
}

/** Takes all pending steps in one transaction. Another process may have been first. */
export function upgrade(engine: Engine, pool: ConnectionPool): Promise<void> {
  return pool.write('write', async (session) => {
    const version = await readVersion(engine, session);
    if (version === undefined) throw notOurs(engine);
    for (const step of pendingAt(version)) await takeStep(engine, session, step);
  });
}

/** Applies pending steps, each in a transaction of its own, and resolves to their names. */
export async function migrate(
  engine: Engine,
  { steps = [], dryRun, onApplied }: MigrateOptions = {},
): Promise<string[]> {
  checkNames(steps);
  const pool = new ConnectionPool(engine);
  try {
    const version = await pool.read((session) => readVersion(engine, session));
    if (version === undefined) throw notOurs(engine);
    const chosen = steps.length > 0 ? choose(pendingAt(version), steps, engine.name) : pendingAt(version);
    await pool.read((session) => checkNothingIsLost(engine, session, chosen));
    if (dryRun) {
      await pool.read((session) => checkNamesAreFree(engine, session, chosen));
      return chosen.map(({ name }) => name);
    }
    const applied: string[] = [];
    for (const step of chosen) {
      const wasPending = await pool.write('write', async (session) => {
        // Another process may have taken the step meanwhile.
        if ((await readVersion(engine, session)) !== step.from) return false;
        await takeStep(engine, session, step);
        return true;
      });
      if (!wasPending) continue;
      applied.push(step.name);
      onApplied?.(step.name);
    }
    return applied;
  } finally {
    await pool.close();
  }
}
