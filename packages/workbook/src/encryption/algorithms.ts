// Hashes and ciphers under Node. `algorithms.web.ts` takes this file's place everywhere else.
import type * as Crypto from 'node:crypto';

export interface Argon2Costs {
  iterations: number;
  lanes: number;
  kibibytes: number;
}

/** Loaded on first use, since that takes longer than reading a small workbook. */
const nodeCrypto = (): typeof Crypto => process.getBuiltinModule('node:crypto');

/** `algorithm` is md5, sha1, sha256, sha384 or sha512. */
export const digest = (algorithm: string, ...parts: Uint8Array[]): Uint8Array =>
  parts.reduce((sum, part) => sum.update(part), nodeCrypto().createHash(algorithm)).digest();

/** Hashes `first` again and again, each time after the number of the round in four bytes. */
export function rehash(algorithm: string, first: Uint8Array, rounds: number): Uint8Array {
  const { hash } = nodeCrypto();
  const state = Buffer.concat([new Uint8Array(4), first]);
  for (let round = 0; round < rounds; round++) {
    state.writeUInt32LE(round);
    // A string costs much less to make than a Buffer.
    state.write(hash(algorithm, state, 'binary'), 4, 'binary');
  }
  return state.subarray(4);
}

export const pbkdf2Sha1 = (seed: Uint8Array, salt: Uint8Array, rounds: number, keyBytes: number): Uint8Array =>
  nodeCrypto().pbkdf2Sync(seed, salt, rounds, keyBytes, 'sha1');

export async function argon2id(
  seed: Uint8Array,
  salt: Uint8Array,
  costs: Argon2Costs,
  keyBytes: number,
): Promise<Uint8Array> {
  const hashWasm = await import('hash-wasm');
  const { iterations, lanes: parallelism, kibibytes: memorySize } = costs;
  return hashWasm.argon2id({
    password: seed,
    salt,
    iterations,
    parallelism,
    memorySize,
    hashLength: keyBytes,
    outputType: 'binary',
  });
}

/** AES without padding: in CBC mode, or with no `vector` in ECB mode. A broken last block is dropped. */
export const decryptAes = (bytes: Uint8Array, key: Uint8Array, vector?: Uint8Array): Uint8Array =>
  nodeCrypto()
    .createDecipheriv(`aes-${8 * key.length}-${vector ? 'cbc' : 'ecb'}`, key, vector ?? null)
    .setAutoPadding(false)
    .update(bytes);

/** The last 16 bytes are the tag. Undefined where it does not fit, as under a wrong key. */
export function decryptAesGcm(bytes: Uint8Array, key: Uint8Array, vector: Uint8Array): Uint8Array | undefined {
  const decipher = nodeCrypto().createDecipheriv(`aes-${8 * key.length}-gcm` as Crypto.CipherGCMTypes, key, vector);
  const plain = decipher.setAuthTag(bytes.subarray(-16)).update(bytes.subarray(0, -16));
  try {
    decipher.final();
    return plain;
  } catch {
    return undefined;
  }
}
