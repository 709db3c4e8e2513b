// An ods encrypts each part on its own, and its manifest says how (OpenDocument 1.3, part 2, 3.4).
// Since version 24.8, LibreOffice encrypts a whole inner zip as one part, with Argon2id and AES-GCM.
import { areEqual } from '../binary';
import { damaged, EparseError } from '../errors';
import { checkLimit } from '../limits';
import type { Encryption } from '../ods/manifest';
import { encodeUtf8 } from '../text/bytes';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { inflateWhole } from '../zip/inflate';
import { argon2id, decryptAes, decryptAesGcm, digest, pbkdf2Sha1 } from './algorithms';
import { passwordFailure, spellings, unknownEncryption } from './password';
import { checkedRounds, fromBase64 } from './primitives';

const CHECKED_BYTES = 1024;
/** LibreOffice asks for 3 passes over 64 MB. */
const MAX_ARGON2_KIBIBYTES = 2 ** 20;
const MAX_ARGON2_WORK = 2 ** 23;

const hashName = (name = ''): string => (/sha256/i.test(name) ? 'sha256' : 'sha1');

async function deriveKey(encryption: Encryption, password: string, keyBytes: number): Promise<Uint8Array> {
  const seed = digest(hashName(encryption['start-key-generation-name']), encodeUtf8(password));
  const salt = fromBase64(encryption.salt);
  if (!/argon2id$/i.test(encryption['key-derivation-name'] ?? ''))
    return pbkdf2Sha1(seed, salt, checkedRounds(Number(encryption['iteration-count'])), keyBytes);
  const costs = {
    iterations: Number(encryption['argon2-iterations']),
    kibibytes: Number(encryption['argon2-memory']),
    lanes: Number(encryption['argon2-lanes']),
  };
  if (!Object.values(costs).every((cost) => Number.isInteger(cost) && cost > 0))
    throw damaged('it does not say how its key is made');
  if (costs.kibibytes > MAX_ARGON2_KIBIBYTES || costs.kibibytes * costs.iterations > MAX_ARGON2_WORK) {
    throw new EparseError(
      'limit',
      'the file asks for far more memory or time to check its password than any spreadsheet program does. If you trust it, save it again.',
    );
  }
  return argon2id(seed, salt, costs, keyBytes);
}

/** Undefined for a wrong password. */
async function decrypt(
  encrypted: Uint8Array,
  encryption: Encryption,
  password: string,
): Promise<Uint8Array | undefined> {
  const [, keyBits, mode] = /aes(128|192|256)-(cbc|gcm)$/.exec(encryption['algorithm-name'] ?? '') ?? [];
  if (!keyBits) throw unknownEncryption(encryption['algorithm-name']?.replace(/.*#/, '') ?? 'an unnamed cipher');
  const key = await deriveKey(encryption, password, Number(keyBits) / 8);
  const vector = fromBase64(encryption['initialisation-vector']);
  // XML Encryption repeats the vector before the text that GCM encrypts.
  if (mode === 'gcm') return decryptAesGcm(encrypted.subarray(vector.length), key, vector);
  const padded = decryptAes(encrypted, key, vector);
  const packed = padded.subarray(0, -(padded.at(-1) ?? 0));
  const checksum = digest(hashName(encryption['checksum-type']), packed.subarray(0, CHECKED_BYTES));
  return areEqual(checksum, fromBase64(encryption.checksum)) ? packed : undefined;
}

export async function decryptPart(
  archive: ZipArchive,
  entry: ZipEntry,
  encryption: Encryption,
  password: string | undefined,
): Promise<Uint8Array> {
  const size = Number(encryption.size) || 0;
  checkLimit(archive.limits, 'maxUnzippedBytes', size);
  const encrypted = archive.read(entry);
  // Trying the empty password also tells a cipher that no password would open.
  for (const candidate of password ? spellings(password) : ['']) {
    const packed = await decrypt(encrypted, encryption, candidate);
    if (!packed) continue;
    try {
      return inflateWhole(packed, size);
    } catch (cause) {
      throw damaged(`${entry.name} cannot be inflated`, cause);
    }
  }
  throw passwordFailure(password);
}
