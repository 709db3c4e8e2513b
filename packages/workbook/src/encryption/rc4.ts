// The two RC4 methods of xls: that of Excel 97, and CryptoAPI ([MS-OFFCRYPTO] 2.3.6 and 2.3.5).
import type { Fields } from '../biff/fields';
import { areEqual } from '../binary';
import { damaged } from '../errors';
import { concatBytes } from '../text/bytes';
import { digest } from './algorithms';
import { readCryptoApiHeader, type Verifier } from './crypto-api';
import { fitted, uint32, utf16 } from './primitives';

const BLOCK_BYTES = 1024;
const SHORT_KEY_BYTES = 5;
const LONG_KEY_BYTES = 16;
const IDENTITY = Uint8Array.from({ length: 256 }, (_, index) => index);

interface Method extends Verifier {
  algorithm: string;
  /** The key of each block of the stream. */
  keys(password: string): (block: number) => Uint8Array;
}

/** Changes `bytes` in place. Node's OpenSSL no longer has RC4. */
function applyRc4(key: Uint8Array, bytes: Uint8Array): Uint8Array {
  const state = IDENTITY.slice();
  const swap = (i: number, j: number): number => {
    const first = state[i]!;
    state[i] = state[j]!;
    state[j] = first;
    return (first + state[i]) & 0xff;
  };
  for (let i = 0, j = 0; i < 256; i++) swap(i, (j = (j + state[i]! + key[i % key.length]!) & 0xff));
  for (let at = 0, i = 0, j = 0; at < bytes.length; at++) {
    i = (i + 1) & 0xff;
    j = (j + state[i]!) & 0xff;
    bytes[at]! ^= state[swap(i, j)]!;
  }
  return bytes;
}

function readExcel97(fields: Fields): Method {
  const [salt, value, hash] = [fields.slice(16), fields.slice(16), fields.slice(16)];
  const keys: Method['keys'] = (password) => {
    const salted = concatBytes([digest('md5', utf16(password)).subarray(0, SHORT_KEY_BYTES), salt]);
    const seed = digest('md5', ...Array.from({ length: 16 }, () => salted)).subarray(0, SHORT_KEY_BYTES);
    return (block) => digest('md5', seed, uint32(block));
  };
  return { algorithm: 'md5', salt, value, hash, keys };
}

function readCryptoApi(fields: Fields): Method {
  const { keyBytes, ...verifier } = readCryptoApiHeader(fields);
  if (keyBytes > LONG_KEY_BYTES) throw damaged('its encryption has an impossible key size');
  const keys: Method['keys'] = (password) => {
    const seed = digest('sha1', verifier.salt, utf16(password));
    const length = keyBytes === SHORT_KEY_BYTES ? LONG_KEY_BYTES : keyBytes;
    return (block) => fitted(digest('sha1', seed, uint32(block)).subarray(0, keyBytes), length, 0);
  };
  return { algorithm: 'sha1', ...verifier, keys };
}

/** Reads the method from `fields`. The function decrypts all of a stream's bytes, or gives undefined for a wrong password. */
export function rc4Decryptor(fields: Fields): (stream: Uint8Array, password: string) => Uint8Array | undefined {
  const method = fields.skip(2).u16() === 1 ? readExcel97(fields) : readCryptoApi(fields);
  return (stream, password) => {
    const blockKey = method.keys(password);
    const verifier = applyRc4(blockKey(0), concatBytes([method.value, method.hash]));
    const expected = digest(method.algorithm, verifier.subarray(0, method.value.length));
    if (!areEqual(expected, verifier.subarray(method.value.length).subarray(0, expected.length))) return undefined;
    const plain = new Uint8Array(stream);
    for (let start = 0; start < plain.length; start += BLOCK_BYTES)
      applyRc4(blockKey(start / BLOCK_BYTES), plain.subarray(start, start + BLOCK_BYTES));
    return plain;
  };
}
