import { type Load, type Parameter, quoteName } from '@eparse/adapter-kit/internal';
import { getTableName } from 'drizzle-orm';
import { toStored } from './nul';

const CHUNK_LENGTH = 1 << 16;

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const NEEDS_ESCAPE = /[\\\t\n\r\0]/;

function toCopyField(value: Parameter): string | number {
  if (typeof value !== 'string') return value ?? '\\N';
  return NEEDS_ESCAPE.test(value) ? toStored(value).replace(/[\\\t\n\r]/g, (sign) => ESCAPES[sign]!) : value;
}

export function copyStatement({ table, columns, firstId }: Load): string {
  const names = [...(firstId === undefined ? [] : ['id']), ...columns.map(({ name }) => name)];
  return `copy ${quoteName(getTableName(table))} (${names.map(quoteName).join()}) from stdin`;
}

/** The rows in COPY's text format. */
export function* copyData({ columns: { length: width }, batches, firstId }: Load): Generator<Buffer> {
  let text = '';
  let id = firstId;
  for (const batch of batches) {
    for (let at = 0; at < batch.length;) {
      if (id !== undefined) text += `${id++}\t`;
      for (let column = 1; column <= width; column++)
        text += `${toCopyField(batch[at++]!)}${column < width ? '\t' : '\n'}`;
      if (text.length < CHUNK_LENGTH) continue;
      yield Buffer.from(text);
      text = '';
    }
  }
  if (text !== '') yield Buffer.from(text);
}
