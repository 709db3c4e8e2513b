// Hashes and ciphers outside Node. Web Crypto lacks MD5, ECB and AES without padding, and edge runtimes compile no WebAssembly.
import { cbc, ecb, gcm } from '@noble/ciphers/aes.js';
import { argon2idAsync } from '@noble/hashes/argon2.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { concatBytes } from '../text/bytes';

const BLOCK_BYTES = 16;
const HASHES: Record<string, (bytes: Uint8Array) => Uint8Array> = { md5, sha1, sha256, sha384, sha512 };

export const digest = (algorithm: string, ...parts: Uint8Array[]): Uint8Array => HASHES[algorithm]!(concatBytes(parts));

export function rehash(algorithm: string, first: Uint8Array, rounds: number): Uint8Array {
  const state = concatBytes([new Uint8Array(4), first]);
  const counter = new DataView(state.buffer, state.byteOffset);
  for (let round = 0; round < rounds; round++) {
    counter.setUint32(0, round, true);
    state.set(HASHES[algorithm]!(state), 4);
  }
  return state.subarray(4);
}

export const pbkdf2Sha1 = (seed: Uint8Array, salt: Uint8Array, rounds: number, keyBytes: number): Uint8Array =>
  pbkdf2(sha1, seed, salt, { c: rounds, dkLen: keyBytes });

export const argon2id = (
  seed: Uint8Array,
  salt: Uint8Array,
  costs: { iterations: number; lanes: number; kibibytes: number },
  keyBytes: number,
): Promise<Uint8Array> =>
  argon2idAsync(seed, salt, { t: costs.iterations, p: costs.lanes, m: costs.kibibytes, dkLen: keyBytes });

export function decryptAes(bytes: Uint8Array, key: Uint8Array, vector?: Uint8Array): Uint8Array {
  const options = { disablePadding: true };
  const cipher = vector ? cbc(key, vector, options) : ecb(key, options);
  return cipher.decrypt(bytes.subarray(0, bytes.length - (bytes.length % BLOCK_BYTES)));
}

export function decryptAesGcm(bytes: Uint8Array, key: Uint8Array, vector: Uint8Array): Uint8Array | undefined {
  try {
    return gcm(key, vector).decrypt(bytes);
  } catch {
    return undefined;
  }
}
