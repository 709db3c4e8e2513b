// Excel 2007's encryption of an xlsx or xlsb ([MS-OFFCRYPTO] 2.3.4.5 to 2.3.4.9).
import type { Fields } from '../biff/fields';
import { areEqual } from '../binary';
import { concatBytes } from '../text/bytes';
import { decryptAes, digest } from './algorithms';
import { readCryptoApiHeader } from './crypto-api';
import { unlock } from './password';
import { fitted, stretch, uint32 } from './primitives';

const ROUNDS = 50_000;

function deriveKey(password: string, salt: Uint8Array, keyBytes: number): Uint8Array {
  const seed = fitted(digest('sha1', stretch('sha1', salt, password, ROUNDS), uint32(0)), 64, 0);
  const halves = [0x36, 0x5c].map((mask) =>
    digest(
      'sha1',
      seed.map((byte) => byte ^ mask),
    ),
  );
  return concatBytes(halves).subarray(0, keyBytes);
}

export function decryptStandard(info: Fields, content: Uint8Array, password: string | undefined): Uint8Array {
  const { salt, keyBytes, value, hash } = readCryptoApiHeader(info);
  return unlock(password, (candidate) => {
    const key = deriveKey(candidate, salt, keyBytes);
    const expected = digest('sha1', decryptAes(value, key));
    return areEqual(expected, decryptAes(hash, key).subarray(0, expected.length))
      ? decryptAes(content, key)
      : undefined;
  });
}
