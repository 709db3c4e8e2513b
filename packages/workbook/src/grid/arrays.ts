type NumberArray = Int32Array | Uint32Array | Uint16Array | Uint8Array | Float64Array;

export function grown<T extends NumberArray>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/** Copying a large array would double the peak memory, and its unused end was never touched, so costs none. */
export function trimmed<T extends NumberArray>(array: T, length: number): T {
  return (length < 2 ** 18 ? array.slice(0, length) : array.subarray(0, length)) as T;
}
