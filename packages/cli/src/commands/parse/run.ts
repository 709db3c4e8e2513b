import type { Context } from '../../context';
import { resolveDestination } from '../../output/destination';
import type { ParseSettings } from './options';
import { toDatabase } from './to-database';
import { toStream } from './to-stream';

export async function run(settings: ParseSettings, context: Context): Promise<void> {
  const destination = await resolveDestination(
    settings,
    settings.operands.length > 0 ? 'stdout:///' : 'null:///',
    context,
  );
  await (destination.kind === 'database'
    ? toDatabase(destination, settings, context)
    : toStream(destination, settings, context));
}
