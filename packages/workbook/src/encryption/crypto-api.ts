import type { Fields } from '../biff/fields';

/** How a password is checked: a random value and its hash, both encrypted. */
export interface Verifier {
  salt: Buffer;
  value: Buffer;
  hash: Buffer;
}

export interface CryptoApiHeader extends Verifier {
  keyBytes: number;
}

/** The header that standard encryption and RC4 CryptoAPI share, from after the version ([MS-OFFCRYPTO] 2.3.2, 2.3.3). */
export function readCryptoApiHeader(fields: Fields): CryptoApiHeader {
  const header = fields.slice(fields.skip(4).u32());
  const keyBits = header.readUInt32LE(16) || 40;
  const [salt, value] = [fields.slice(fields.u32()), fields.slice(16)];
  return { keyBytes: keyBits / 8, salt, value, hash: fields.slice(fields.skip(4).left) };
}
