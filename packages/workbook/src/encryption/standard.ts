// Excel 2007's encryption of an xlsx or xlsb ([MS-OFFCRYPTO] 2.3.4.5 to 2.3.4.9).
import type { Fields } from '../biff/fields';
import { readCryptoApiHeader } from './crypto-api';
import { unlock } from './password';
import { decryptAes, digest, fitted, stretch, uint32 } from './primitives';

const ROUNDS = 50_000;

function keyOf(password: string, salt: Buffer, keyBytes: number): Buffer {
  const seed = fitted(digest('sha1', stretch('sha1', salt, password, ROUNDS), uint32(0)), 64, 0);
  const halves = [0x36, 0x5c].map((mask) => digest('sha1', Buffer.from(seed.map((byte) => byte ^ mask))));
  return Buffer.concat(halves).subarray(0, keyBytes);
}

export function decryptStandard(info: Fields, content: Buffer, password: string | undefined): Buffer {
  const { salt, keyBytes, value, hash } = readCryptoApiHeader(info);
  return unlock(password, (candidate) => {
    const key = keyOf(candidate, salt, keyBytes);
    const expected = digest('sha1', decryptAes(value, key));
    return expected.equals(decryptAes(hash, key).subarray(0, expected.length)) ? decryptAes(content, key) : undefined;
  });
}
