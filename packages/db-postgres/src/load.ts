import type { Load, Parameter } from '@eparse/store/sql';
import { getTableName } from 'drizzle-orm';
import { STORED_NUL } from './nul';

const CHUNK_LENGTH = 1 << 16;

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r', '\0': STORED_NUL };
const NEEDS_ESCAPE = /[\\\t\n\r\0]/;
const TO_ESCAPE = new RegExp(NEEDS_ESCAPE, 'g');

function fieldOf(value: Parameter): string | number {
  if (typeof value !== 'string') return value ?? '\\N';
  return NEEDS_ESCAPE.test(value) ? value.replace(TO_ESCAPE, (sign) => ESCAPES[sign]!) : value;
}

export const copyStatement = ({ table, columns }: Load): string =>
  `copy "${getTableName(table)}" (${columns.map(({ name }) => `"${name}"`).join()}) from stdin`;

/** The rows in COPY's text format. */
export function* copyData({ columns: { length: width }, batches }: Load): Generator<Buffer> {
  let text = '';
  for (const batch of batches) {
    for (let at = 0; at < batch.length;) {
      for (let column = 1; column <= width; column++) text += `${fieldOf(batch[at++]!)}${column < width ? '\t' : '\n'}`;
      if (text.length < CHUNK_LENGTH) continue;
      yield Buffer.from(text);
      text = '';
    }
  }
  if (text !== '') yield Buffer.from(text);
}
