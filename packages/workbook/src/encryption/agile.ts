// The encryption of an xlsx or xlsb since Excel 2010 ([MS-OFFCRYPTO] 2.3.4.10 to 2.3.4.15).
import { damaged } from '../errors';
import type { Limits } from '../limits';
import { scanDocument } from '../xml/scan-part';
import type { Tag } from '../xml/tag';
import { unknownEncryption, unlock } from './password';
import { checkedRounds, decryptAes, digest, fitted, stretch, uint32 } from './primitives';

const SEGMENT_BYTES = 4096;
const BLOCK_BYTES = 16;
const FILLER = 0x36;
const HASHES = new Set(['md5', 'sha1', 'sha256', 'sha384', 'sha512']);
/** Each secret has its own key, made from the password and one of these constants. */
const [FOR_VALUE, FOR_HASH, FOR_KEY] = ['fea7d2763b4b9e79', 'd7aa0f6d3061344e', '146e0be7abacd0d6'];

interface Cipher {
  algorithm: string;
  salt: Buffer;
  keyBytes: number;
}

/** The content's key, and the means to check a password, each encrypted under the password. */
interface Lock extends Cipher {
  rounds: number;
  value: Buffer;
  hash: Buffer;
  key: Buffer;
}

const bytesOf = (tag: Tag, name: string): Buffer => Buffer.from(tag.get(name) ?? '', 'base64');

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
  return { algorithm, salt: bytesOf(tag, 'saltValue'), keyBytes: keyBits / 8 };
}

const readLock = (tag: Tag): Lock => ({
  ...readCipher(tag),
  rounds: checkedRounds(tag.number('spinCount')),
  value: bytesOf(tag, 'encryptedVerifierHashInput'),
  hash: bytesOf(tag, 'encryptedVerifierHashValue'),
  key: bytesOf(tag, 'encryptedKeyValue'),
});

function openLock(lock: Lock, password: string): Buffer | undefined {
  const { algorithm, salt, keyBytes } = lock;
  const stretched = stretch(algorithm, salt, password, lock.rounds);
  const decrypt = (secret: Buffer, purpose: string): Buffer => {
    const key = fitted(digest(algorithm, stretched, Buffer.from(purpose, 'hex')), keyBytes, FILLER);
    return decryptAes(secret, key, fitted(salt, BLOCK_BYTES, FILLER));
  };
  const expected = digest(algorithm, decrypt(lock.value, FOR_VALUE).subarray(0, salt.length));
  const fits = expected.equals(decrypt(lock.hash, FOR_HASH).subarray(0, expected.length));
  return fits ? decrypt(lock.key, FOR_KEY) : undefined;
}

export function decryptAgile(info: Buffer, content: Buffer, password: string | undefined, limits: Limits): Buffer {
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
  const plain = Buffer.alloc(content.length);
  for (let start = 0; start < content.length; start += SEGMENT_BYTES) {
    const vector = digest(cipher.algorithm, cipher.salt, uint32(start / SEGMENT_BYTES)).subarray(0, BLOCK_BYTES);
    decryptAes(content.subarray(start, start + SEGMENT_BYTES), key, vector).copy(plain, start);
  }
  return plain;
}
