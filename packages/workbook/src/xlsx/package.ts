import { posix } from 'node:path';
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';

export interface Relationship {
  id: string;
  /** The last word of the type, which transitional and strict OOXML share: `worksheet`, `styles`. */
  type: string;
  /** Undefined where the zip lacks the part. */
  entry: ZipEntry | undefined;
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function findTarget(archive: ZipArchive, folder: string, target: string): ZipEntry | undefined {
  const path = target.replaceAll('\\', '/');
  const resolved = posix.resolve('/', folder, path);
  // Some writers leave the slash off a path from the root.
  return archive.find(resolved) ?? archive.find(decodePath(resolved)) ?? archive.find(path);
}

/** The parts that a part points to; with an empty name, those of the package. External targets are never followed. */
export async function readRelationships(archive: ZipArchive, partName: string): Promise<Relationship[]> {
  const { dir, base } = posix.parse(partName.replaceAll('\\', '/'));
  const entry = archive.find(posix.join(dir, '_rels', `${base}.rels`));
  const relationships: Relationship[] = [];
  if (!entry || entry.size === 0) return relationships;
  await scanPart(archive, entry, {
    open(tag) {
      if (tag.name !== 'Relationship' || tag.get('TargetMode') === 'External') return;
      relationships.push({
        id: tag.get('Id') ?? '',
        type: posix.basename(tag.get('Type') ?? ''),
        entry: findTarget(archive, dir, tag.get('Target') ?? ''),
      });
    },
  });
  return relationships;
}

/** The package's main part: `xl/workbook.xml` in most workbooks, `xl/workbook.bin` in xlsb, and another in other Office files. */
export async function findMainPart(archive: ZipArchive): Promise<ZipEntry | undefined> {
  const declared = (await readRelationships(archive, '')).find(({ type }) => type === 'officeDocument');
  return declared?.entry ?? archive.find('xl/workbook.xml') ?? archive.find('xl/workbook.bin');
}
