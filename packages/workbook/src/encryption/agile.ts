// The encryption of an xlsx or xlsb since Excel 2010 ([MS-OFFCRYPTO] 2.3.4.10 to 2.3.4.15).
import { areEqual, fromHex } from '../binary';
import { damaged } from '../errors';
import type { Limits } from '../limits';
import { scanDocument } from '../xml/scan-part';
import type { Tag } from '../xml/tag';
import { decryptAes, digest } from './algorithms';
import { unknownEncryption, unlock } from './password';
import { checkedRounds, fitted, fromBase64, stretch, uint32 } from './primitives';

const SEGMENT_BYTES = 4096;
const BLOCK_BYTES = 16;
const FILLER = 0x36;
const HASHES = new Set(['md5', 'sha1', 'sha256', 'sha384', 'sha512']);
/** Each secret has its own key, made from the password and one of these constants. */
const [FOR_VALUE, FOR_HASH, FOR_KEY] = ['fea7d2763b4b9e79', 'd7aa0f6d3061344e', '146e0be7abacd0d6'];

interface Cipher {
  algorithm: string;
  salt: Uint8Array;
  keyBytes: number;
}

/** The content's key, and the means to check a password, each encrypted under the password. */
interface Lock extends Cipher {
  rounds: number;
  value: Uint8Array;
  hash: Uint8Array;
  key: Uint8Array;
}

const readBytes = (tag: Tag, name: string): Uint8Array => fromBase64(tag.get(name));

function readCipher(tag: Tag): Cipher {
  const [cipher, chaining, hashName = ''] = ['cipherAlgorithm', 'cipherChaining', 'hashAlgorithm'].map((name) =>
    tag.get(name),
  );
  const [algorithm, keyBits = 0] = [hashName.toLowerCase().replace('-', ''), tag.number('keyBits')];
  if (
    cipher !== 'AES' ||
    chaining !== 'ChainingModeCBC' ||
    !HASHES.has(algorithm) ||
    ![128, 192, 256].includes(keyBits)
  )
    throw unknownEncryption(`${cipher}-${keyBits} (${chaining}, ${hashName})`);
  return { algorithm, salt: readBytes(tag, 'saltValue'), keyBytes: keyBits / 8 };
}

const readLock = (tag: Tag): Lock => ({
  ...readCipher(tag),
  rounds: checkedRounds(tag.number('spinCount')),
  value: readBytes(tag, 'encryptedVerifierHashInput'),
  hash: readBytes(tag, 'encryptedVerifierHashValue'),
  key: readBytes(tag, 'encryptedKeyValue'),
});

function openLock(lock: Lock, password: string): Uint8Array | undefined {
  const { algorithm, salt, keyBytes } = lock;
  const stretched = stretch(algorithm, salt, password, lock.rounds);
  const decrypt = (secret: Uint8Array, purpose: string): Uint8Array => {
    const key = fitted(digest(algorithm, stretched, fromHex(purpose)), keyBytes, FILLER);
    return decryptAes(secret, key, fitted(salt, BLOCK_BYTES, FILLER));
  };
  const expected = digest(algorithm, decrypt(lock.value, FOR_VALUE).subarray(0, salt.length));
  const fits = areEqual(expected, decrypt(lock.hash, FOR_HASH).subarray(0, expected.length));
  return fits ? decrypt(lock.key, FOR_KEY) : undefined;
}

export function decryptAgile(
  info: Uint8Array,
  content: Uint8Array,
  password: string | undefined,
  limits: Limits,
): Uint8Array {
  const found: { cipher?: Cipher; lock?: Lock } = {};
  const open = (tag: Tag): void => {
    if (tag.name === 'keyData') found.cipher = readCipher(tag);
    else if (tag.name === 'encryptedKey' && tag.has('spinCount')) found.lock = readLock(tag);
  };
  scanDocument(info, { open }, limits);
  const { cipher, lock } = found;
  if (!cipher) throw damaged('it does not say how it is encrypted');
  if (!lock) throw unknownEncryption('a certificate');

  const key = unlock(password, (candidate) => openLock(lock, candidate)).subarray(0, cipher.keyBytes);
  const plain = new Uint8Array(content.length);
  for (let start = 0; start < content.length; start += SEGMENT_BYTES) {
    const vector = digest(cipher.algorithm, cipher.salt, uint32(start / SEGMENT_BYTES)).subarray(0, BLOCK_BYTES);
    plain.set(decryptAes(content.subarray(start, start + SEGMENT_BYTES), key, vector), start);
  }
  return plain;
}
