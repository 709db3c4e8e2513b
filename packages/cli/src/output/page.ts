import type { Context } from '../context';
import { standardOutput } from './write';

export async function printPage(pieces: AsyncIterable<string>, { terminal, signal }: Context): Promise<void> {
  terminal.shareStdout({ withOtherLines: false });
  const stdout = standardOutput(signal);
  for await (const piece of pieces)
    await new Promise<void>((resolve, reject) => stdout.write(piece, (error) => (error ? reject(error) : resolve())));
}
