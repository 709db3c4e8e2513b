type NumberArray = Int32Array | Uint32Array | Uint16Array | Uint8Array | Float64Array;

const MAX_UNUSED_BYTES = 16_384;

export function grown<T extends NumberArray>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/**
 * Copying a large array would double the peak memory, and its unused end was never touched, so costs none.
 * A small one is copied only where that frees more than a little.
 */
export function trimmed<T extends NumberArray>(array: T, length: number): T {
  const isWasteful = length < 2 ** 18 && (array.length - length) * array.BYTES_PER_ELEMENT > MAX_UNUSED_BYTES;
  return (isWasteful ? array.slice(0, length) : array.subarray(0, length)) as T;
}
