// What a thread that parses needs to finish a file's rows for the writer. It loads no SQL library.
export type { PackedBatch } from './batch';
export { packBatches } from './to-batches';
