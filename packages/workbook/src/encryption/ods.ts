// An ods encrypts each part on its own, and its manifest says how (OpenDocument 1.3, part 2, 3.4).
import { inflateRawSync } from 'node:zlib';
import { damaged } from '../errors';
import { checkLimit } from '../limits';
import { scanPart } from '../xml/scan-part';
import type { Tag } from '../xml/tag';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { unknownEncryption, unlock } from './password';
import { checkedRounds, decryptAes, digest, nodeCrypto } from './primitives';

const CHECKED_BYTES = 1024;
const ATTRIBUTES = [
  'size',
  'checksum-type',
  'checksum',
  'algorithm-name',
  'initialisation-vector',
  'start-key-generation-name',
  'iteration-count',
  'salt',
] as const;

/** What the manifest says of one part, gathered from the several elements that describe it. */
type Description = Partial<Record<(typeof ATTRIBUTES)[number], string>>;

const hashIn = (name = ''): string => (/sha256/i.test(name) ? 'sha256' : 'sha1');
const bytesIn = (base64 = ''): Buffer => Buffer.from(base64, 'base64');

/** The encrypted parts by name. Empty for a plain ods. */
export async function readEncryptedParts(archive: ZipArchive): Promise<Map<string, Description>> {
  const parts = new Map<string, Description>();
  const manifest = archive.find('META-INF/manifest.xml');
  if (!manifest || !archive.read(manifest).includes('encryption-data')) return parts;
  let [path, description]: [string, Description] = ['', {}];
  const open = (tag: Tag): void => {
    if (tag.name === 'encrypted-key') throw unknownEncryption('an OpenPGP key');
    if (tag.name === 'file-entry') [path, description] = [tag.get('full-path') ?? '', {}];
    if (tag.name === 'encryption-data') parts.set(path, description);
    for (const name of ATTRIBUTES) description[name] ??= tag.get(name);
  };
  await scanPart(archive, manifest, { open });
  if (parts.has('encrypted-package'))
    throw unknownEncryption('Argon2 and AES-GCM, as by newer versions of LibreOffice');
  return parts;
}

function decrypt(encrypted: Buffer, description: Description, password: string): Buffer | undefined {
  const keyBits = /aes(128|192|256)-cbc$/.exec(description['algorithm-name'] ?? '')?.[1];
  if (!keyBits) throw unknownEncryption(description['algorithm-name']?.replace(/.*#/, '') ?? 'an unnamed cipher');
  const seed = digest(hashIn(description['start-key-generation-name']), Buffer.from(password));
  const rounds = checkedRounds(Number(description['iteration-count']));
  const key = nodeCrypto().pbkdf2Sync(seed, bytesIn(description.salt), rounds, Number(keyBits) / 8, 'sha1');
  const padded = decryptAes(encrypted, key, bytesIn(description['initialisation-vector']));
  const packed = padded.subarray(0, -(padded.at(-1) ?? 0));
  const checksum = digest(hashIn(description['checksum-type']), packed.subarray(0, CHECKED_BYTES));
  return checksum.equals(bytesIn(description.checksum)) ? packed : undefined;
}

export function decryptPart(
  archive: ZipArchive,
  entry: ZipEntry,
  description: Description,
  password: string | undefined,
): Buffer {
  const size = Number(description.size) || 0;
  checkLimit(archive.limits, 'maxUnzippedBytes', size);
  const encrypted = archive.read(entry);
  const packed = unlock(password, (candidate) => decrypt(encrypted, description, candidate));
  try {
    return inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch (cause) {
    throw damaged(`${entry.name} cannot be inflated`, cause);
  }
}
