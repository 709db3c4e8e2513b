// The obfuscation of Excel 95 and before, which later versions call weak encryption ([MS-OFFCRYPTO] 2.3.7).
import type { Fields } from '../biff/fields';
import { fromHex } from '../binary';
import { concatBytes, encodeLatin1 } from '../text/bytes';
import { walkRecords } from '../xls/records';
import { fitted } from './primitives';

const PADDING = fromHex('bbffffbaffffb98000be0f00bf0f00');
const MASK_BYTES = 16;

const rotateLeft = (byte: number, bits: number): number => ((byte << bits) | (byte >> (8 - bits))) & 0xff;

const hashPassword = (password: Uint8Array): number =>
  [password.length, ...password].reduceRight((sum, byte) => (((sum << 1) & 0x7fff) | (sum >> 14)) ^ byte, 0) ^ 0xce4b;

/** Reads the key from `fields`. The function decrypts the bodies of a stream's records, or gives undefined for a wrong password. */
export function xorDecryptor(fields: Fields): (stream: Uint8Array, password: string) => Uint8Array | undefined {
  const [key, verifier] = [fields.slice(2), fields.u16()];
  return (stream, text) => {
    const password = encodeLatin1(text);
    if (hashPassword(password) !== verifier) return undefined;
    const mask = fitted(concatBytes([password, PADDING]), MASK_BYTES, 0).map((byte, at) =>
      rotateLeft(byte ^ key[at % 2]!, 2),
    );
    const plain = new Uint8Array(stream);
    for (const { start, end } of walkRecords(stream)) {
      for (let at = start; at < end; at++)
        plain[at] = rotateLeft(stream[at]!, 3) ^ mask[(at + end - start) % MASK_BYTES]!;
    }
    return plain;
  };
}
