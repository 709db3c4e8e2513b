import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';

export interface Relationship {
  id: string;
  /** The last word of the type, which transitional and strict OOXML share: `worksheet`, `styles`. */
  type: string;
  /** As the file spells it. */
  target: string;
  /** Undefined where the zip lacks the part, and for an external target, which is never followed. */
  entry: ZipEntry | undefined;
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function resolvePath(folder: string, path: string): string {
  const steps: string[] = [];
  for (const step of (path.startsWith('/') ? path : `${folder}/${path}`).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function findTarget(archive: ZipArchive, folder: string, target: string): ZipEntry | undefined {
  const path = target.replaceAll('\\', '/');
  const resolved = resolvePath(folder, path);
  // Some writers leave the slash off a path from the root.
  return archive.find(resolved) ?? archive.find(decodePath(resolved)) ?? archive.find(path);
}

/** What a part points to; with an empty name, what the package does. */
export async function readRelationships(archive: ZipArchive, partName: string): Promise<Relationship[]> {
  const path = partName.replaceAll('\\', '/');
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const entry = archive.find(`${folder}_rels/${path.slice(folder.length)}.rels`);
  const relationships: Relationship[] = [];
  if (!entry || entry.size === 0) return relationships;
  await scanPart(archive, entry, {
    open(tag) {
      if (tag.name !== 'Relationship') return;
      const type = tag.get('Type') ?? '';
      const target = tag.get('Target') ?? '';
      relationships.push({
        id: tag.get('Id') ?? '',
        type: type.slice(type.lastIndexOf('/') + 1),
        target,
        entry: tag.get('TargetMode') === 'External' ? undefined : findTarget(archive, folder, target),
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
