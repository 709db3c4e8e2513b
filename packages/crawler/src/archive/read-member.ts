import { stat } from 'node:fs/promises';
import type { ReadOptions } from '@eparse/core';
import { checkLimit, EparseError, optionName, resolveLimits } from '@eparse/workbook';
import type { FoundFile } from '../find/found-file';
import { isArchiveName } from './member-path';
import { readDirectory, readEntry, usingZip, type ZipDirectory } from './zip-file';

type Member = NonNullable<FoundFile['member']>;

/** A zip's members come one after another, so each thread reads its directory once. */
let lastZip: { version: string; directory: ZipDirectory } | undefined;

async function describeVersion({ archive, downloadHash }: Member): Promise<string> {
  if (downloadHash !== undefined) return downloadHash;
  const { ino, size, mtimeNs, ctimeNs } = await stat(archive, { bigint: true });
  return [archive, ino, size, mtimeNs, ctimeNs].join();
}

/** A member's bytes. Nothing is written to the disk. */
export async function readMember(member: Member, options: ReadOptions): Promise<Uint8Array> {
  if (isArchiveName(member.path)) {
    throw new EparseError(
      'unsupported',
      `this is an archive inside an archive, which is not opened. Unpack the outer one first, or pass over this one with ${optionName('exclude')}.`,
    );
  }
  return usingZip(member.download ?? member.archive, async (zip) => {
    const version = await describeVersion(member);
    const directory = lastZip?.version === version ? lastZip.directory : await readDirectory(zip);
    lastZip = { version, directory };

    const entry = directory.get(member.path);
    if (!entry) throw new EparseError('not-found', 'its zip no longer holds this file. Crawl the zip again.');
    const limits = resolveLimits(options);
    checkLimit(limits, 'maxUnzippedBytes', entry.uncompressedSize);
    checkLimit(limits, 'maxUnzippedBytes', member.unzippedBefore + entry.uncompressedSize, 'its zip, with this file,');
    return readEntry(zip, entry);
  });
}
