import type { ReadOptions } from '@eparse/core';
import { downloadZip } from '../archive/download-zip';
import { hashContent } from '../crawl/hash';
import type { ArchiveMember, FoundFile } from '../find/found-file';

type Download = Required<Pick<NonNullable<FoundFile['member']>, 'download' | 'downloadHash'>>;

/** Keeps the zip that a worker downloaded last, since the jobs for its members follow each other. */
export class ZipDownloads {
  private last: { key: string; download: Promise<Download> } | undefined;

  /** Gives a member its zip's bytes, if the zip is at a URL. */
  async complete(member: ArchiveMember, options: ReadOptions): Promise<FoundFile['member']> {
    if (member.downloadHash === undefined) return member;
    const key = `${member.downloadHash} ${member.archive}`;
    if (this.last?.key !== key) {
      const download = downloadZip(member.archive, options).then((bytes) => ({
        download: bytes,
        downloadHash: hashContent(bytes),
      }));
      this.last = { key, download };
      download.catch(() => (this.last = undefined));
    }
    return { ...member, ...(await this.last.download) };
  }
}
