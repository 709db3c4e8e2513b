import { u32At } from '../binary';
import type { Fields } from '../biff/fields';

/** How a password is checked: a random value and its hash, both encrypted. */
export interface Verifier {
  salt: Uint8Array;
  value: Uint8Array;
  hash: Uint8Array;
}

export interface CryptoApiHeader extends Verifier {
  keyBytes: number;
}

/** The header that standard encryption and RC4 CryptoAPI share, from after the version ([MS-OFFCRYPTO] 2.3.2, 2.3.3). */
export function readCryptoApiHeader(fields: Fields): CryptoApiHeader {
  const header = fields.slice(fields.skip(4).u32());
  const keyBits = u32At(header, 16) || 40;
  const [salt, value] = [fields.slice(fields.u32()), fields.slice(16)];
  return { keyBytes: keyBits / 8, salt, value, hash: fields.slice(fields.skip(4).left) };
}
