import { unknownEncryption } from '../encryption/password';
import { indexOfText } from '../xml/bytes';
import { scanPart } from '../xml/scan-part';
import type { Tag } from '../xml/tag';
import type { ZipArchive } from '../zip/archive';

const ATTRIBUTES = [
  'size',
  'checksum-type',
  'checksum',
  'algorithm-name',
  'initialisation-vector',
  'start-key-generation-name',
  'key-derivation-name',
  'iteration-count',
  'argon2-iterations',
  'argon2-memory',
  'argon2-lanes',
  'salt',
] as const;

/** How one part is encrypted, gathered from the several elements that describe it. */
export type Encryption = Partial<Record<(typeof ATTRIBUTES)[number], string>>;

/** The encrypted parts by name. Empty for a plain ods. */
export async function readEncryptedParts(archive: ZipArchive): Promise<Map<string, Encryption>> {
  const parts = new Map<string, Encryption>();
  const manifest = archive.find('META-INF/manifest.xml');
  if (!manifest || indexOfText(archive.read(manifest), 'encryption-data', 0) < 0) return parts;
  let [path, encryption]: [string, Encryption] = ['', {}];
  const open = (tag: Tag): void => {
    if (tag.name === 'encrypted-key') throw unknownEncryption('an OpenPGP key');
    if (tag.name === 'file-entry') [path, encryption] = [tag.get('full-path') ?? '', {}];
    if (tag.name === 'encryption-data') parts.set(path, encryption);
    for (const name of ATTRIBUTES) encryption[name] ??= tag.get(name);
  };
  await scanPart(archive, manifest, { open });
  return parts;
}
