import { HEADER_BYTES, isBof, Rec } from '../xls/record-types';
import { type Records, walkRecords } from '../xls/records';
import { unlock } from './password';
import { rc4Decryptor } from './rc4';
import { xorDecryptor } from './xor';

/** The older methods use only so much of a password. */
const MAX_OLD_PASSWORD_LENGTH = 15;
const SHEET_OFFSET_BYTES = 4;

/**
 * Decrypts the records after `filePass`, which says how. Of those that are read, only a substream's first and a sheet's
 * offset were left plain ([MS-XLS] 2.2.10).
 */
export function decryptRecords(stream: Uint8Array, filePass: Records, password: string | undefined): Uint8Array {
  const isRc4 = filePass.variant.version === 8 && filePass.u16() === 1;
  const decrypt = isRc4 ? rc4Decryptor(filePass) : xorDecryptor(filePass);
  const plain = unlock(
    password,
    (text) => decrypt(stream, text) ?? decrypt(stream, text.slice(0, MAX_OLD_PASSWORD_LENGTH)),
  );
  for (const { type, start, end } of walkRecords(stream)) {
    const isPlain = isBof(type) || end <= filePass.offset;
    const plainEnd = isPlain ? end : type === Rec.BoundSheet ? Math.min(end, start + SHEET_OFFSET_BYTES) : start;
    for (let at = start - HEADER_BYTES; at < plainEnd; at++) plain[at] = stream[at]!;
  }
  return plain;
}
