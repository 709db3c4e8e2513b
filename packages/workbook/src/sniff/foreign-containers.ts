// Zips and compound files hold many kinds of document. These name the ones that are not workbooks.
import type { CompoundFile } from '../compound/compound-file';
import { damaged, type EparseError } from '../errors';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { CHECK_NAME, COPY_TABLES, EMAIL, EXPORT, foreign, type ForeignKind, UNPACK } from './refusal';

const WORD: ForeignKind = ['a Word document', COPY_TABLES];
const POWERPOINT: ForeignKind = ['a PowerPoint presentation', COPY_TABLES];

const STREAMS: [name: string, kind: ForeignKind][] = [
  ['WordDocument', WORD],
  ['PowerPoint Document', POWERPOINT],
  ['VisioDocument', ['a Visio drawing', COPY_TABLES]],
  ['__properties_version1.0', EMAIL],
  ['NativeContent_MAIN', ['a Quattro Pro notebook', EXPORT]],
  ['PerfectOffice_MAIN', ['a Quattro Pro or WordPerfect file', EXPORT]],
  ['WksSSWorkBook', ['a Microsoft Works file', EXPORT]],
];

export function foreignCompoundFile(file: CompoundFile): EparseError {
  const known = STREAMS.find(([name]) => file.has(name));
  return foreign(known?.[1] ?? ['an OLE compound file that holds no workbook', CHECK_NAME]);
}

/** Undefined for a zip that may be a workbook. `main` is the main part of an Office file. */
export function foreignZip(archive: ZipArchive, main: ZipEntry | undefined): EparseError | undefined {
  if (main && /^\/?word\//i.test(main.name)) return foreign(WORD);
  if (main && /^\/?ppt\//i.test(main.name)) return foreign(POWERPOINT);
  if (main ?? archive.find('content.xml') ?? archive.find('encrypted-package')) return undefined;

  const has = (pattern: RegExp): boolean => archive.entries.some(({ name }) => pattern.test(name));
  if (has(/^xl\//i)) return damaged('it has no workbook part');
  if (archive.find('mimetype') && archive.find('styles.xml')) return damaged('it has no content.xml');
  if (has(/\.iwa$|(^|\/)Index\.zip$/)) return foreign(['an Apple Numbers, Pages or Keynote file', EXPORT]);
  return foreign(['a zip archive', UNPACK]);
}
