import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import { EparseError } from '@eparse/workbook';
import { type Entry, fromBufferPromise, getFileNameLowLevel, openPromise, type ZipFile } from 'yauzl';
import { errorCode, isMissing } from '../find/path-errors';
import { toSafePath } from './member-path';

/** A zip's files by their paths. */
export type ZipDirectory = Map<string, Entry>;

/** A zip's full path, or its bytes. */
export type ZipSource = string | Uint8Array;

const UTF8_FLAG = 0x800;
/** The high half of an entry's external attributes is its Unix mode. */
const [UNIX_TYPE_MASK, UNIX_LINK] = [0o170000, 0o120000];

function explain(cause: unknown): EparseError {
  if (cause instanceof EparseError) return cause;
  if (isMissing(cause)) return new EparseError('not-found', 'its zip is gone. Check the path.', { cause });
  const { message, syscall } = cause as NodeJS.ErrnoException;
  return syscall
    ? new EparseError('unreadable', `its zip cannot be read (${errorCode(cause)}). Check your access to it.`, { cause })
    : new EparseError('damaged', `the zip is damaged (${message}). Copy or download it again.`, { cause });
}

/** Opens a zip for the length of `use`. Only its directory and the members asked for are read from the disk. */
export async function usingZip<T>(source: ZipSource, use: (zip: ZipFile) => Promise<T>): Promise<T> {
  // yauzl would refuse the whole zip over one name such as `../a.csv`, so names are decoded here.
  const options = { autoClose: false, decodeStrings: false };
  let zip: ZipFile | undefined;
  try {
    zip = await (typeof source === 'string'
      ? openPromise(source, options)
      : fromBufferPromise(Buffer.from(source.buffer, source.byteOffset, source.length), options));
    // An `error` event without a listener would end the process. The failing call rejects with the same error.
    return await use(zip.on('error', () => {}));
  } catch (error) {
    throw explain(error);
  } finally {
    zip?.close();
  }
}

/** macOS and Linux write UTF-8 names without the flag that says so. */
function decodeName({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : generalPurposeBitFlag;
  return getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

/** Leaves out folders and links. A zip may hold one name twice; the second `a.csv` is then `a (2).csv`. */
export async function readDirectory(zip: ZipFile): Promise<ZipDirectory> {
  const directory: ZipDirectory = new Map();
  const copies = new Map<string, number>();
  for await (const entry of zip.eachEntry()) {
    const name = decodeName(entry);
    if (name.endsWith('/') || ((entry.externalFileAttributes >>> 16) & UNIX_TYPE_MASK) === UNIX_LINK) continue;
    const first = toSafePath(name);
    let [path, copy] = [first, copies.get(first) ?? 1];
    while (directory.has(path)) path = first.replace(/(\.[^./]*)?$/, ` (${++copy})$1`);
    if (copy > 1) copies.set(first, copy);
    directory.set(path, entry);
  }
  return directory;
}

/** Unzips an entry in memory. yauzl stops one that outgrows its declared size. */
export async function readEntry(zip: ZipFile, entry: Entry): Promise<Uint8Array> {
  if (entry.isEncrypted()) throw new EparseError('unsupported', 'its zip has a password of its own. Unzip it first.');
  if (!entry.canDecodeFileData()) {
    const reason = `it is packed with zip method ${entry.compressionMethod}, and only deflate is read. Unzip it first.`;
    throw new EparseError('unsupported', reason);
  }
  const chunks: Buffer[] = [];
  for await (const chunk of await zip.openReadStreamPromise(entry)) chunks.push(chunk as Buffer);
  const content = Buffer.concat(chunks);
  if (crc32(content) !== entry.crc32) throw new Error('this file fails its checksum');
  return content;
}
