import type { Warning } from '../errors';
import { concatBytes, decodeUtf8, isUtf8 } from '../text/bytes';
import { chooseEncoding } from '../text/decode';
import { findExtra, type ZipEntry } from './directory';

/** Info-ZIP's field for a name in UTF-8, which follows a version and a checksum (APPNOTE 4.6.9). */
const UNICODE_PATH = 0x7075;
const UNICODE_PATH_START = 5;
/** Windows writes names in the code page of its console. The first is the likeliest. */
const NAME_ENCODINGS = ['cp850', 'cp866', 'cp932', 'gb18030', 'big5', 'cp949'];
/** These are given for the text in the files, and are never those of the names. */
const CONTENT_ENCODING = /^(?:utf|latin|iso|ansi|(?:windows-?|cp)?125\d)/i;
const LINE_FEED = Uint8Array.of(0x0a);

/** The names of a zip's entries, as the people who made it see them. Only Windows writes any that are not UTF-8. */
export async function decodeEntryNames(
  entries: readonly ZipEntry[],
  encoding: string | undefined,
): Promise<{ names: string[]; warnings: Warning[] }> {
  const rawNames = entries.map(
    (entry) => findExtra(entry, UNICODE_PATH)?.subarray(UNICODE_PATH_START) ?? entry.rawName,
  );
  const legacy = rawNames.filter((name) => !isUtf8(name));
  const warnings: Warning[] = [];
  const decoded = new Map<Uint8Array, string>();
  if (legacy.length > 0) {
    const { default: iconv } = await import('iconv-lite');
    const chosen = await chooseEncoding(
      concatBytes(legacy.flatMap((name) => [name, LINE_FEED])),
      {
        options: { encoding: CONTENT_ENCODING.test(encoding ?? '') ? undefined : encoding },
        warn: (code, message) => void warnings.push({ code, message: `in the names of its files, ${message}` }),
      },
      undefined,
      NAME_ENCODINGS,
    );
    for (const name of legacy) decoded.set(name, iconv.decode(name, chosen));
  }
  return { names: rawNames.map((name) => decoded.get(name) ?? decodeUtf8(name)), warnings };
}
