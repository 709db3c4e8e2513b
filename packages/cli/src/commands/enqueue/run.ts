import { enqueue } from '@eparse/crawler';
import type { Context } from '../../context';
import { requireDatabase, usingQueue } from '../../endpoints/open';
import { find } from '../../files/find';
import { toReadOptions } from '../../files/read-options';
import { toSaveOptions } from '../../files/save-options';
import { counted } from '../../terminal/wording';
import type { EnqueueSettings } from './options';

export async function run(settings: EnqueueSettings, context: Context): Promise<void> {
  const { terminal, signal } = context;
  const { output, password } = settings;
  const database = requireDatabase(output, '-o', context);
  const options = { read: toReadOptions(settings), ...toSaveOptions(settings), signal };
  if (password !== undefined) terminal.warn({ message: 'a password is never queued. Give --password to each worker.' });
  const { files, folders } = await find(settings, database, context);

  await usingQueue(database, context, async (queue) => {
    const count = await enqueue(files, queue, { ...options, folders });
    terminal.print(`queued ${counted(count, 'file')}`);
  });
}
