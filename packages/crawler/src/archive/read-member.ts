import { stat } from 'node:fs/promises';
import type { ReadOptions } from '@eparse/core';
import { checkLimit, EparseError, optionName, resolveLimits } from '@eparse/workbook/internal';
import type { FoundFile } from '../find/found-file';
import { isArchiveName } from './member-path';
import { explainZipError, openZip, type Zip } from './zip-file';

type Member = NonNullable<FoundFile['member']>;

/** A zip's members come one after another, so each thread reads its directory once. */
let lastZip: { version: string; zip: Zip } | undefined;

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
  try {
    const version = `${options.encoding} ${await describeVersion(member)}`;
    const zip = lastZip?.version === version ? lastZip.zip : await openZip(member.download ?? member.archive, options);
    lastZip = { version, zip };
    const entry = zip.directory.get(member.path);
    if (!entry) throw new EparseError('not-found', 'its zip no longer holds this file. Crawl the zip again.');
    const limits = resolveLimits(options);
    checkLimit(limits, 'maxUnzippedBytes', entry.size);
    checkLimit(limits, 'maxUnzippedBytes', member.unzippedBefore + entry.size, 'its zip, with this file,');
    return zip.archive.read(entry);
  } catch (error) {
    throw explainZipError(error);
  }
}
