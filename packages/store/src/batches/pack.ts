// A list of mixed values crosses threads value by value. Packed, it is three blocks of memory.
import { Table, type TableData } from '@eparse/core/internal';
import { toFileName } from '../file-name';
import type { Parameter } from '../sql/values';
import { type Batch, mapParts, type PackedBatch, type PackedValues } from './batch';
import { toBatches } from './to-batches';

const [NULL, NUMBER, TEXT] = [0, 1, 2];

/** Empties `values`. A long list soon counts as old, and would keep all that it holds until the next full collection. */
function pack(values: Parameter[]): PackedValues {
  const types = new Uint8Array(values.length);
  const numbers = new Float64Array(values.reduce((count: number, value) => (value === null ? count : count + 1), 0));
  const texts: string[] = [];
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    if (value === null) continue;
    types[index] = typeof value === 'number' ? NUMBER : TEXT;
    numbers[count++] = typeof value === 'number' ? value : value.length;
    if (typeof value === 'string') texts.push(value);
  }
  values.length = 0;
  return { types, numbers, texts: texts.join('') };
}

function unpack({ types, numbers, texts }: PackedValues): Parameter[] {
  const values = new Array<Parameter>(types.length).fill(null);
  for (let index = 0, count = 0, start = 0; index < types.length; index++) {
    if (types[index] === NULL) continue;
    const number = numbers[count++]!;
    values[index] = types[index] === NUMBER ? number : texts.slice(start, (start += number));
  }
  return values;
}

/** All that a save of these tables inserts, for `SaveOptions.batches`. */
export function* packBatches(file: string | null, tables: readonly TableData[]): Generator<PackedBatch> {
  const batches = toBatches(
    toFileName(file),
    tables.map((data) => new Table(data)),
  );
  for (const batch of batches) yield { ...batch, values: mapParts((part) => pack(batch.values[part])) };
}

export async function* unpackBatches(
  batches: AsyncIterable<PackedBatch> | Iterable<PackedBatch>,
): AsyncGenerator<Batch> {
  for await (const batch of batches) yield { ...batch, values: mapParts((part) => unpack(batch.values[part])) };
}
