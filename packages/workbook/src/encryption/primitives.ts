import type * as Crypto from 'node:crypto';
import { damaged } from '../errors';

/** The most that [MS-OFFCRYPTO] allows. Office and LibreOffice use 100,000. */
const MOST_ROUNDS = 10_000_000;

/** Loaded on first use, since that takes longer than reading a small workbook. */
export const nodeCrypto = (): typeof Crypto => process.getBuiltinModule('node:crypto');

export const digest = (algorithm: string, ...parts: Buffer[]): Buffer =>
  parts.reduce((sum, part) => sum.update(part), nodeCrypto().createHash(algorithm)).digest();

export const utf16 = (password: string): Buffer => Buffer.from(password, 'utf16le');

export function uint32(number: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(number);
  return bytes;
}

/** Cuts `bytes` to a length, or fills them up to it. */
export function fitted(bytes: Buffer, length: number, filler: number): Buffer {
  const result = Buffer.alloc(length, filler);
  bytes.copy(result);
  return result;
}

export function checkedRounds(rounds: number | undefined): number {
  if (rounds !== undefined && rounds >= 0 && rounds <= MOST_ROUNDS) return rounds;
  throw damaged('its encryption asks for an impossible number of rounds');
}

/** The salted password, hashed again and again, as both kinds of encrypted xlsx start their keys. */
export function stretch(algorithm: string, salt: Buffer, password: string, rounds: number): Buffer {
  const { hash } = nodeCrypto();
  const state = Buffer.concat([uint32(0), digest(algorithm, salt, utf16(password))]);
  for (let round = 0; round < rounds; round++) {
    state.writeUInt32LE(round);
    // A string costs much less to make than a Buffer.
    state.write(hash(algorithm, state, 'binary'), 4, 'binary');
  }
  return state.subarray(4);
}

/** AES without padding: in CBC mode, or with no `vector` in ECB mode. A broken last block is dropped. */
export const decryptAes = (bytes: Buffer, key: Buffer, vector?: Buffer): Buffer =>
  nodeCrypto()
    .createDecipheriv(`aes-${8 * key.length}-${vector ? 'cbc' : 'ecb'}`, key, vector ?? null)
    .setAutoPadding(false)
    .update(bytes);
