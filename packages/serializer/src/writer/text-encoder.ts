import type { RecordSyntax, Syntax } from '../formats/syntax';
import type { Encoder } from './encoder';

const CHUNK_LENGTH = 1 << 16;

/** Sends a format's text to `write` in chunks, waiting for each. */
export function textEncoder(syntax: Syntax, write: (text: string) => Promise<void>): Encoder {
  let list: RecordSyntax | undefined;
  const send = async (text: string): Promise<void> => {
    if (text !== '') await write(text);
  };
  return {
    oneTableFormat: syntax.oneTableFormat,
    listsApart: syntax.listsApart,
    async table(table) {
      let chunk = '';
      for (const piece of syntax.table(table)) {
        chunk += piece;
        if (chunk.length < CHUNK_LENGTH) continue;
        await write(chunk);
        chunk = '';
      }
      await send(chunk);
    },
    async records(batches, fields) {
      if (!list) await send((list = syntax.records(fields)).head);
      for await (const batch of batches) {
        let chunk = '';
        for (const record of batch) chunk += list.record(record);
        await send(chunk);
      }
      if (!syntax.listsApart) return;
      await send(list.foot());
      list = undefined;
    },
    finish: () => send((list?.foot() ?? '') + syntax.end()),
  };
}
