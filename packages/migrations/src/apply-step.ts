import { recordVersion, type Session } from '@eparse/store/sql';
import type { Engine } from './engine';
import { migration_010000_010100 } from './steps/010000-010100';
import { migration_010100_010200 } from './steps/010100-010200';
import type { Migration, MigrationName } from './versions';

const SHARED_STEPS: Partial<Record<MigrationName, (engine: Engine, session: Session) => Promise<void>>> = {
  migration_010000_010100,
  migration_010100_010200,
};

/** Takes one step in the session's transaction, and records the version that it leads to. */
export async function applyStep(engine: Engine, session: Session, step: Migration): Promise<void> {
  await (SHARED_STEPS[step.name]?.(engine, session) ?? engine.migrations[step.name]!(session));
  // Python eparse's layouts have no table for their version.
  if (step.to !== '0.2') await recordVersion(session, step.to);
}
